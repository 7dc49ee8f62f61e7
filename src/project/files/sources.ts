// Holds the files of one language, and parses each when it is first asked for.
import { languageOf } from '../../languages';
import type { Language } from '../../languages/language';
import { FileProblem } from '../../model/errors';
import type { SourceFile } from '../../model/source';
import { syntaxOf } from '../../tokens';
import type { Document } from './documents';
import { checkNesting } from './limits';

/** The files of one language at one moment, each parsed when first asked for. */
export class Sources {
  constructor(
    readonly language: Language,
    readonly documents: ReadonlyMap<string, Document>,
    /** Kotlin, XML, templates and their like: findings point into them, but they have no model. */
    readonly unparsed: ReadonlyMap<string, Document> = new Map(),
    /** Spares a second scan of the files whose nesting is known to be within the limit. */
    private readonly mayNestTooDeep: (path: string) => boolean = () => true,
    private readonly parsed: Map<string, SourceFile | FileProblem> = new Map(),
  ) {}

  text(path: string): string {
    return (this.documents.get(path) ?? this.unparsed.get(path))?.text ?? '';
  }

  file(path: string): SourceFile | undefined {
    const result = this.parsed.get(path) ?? this.parse(path);
    return result instanceof FileProblem ? undefined : result;
  }

  /** The problems of the files that were asked for so far. */
  problems(): [path: string, problem: FileProblem][] {
    return [...this.parsed].filter((entry): entry is [string, FileProblem] => entry[1] instanceof FileProblem);
  }

  /** The next moment. Files that did not change keep their models. */
  withTexts(texts: ReadonlyMap<string, string>): Sources {
    const documents = new Map(this.documents);
    const parsed = new Map(this.parsed);
    for (const [path, text] of texts) {
      const document = documents.get(path);
      if (document) documents.set(path, { path, text, encoding: document.encoding });
      parsed.delete(path);
    }
    return new Sources(this.language, documents, this.unparsed, this.mayNestTooDeep, parsed);
  }

  private parse(path: string): SourceFile | FileProblem | undefined {
    const document = this.documents.get(path);
    if (!document) return undefined;
    document.pin?.();
    const result =
      document.problem ??
      catchProblem(() => {
        if (this.mayNestTooDeep(path))
          checkNesting(document.text, syntaxOf({ path, language: languageOf(path) ?? 'typescript' }));
        return this.language.read(path, document.text);
      });
    if (result instanceof FileProblem && document.encoding.guessed) {
      result.message += ` It is not Unicode and was read as ${document.encoding.name}; --encoding names another code page.`;
    }
    this.parsed.set(path, result);
    return result;
  }
}

function catchProblem<T>(parse: () => T): T | FileProblem {
  try {
    return parse();
  } catch (error) {
    if (error instanceof FileProblem) return error;
    if (error instanceof RangeError)
      return new FileProblem('limit-exceeded', 'An expression nests too deeply to parse.');
    throw error;
  }
}
