import { type Edit, insert } from '../../model/edit';
import { lineBreakAt, lineEnd, lineStart, startsLine } from '../../model/lines';
import { wordPattern } from '../../model/names';
import type { Import, SourceFile } from '../../model/source';
import { removeSpans, restOfLine } from '../layout';

const fullName = (entry: Import): string => `${entry.module}.${entry.imported}`;

export class JavaImports {
  private readonly wanted = new Set<string>();

  constructor(private readonly file: SourceFile) {}

  /** The simple name where it can be imported, else the qualified one. */
  nameFor(module: string, name: string): string {
    const { imports, classes, packageName, text } = this.file;
    const qualified = `${module}.${name}`;
    const bound = imports.find((entry) => entry.local === name);
    if (bound) return fullName(bound) === qualified ? name : qualified;
    if (classes.some((declared) => declared.name === name)) return qualified;
    const wildcards = imports.filter((entry) => entry.imported === '*' && !entry.module.startsWith('java.'));
    if (module === packageName || (wildcards.length === 1 && wildcards[0]?.module === module)) return name;
    // An import would capture uses that now resolve through the package or another wildcard.
    const isUsed = [...text.matchAll(wordPattern(name))].some(({ index }) => text[index - 1] === '@');
    if (isUsed) return wildcards.some((entry) => entry.module === module) ? name : qualified;
    this.wanted.add(qualified);
    return name;
  }

  edits(unused: Import[]): Edit[] {
    return [...[...this.wanted].sort().map((name) => this.add(name)), ...removeSpans(this.file.text, unused)];
  }

  private add(name: string): Edit {
    const { text, imports, classes, packageName } = this.file;
    const statement = `import ${name};`;
    const lineBreak = lineBreakAt(text, imports[0]?.start ?? 0);
    const ordinary = imports.filter((entry) => !entry.modifier);
    const related = ordinary.filter((entry) => entry.module.split('.', 1)[0] === name.split('.', 1)[0]);
    const neighbours = related.length > 0 ? related : ordinary;
    const next = neighbours.find((entry) => fullName(entry) > name);
    if (next) {
      return startsLine(text, next.start)
        ? insert(
            lineStart(text, next.start),
            text.slice(lineStart(text, next.start), next.start) + statement + lineBreak,
          )
        : insert(next.start, `${statement} `);
    }
    const previous = neighbours.at(-1) ?? imports.at(-1);
    if (previous) {
      const end = restOfLine(this.file, previous.end);
      if (end === undefined) return insert(previous.end, ` ${statement}`);
      return insert(end + lineBreakAt(text, end).length, statement + lineBreak);
    }
    const header = packageName && /^[ \t]*package\s[^;]*;/m.exec(text);
    if (!header) return insert(0, statement + lineBreak + lineBreak);
    const end = header.index + header[0].length;
    return insert(Math.min(lineEnd(text, end), classes[0]?.start ?? end), lineBreak + lineBreak + statement);
  }
}
