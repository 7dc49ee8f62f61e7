// Scans the tokens of all files once, to tell which files can matter to a question. The others are never parsed.
import { collectReachable, memoize, once, unique } from '../../model/collections';
import { NAME_CHARACTER, qualifierOf, wordPattern } from '../../model/names';
import type { LanguageId } from '../../model/source';
import { listTokenizations, syntaxOf, type Token } from '../../tokens';
import { JavaEscapes } from '../../tokens/java-escapes';
import type { Document } from '../files/documents';
import { isTooDeep } from '../files/limits';
import { outlineJava } from './java/outline';
import { copySubstring, Postings } from './postings';
import { type Emit, fileOfDefaultExport, type ShapeTable, type Table, type Trait } from './tables';
import { outlineTypeScript } from './typescript/outline';
import { outlineShapeUses } from './typescript/shape-outline';
import { UnparsedFiles } from './unparsed/files';

/** Matches `setRepo` and `withRepo`, but not `settings`. It is run on the whole text, since comments name setters too. */
const SETTER = new RegExp(`(?:set|with)(?![a-z]{2})${NAME_CHARACTER}+`, 'g');

const WORD = new RegExp(`${NAME_CHARACTER}+`, 'g');

/**
 * After this many searches of all files for a word, a table of all words is built. The table costs as much as some dozens
 * of searches, but without it a search for each class would take quadratic time.
 */
const SEARCHES_BEFORE_TABLE = 50;

export interface TextQuery {
  /** Text that every match contains. Looking for plain text is ten times as fast as matching a pattern. */
  containing: string;
  pattern?: RegExp;
}

/** Every answer may hold too many files, and none may miss one. */
export class TextIndex {
  readonly unparsed: UnparsedFiles;
  private readonly setters = new Postings();
  /** The files, and then their edited forms, that `setters` does not cover yet. */
  private unsearched: Pick<Document, 'path' | 'text'>[];
  /** The Java files with Unicode escapes. A search of the plain text would miss `setRepo` in `\u0073etRepo`. */
  private readonly filesWithEscapes = new Set<string>();
  private searches = 0;

  constructor(
    readonly language: LanguageId,
    private readonly documents: ReadonlyMap<string, Document>,
    unparsed: ReadonlyMap<string, Document> = new Map(),
    private readonly onScan?: (done: number) => void,
  ) {
    this.unparsed = new UnparsedFiles(language, unparsed);
    this.unsearched = [...documents.values()];
  }

  /** All tables are filled in one pass, when the first is asked for. */
  private readonly tables = once(() =>
    this.scanFiles((path, tokens, emit) => {
      if (tokens.some(isTooDeep)) emit('traits', 'too-deep');
      if (this.language === 'java') outlineJava(path, tokens, emit);
      else outlineTypeScript(path, tokens, emit);
    }),
  );

  /** These tables are filled in a separate pass, since most runs never ask about shapes. */
  private readonly shapeTables = once(() => this.scanFiles((_path, tokens, emit) => outlineShapeUses(tokens, emit)));

  private scanFiles(outline: (path: string, tokens: Token[], emit: Emit) => void): (table: Table) => Postings {
    const { language } = this;
    const tableNamed = memoize<Table, Postings>(() => new Postings());
    let done = 0;
    for (const { path, text } of this.documents.values()) {
      this.onScan?.(done++);
      const code = language === 'java' ? new JavaEscapes(text).text : text;
      if (code !== text) this.filesWithEscapes.add(path);
      const emit = (table: Table, key: string, value?: string): void =>
        tableNamed(table).add(key, value === undefined ? path : copySubstring(value));
      for (const tokens of listTokenizations(code, syntaxOf({ path, language }))) outline(path, tokens, emit);
    }
    return tableNamed;
  }

  private lookUp(table: Table, key: string): string[] {
    return this.tables()(table).get(key);
  }

  /** Takes in the edited texts. Edits rename setters but add no class, supertype or alias, so the other tables hold. */
  addEditedTexts(texts: ReadonlyMap<string, string>): this {
    for (const [path, text] of texts) this.unsearched.push({ path, text });
    return this;
  }

  /**
   * The given names, and every alias that an import or an export gives them. `specifiersOf` lists the specifiers by which
   * other files import a file. Without it, a name that some file exports by default may be any default import.
   */
  listSpellings(names: string[], specifiersOf?: (path: string) => string[]): string[] {
    const listDefaultImports = (specifiers: string[]): string[] =>
      specifiers.flatMap((specifier) => this.lookUp('defaultImports', specifier));
    const all = collectReachable(names, (name) => {
      if (name === 'default') return listDefaultImports(this.tables()('defaultImports').keys());
      const path = fileOfDefaultExport(name);
      if (path === undefined) return this.lookUp('aliases', name);
      return specifiersOf ? listDefaultImports(specifiersOf(path)) : ['default'];
    });
    return all.filter((name) => fileOfDefaultExport(name) === undefined);
  }

