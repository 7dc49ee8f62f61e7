import { addTo, closure, memoize, once, unique } from '../model/collections';
import { escapeRegExp, NAME_CHARACTER, qualifierOf, simpleName, wordPattern } from '../model/names';
import type { LanguageId } from '../model/source';
import type { Document } from './documents';

const NAME = `${NAME_CHARACTER}+`;
const NAMES = new RegExp(NAME, 'g');
const DECLARED = new RegExp(`\\b(?:class|interface|enum|record|type)\\s+(${NAME})`, 'g');
const HERITAGE = /(?<!\? )\b(?:extends|implements)\s((?:[^{;/*]+|\/\*[^]*?\*\/|\/\/.*)*)/g;
const ANONYMOUS = new RegExp(
  `\\bnew\\s+((?:${NAME}\\.)*${NAME})(?=(?:[^;{"]|"(?:\\\\.|[^"\\\\\\n])*"){0,2000}\\{)`,
  'g',
);
const FACTORY = /@[\w.]*Factory\b/;
const TYPE_NAME = /\b([A-Z][\w$]*)(?=(\.[A-Z*][\w$]*)?)/g;
const SETTER = new RegExp(`(?:set|with)(?![a-z]{2})${NAME}`, 'g');
const MODULE_LIST = /\b(?:import|export|const)\s[^;{}=()]*\{([^{}]*)\}/g;
const ALIAS = new RegExp(`(${NAME})(?:\\s+as\\s+|\\s*:\\s*)(${NAME})`, 'g');
const DEFAULT_IMPORT = new RegExp(`\\bimport\\s+(?:type\\s+)?(${NAME})\\s*(?:,|from\\b)`, 'g');

/**
 * Finds by text alone the files that can matter, so that the others are never parsed. Every answer may hold too
 * many files, and none may miss one. Each table is built in one pass, when first used.
 */
export class TextIndex {
  constructor(
    readonly language: LanguageId,
    private readonly documents: ReadonlyMap<string, Document>,
  ) {}

  private readonly declared = once(() => this.table(DECLARED, (match) => [match[1] ?? '']));
  private readonly heritage = once(() => this.table(HERITAGE, (match) => match[1]?.match(NAMES) ?? []));
  private readonly anonymous = once(() => this.table(ANONYMOUS, (match) => [simpleName(match[1] ?? '')]));
  private readonly factories = once(() =>
    this.table(TYPE_NAME, ([name, , member]) => (member ? [name, name + member] : [name]), FACTORY),
  );
  private readonly setters = once(() => this.table(SETTER, (match) => [match[0]]));

  private readonly aliases = once(() => {
    const aliases = new Map<string, string[]>();
    for (const { text } of this.language === 'typescript' ? this.documents.values() : []) {
      for (const [, list = ''] of text.matchAll(MODULE_LIST)) {
        for (const [, name = '', alias = ''] of list.matchAll(ALIAS)) addTo(aliases, name, alias);
      }
      for (const [, alias = ''] of text.matchAll(DEFAULT_IMPORT)) addTo(aliases, 'default', alias);
    }
    return aliases;
  });

  private readonly edited = new Map<string, string>();

  /** Edits rename setters but add no class, supertype or alias, so the other tables still hold. */
  after(texts: ReadonlyMap<string, string>): this {
    for (const [path, text] of texts) this.edited.set(path, text);
    return this;
  }

  /** The names, and every name that an import or export gives them. */
  spellings(names: string[]): string[] {
    return closure(names, (name) => this.aliases().get(name) ?? []);
  }

  declaring(className: string): string[] {
    return this.declared().get(className) ?? [];
  }

  /** Files that may extend or implement a class of this name, exactly as spelt. */
  extending(className: string): string[] {
    const anonymous = this.language === 'java' ? this.anonymous().get(className) : undefined;
    return [...(this.heritage().get(className) ?? []), ...(anonymous ?? [])];
  }

  /** Files with an annotated factory method that name a class, given as `Name` or `Outer.Name`. */
  withFactoryUsing(className: string): string[] {
    return [className, `${qualifierOf(className)}.*`].flatMap((name) => this.factories().get(name) ?? []);
  }

  mentioningSetter(name: string): string[] {
    const unchanged = this.setters().get(name.replace(/^#/, '')) ?? [];
    const edited = [...this.edited].filter(([, text]) => text.includes(name)).map(([path]) => path);
    return unique([...unchanged, ...edited]).sort();
  }

  readonly mentioning = memoize((word: string): string[] => this.matching(wordPattern(word)));

  readonly matching = memoize((pattern: RegExp): string[] =>
    [...this.documents.values()].filter(({ text }) => text.search(pattern) >= 0).map(({ path }) => path),
  );

  /** Matches an annotation with one of the names, under any spelling. */
  annotationPattern(names: string[]): RegExp {
    const alternatives = this.spellings(names).map(escapeRegExp).join('|') || '(?!)';
    return new RegExp(`@[ \\t]*(?:${NAME}\\.)*(?:${alternatives})(?!${NAME_CHARACTER})`);
  }

  private table(pattern: RegExp, keysOf: (match: RegExpExecArray) => string[], only?: RegExp): Map<string, string[]> {
    const table = new Map<string, string[]>();
    for (const { path, text } of this.documents.values()) {
      if (only && !only.test(text)) continue;
      pattern.lastIndex = 0;
      for (let match; (match = pattern.exec(text));) {
        for (const key of keysOf(match)) if (table.get(key)?.at(-1) !== path) addTo(table, key, path);
      }
    }
    return table;
  }
}
