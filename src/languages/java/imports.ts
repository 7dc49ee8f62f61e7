// Adds and drops the imports of a Java file.
import { type Edit, insert, replace } from '../../model/edit';
import { lineBreakAt } from '../../model/lines';
import { wordPattern } from '../../model/names';
import type { Import, SourceFile } from '../../model/source';
import { findEndOfLineAfterComments, gapBefore, removeStatements, writeCommentLines } from '../layout';

const fullNameOf = (entry: Import): string => `${entry.module}.${entry.imported}`;

export class JavaImports {
  private readonly wanted = new Set<string>();

  constructor(private readonly file: SourceFile) {}

  /** The simple name where it can be imported, else the qualified one. */
  importName(module: string, name: string): string {
    const { imports, classes, packageName, text } = this.file;
    const qualified = `${module}.${name}`;
    const bound = imports.find((entry) => entry.local === name);
    if (bound) return fullNameOf(bound) === qualified ? name : qualified;
    if (classes.some((declared) => declared.name === name)) return qualified;
    const wildcards = imports.filter((entry) => entry.imported === '*' && !entry.module.startsWith('java.'));
    if (module === packageName || (wildcards.length === 1 && wildcards[0]?.module === module)) return name;
    if (this.wanted.has(qualified)) return name;
    // An import would capture uses that now resolve through the package or another wildcard.
    const isUsed = [...text.matchAll(wordPattern(name))].some(({ index }) => text[index - 1] === '@');
    if (isUsed) return wildcards.some((entry) => entry.module === module) ? name : qualified;
    this.wanted.add(qualified);
    return name;
  }

  writeEdits(unused: Import[]): Edit[] {
    const dropped = new Set(unused);
    const additions = [...this.wanted].sort().map((name) => this.addImport(name, dropped));
    return [...additions, ...removeStatements(this.file, [...dropped])];
  }

  /** Adds an import in alphabetical order. If the import next to it is to be dropped, the new one takes its place. */
  private addImport(name: string, dropped: Set<Import>): Edit {
    const { text, imports, packageName } = this.file;
    const statement = `import ${name};`;
    const ordinary = imports.filter((entry) => !entry.modifier);
    const related = ordinary.filter((entry) => entry.module.split('.', 1)[0] === name.split('.', 1)[0]);
    const neighbours = related.length > 0 ? related : ordinary;
    const next = neighbours.find((entry) => fullNameOf(entry) > name);
    const anchor = next ?? neighbours.at(-1) ?? imports.at(-1);
    const lineBreak = lineBreakAt(text, anchor?.start ?? 0);
    if (anchor && dropped.delete(anchor)) return replace(anchor, writeCommentLines(this.file, anchor) + statement);
    if (next) return insert(next.start, statement + gapBefore(text, next.start));
    if (anchor) return insert(findEndOfLineAfterComments(this.file, anchor.end) ?? anchor.end, lineBreak + statement);

    const header = packageName && /^[ \t]*package\s[^;]*;/m.exec(text);
    if (!header) return insert(0, statement + lineBreak + lineBreak);
    const end = header.index + header[0].length;
    return insert(findEndOfLineAfterComments(this.file, end) ?? end, lineBreak + lineBreak + statement);
  }
}
