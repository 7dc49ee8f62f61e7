// Adds and removes the imports that moved decorators need.
import { groupBy } from '../../model/collections';
import { textOf } from '../../model/comments';
import { type Edit, insert, remove, replace } from '../../model/edit';
import { lineBreakAt, lineStart } from '../../model/lines';
import type { Import, SourceFile, Span } from '../../model/source';
import { gapBefore, removeSpans, removeStatements, skipBlanks } from '../layout';

interface Wanted {
  module: string;
  imported: string;
  local: string;
}

const isNamed = (entry: Import): boolean => entry.imported !== '*' && entry.imported !== 'default';

/** Some projects sort their names with capitals first, and others without regard to case. */
function findNextInOrder(entries: Import[], name: string): Import | undefined {
  const capitalsFirst = entries.every(({ imported }, index) => (entries[index - 1]?.imported ?? '') <= imported);
  const keyOf = (word: string): string => (capitalsFirst ? word : word.toLowerCase());
  return entries.find(({ imported }) => keyOf(imported) > keyOf(name));
}

export class TypeScriptImports {
  private readonly wanted: Wanted[] = [];
  private readonly typeOnly = new Set<Import>();

  constructor(
    private readonly file: SourceFile,
    private readonly writeStatement: (specifiers: string, module: string) => string,
  ) {}

  /** Without a module, the name is taken to be in scope. */
  importName(module: string | undefined, name: string): string {
    const { imports, values, classes } = this.file;
    const usable = [...imports.filter((entry) => !entry.modifier), ...this.wanted].filter(
      (entry) => entry.imported === name,
    );
    const existing = usable.find((entry) => entry.module === module) ?? usable[0];
    if (existing || !module) return existing?.local ?? name;

    const isTaken = (local: string): boolean =>
      values.has(local) ||
      imports.some((entry) => entry.local === local) ||
      classes.some((owner) => owner.name === local);
    let local = name;
    for (let number = 2; isTaken(local); number++) local = name + number;
    this.wanted.push({ module, imported: name, local });
    return local;
  }

  markAsType(entry: Import): void {
    this.typeOnly.add(entry);
  }

  writeEdits(unused: Import[]): Edit[] {
    const edits: Edit[] = [];
    const dropped = new Set(unused);
    for (const [module, wanted] of groupBy(this.wanted, (entry) => entry.module)) {
      const hosts = this.file.imports.filter((entry) => entry.module === module && isNamed(entry) && !entry.modifier);
      for (const entry of wanted) {
        const vacant = hosts.find((host) => dropped.has(host));
        const next = findNextInOrder(hosts, entry.imported);
        const host = vacant ?? next ?? hosts.at(-1);
        if (vacant) dropped.delete(vacant);
        const place = vacant ? 'instead' : next ? 'before' : 'after';
        edits.push(host ? this.addSpecifier(entry, host, place) : this.addStatement(entry));
      }
    }
    for (const entries of groupBy(this.file.imports, (entry) => entry.statement.start).values()) {
      edits.push(...this.removeSpecifiers(entries, dropped), ...this.addTypeKeywords(entries));
    }
    return edits;
  }

  /** Writes `import type { A, B }` if the whole statement is for types, and otherwise `import { type A, B }`. */
  private addTypeKeywords(entries: Import[]): Edit[] {
    const marked = entries.filter((entry) => this.typeOnly.has(entry));
    const [first] = marked;
    if (!first) return [];
    const gainsValue = isNamed(first) && this.wanted.some(({ module }) => module === first.module);
    if (marked.length === entries.length && !gainsValue)
      return [insert(first.statement.start + 'import'.length, ' type')];
    return marked.map((entry) => replace(entry, `type ${textOf(this.file, entry)}`));
  }

  private addSpecifier(entry: Wanted, host: Import, place: 'instead' | 'before' | 'after'): Edit {
    const { text } = this.file;
    const separator = text.startsWith('import', host.statement.start) ? ' as ' : ': ';
    const specifier = entry.local === entry.imported ? entry.local : entry.imported + separator + entry.local;
    if (place === 'instead') return replace(host, specifier);
    const gap = gapBefore(text, host.start);
    return place === 'before' ? insert(host.start, `${specifier},${gap}`) : insert(host.end, `,${gap}${specifier}`);
  }

  private addStatement({ module, imported, local }: Wanted): Edit {
    const { text, imports, classes } = this.file;
    const anchor = (imports.find((entry) => entry.module === module) ?? imports[0])?.statement;
    const start = lineStart(text, anchor?.start ?? (text.startsWith('#!') ? (classes[0]?.start ?? 0) : 0));
    const statement = this.writeStatement(local === imported ? local : `${imported} as ${local}`, module);
    return insert(start, statement + lineBreakAt(text, start));
  }

  private removeSpecifiers(entries: Import[], dropped: Set<Import>): Edit[] {
    const { text } = this.file;
    const gone = entries.filter((entry) => dropped.has(entry));
    const [first] = gone;
    if (!first) return [];
    if (gone.length === entries.length) return removeStatements(this.file, [first.statement]);
    const withComma = (entry: Import): Span => {
      const next = skipBlanks(text, entry.end);
      return { start: entry.start, end: text[next] === ',' ? next + 1 : entry.end };
    };
    // Specifiers that end a one-line list take the comma before them instead.
    const lastKept = entries.findLast((entry) => !dropped.has(entry));
    const tail = gone.filter((entry) => entry.start > (lastKept?.start ?? 0));
    const between = { start: lastKept?.end ?? 0, end: tail.at(-1)?.end ?? 0 };
    if (tail.length === 0 || /[\r\n/{]/.test(textOf(this.file, between))) return removeSpans(text, gone.map(withComma));
    return [...removeSpans(text, gone.filter((entry) => !tail.includes(entry)).map(withComma)), remove(between)];
  }
}