  listFilesDeclaring(className: string): string[] {
    return this.lookUp('declared', className);
  }

  /** Files that may name a supertype this way: `Name`, or in Java also `Outer.Name`. */
  listFilesExtending(spelling: string, isInterface: boolean): string[] {
    return [...this.lookUp('extended', spelling), ...(isInterface ? this.lookUp('implemented', spelling) : [])];
  }

  /** TypeScript files in which a class may extend something other than a class's name, such as a variable. */
  readonly listFilesExtendingIndirectly = once((): string[] => {
    const values = this.listSpellings(this.tables()('exportedValues').keys(), () => []);
    return unique([
      ...this.findFilesWithTrait('indirect-base'),
      ...values.flatMap((name) => this.lookUp('bases', name)),
    ]);
  });

  listFilesImporting(name: string): string[] {
    return this.lookUp('imported', name);
  }

  /** The keys under which a table lists one file. */
  listKeysOfFile(table: 'exported' | 'imported' | 'namelessImports', path: string): string[] {
    return this.inverseOf(table).get(path) ?? [];
  }

  private readonly inverseOf = memoize((table: Table) => this.tables()(table).invert());

  /** Files that may export the name, other than through `export *`. */
  listFilesExporting(name: string): string[] {
    return this.lookUp('exported', name);
  }

  /** TypeScript files that may depend on the shape of a class or a property of that name. */
  listFilesDependingOn(name: string, table: ShapeTable): string[] {
    return table === 'importedFunctions' ? this.listFilesImporting(name) : this.shapeTables()(table).get(name);
  }

  readonly findFilesWithTrait = memoize((trait: Trait): ReadonlySet<string> => {
    const tables = trait === 'shape-helper' ? this.shapeTables() : this.tables();
    return new Set(tables('traits').get(trait));
  });

  packageOf(javaFile: string): string {
    return this.lookUp('packages', javaFile)[0] ?? '';
  }

  /** The name, and those of the Java classes that may descend from a class of that name. */
  readonly listNameAndHeirNames = memoize((className: string): string[] =>
    collectReachable([className], (name) => this.lookUp('heirs', name)),
  );

  /** Files with an annotated factory method that name a class, given as `Name` or `Outer.Name`. */
  listFactoryFilesNaming(className: string): string[] {
    return [className, `${qualifierOf(className)}.*`].flatMap((name) => this.lookUp('inFactoryFile', name));
  }

  /** Files with an annotation of one of the simple names, under any spelling. */
  findFilesAnnotatedWith(
    names: string[],
    table: 'annotations' | 'memberAnnotations' | 'fieldAnnotations' = 'annotations',
  ): Set<string> {
    return new Set(this.listSpellings(names).flatMap((name) => this.lookUp(table, name)));
  }

  /** Every simple name that follows an `@`. */
  listAnnotationNames(): string[] {
    return this.tables()('annotations').keys();
  }

  /** The files that mention a method's name. A name like `setRepo` is looked up in a table, and any other searched for. */
  listFilesMentioningSetter(name: string): string[] {
    const word = name.replace(/^#/, '');
    const looksLikeSetter = word.match(SETTER)?.[0] === word;
    if (!looksLikeSetter) return this.listFilesMentioning(word);
    for (const { path, text } of this.unsearched) {
      const code = this.codeOf(path, text);
      for (const setter of code.match(SETTER) ?? []) this.setters.add(setter, path);
    }
    this.unsearched = [];
    return unique(this.setters.get(word)).sort();
  }

  /** The files that have the word anywhere, even in a comment or a string. */
  readonly listFilesMentioning = memoize((word: string): string[] => {
    const isOneWord = word.match(WORD)?.[0] === word;
    if (isOneWord && ++this.searches > SEARCHES_BEFORE_TABLE) return this.filesByWord().get(word);
    return this.listFilesMatching({ containing: word, pattern: wordPattern(word) });
  });

  private readonly filesByWord = once(() => {
    const table = new Postings();
    for (const { path, text } of this.documents.values())
      for (const word of this.codeOf(path, text).match(WORD) ?? []) table.add(word, path);
    return table;
  });

  /** Searches every file. The answer is cached by the identity of the query, so callers should keep theirs in a constant. */
  readonly listFilesMatching = memoize(({ containing, pattern }: TextQuery): string[] => {
    const paths: string[] = [];
    for (const { path, text } of this.documents.values()) {
      const code = this.codeOf(path, text);
      if (code.includes(containing) && (!pattern || code.search(pattern) >= 0)) paths.push(path);
    }
    return paths;
  });

  private codeOf(path: string, text: string): string {
    // The scan is what fills `withEscapes`.
    this.tables();
    return this.filesWithEscapes.has(path) ? new JavaEscapes(text).text : text;
  }
}
