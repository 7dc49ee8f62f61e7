import { NAME_CHARACTER, simpleName } from '../model/names';

/** `heirs` and `aliases` map a name to names; the others map it to files. Only a Java interface is `implemented`. */
export type Table = 'declared' | 'extended' | 'implemented' | 'heirs' | 'inFactoryFile' | 'aliases';

/** Without a value, the entry is the file that is being scanned. */
type Emit = (table: Table, key: string, value?: string) => void;

const NAME = `${NAME_CHARACTER}+`;
const NAMES = new RegExp(NAME, 'g');
const DOTTED = `(?:${NAME}\\.)*${NAME}`;
const COMMENT = '\\/\\*[^]*?\\*\\/|\\/\\/.*';
const HEADER = `((?:[^{;/*]+|${COMMENT})*)`;

const JAVA_CLASS = new RegExp(`\\b(class|interface|enum|record)\\s+(?=(${NAME})${HEADER})`, 'g');
const JAVA_SUPERTYPES = /\b((?:extends|implements)\s[^]*?)(?:\bpermits\s|$)/;
const JAVA_ANONYMOUS = new RegExp(
  `new\\s+(${DOTTED})(?=\\s*[<(][^;{"]*(?:"(?:\\\\.|[^"\\\\\\n])*"[^;{"]*){0,200}\\{)`,
  'g',
);
const DOTTED_NAMES = new RegExp(DOTTED, 'g');
const COMMENTS = new RegExp(COMMENT, 'g');
const FACTORY = /@[\w.]*Factory\b/;
const TYPE_NAME = /\b([A-Z][\w$]*)(?=(\.[A-Z*][\w$]*)?)/g;

function withoutTypeArguments(header: string): string {
  const shorter = header.replace(/<[^<>]*>/g, '');
  return shorter === header ? header : withoutTypeArguments(shorter);
}

/** A nested class is recorded as `Outer.Name`, which tells the many classes called `Builder` apart. */
const spellingOf = (dotted: string): string => dotted.split('.').slice(-2).join('.');

export function scanJava(text: string, emit: Emit): void {
  for (const [, kind, name = '', header = ''] of text.matchAll(JAVA_CLASS)) {
    emit('declared', name);
    if (!header.includes('extends') && !header.includes('implements')) continue;
    const supertypes = JAVA_SUPERTYPES.exec(
      withoutTypeArguments(header.replace(COMMENTS, ' ')).replace(/\s*\.\s*/g, '.'),
    )?.[1];
    let table: Table = kind === 'class' ? 'extended' : 'implemented';
    for (const dotted of supertypes?.match(DOTTED_NAMES) ?? []) {
      if (dotted === 'implements') table = 'implemented';
      if (dotted === 'implements' || dotted === 'extends') continue;
      emit(table, spellingOf(dotted));
      emit('heirs', simpleName(dotted), name);
    }
  }
  for (const [, dotted = ''] of text.matchAll(JAVA_ANONYMOUS)) emit('extended', spellingOf(dotted));
  if (text.includes('Factory') && FACTORY.test(text)) emitTypeNames(text, emit);
}

function emitTypeNames(text: string, emit: Emit): void {
  for (const [name, , member] of text.replace(/^[ \t]*\/?\*(?!.*\*\/).*/gm, '').matchAll(TYPE_NAME)) {
    emit('inFactoryFile', name);
    if (member) emit('inFactoryFile', name + member);
  }
}

const DECLARED = new RegExp(`\\b(?:class|interface|enum|type)\\s+(${NAME})`, 'g');
const HERITAGE = new RegExp(`\\b(?:extends|implements)\\s${HEADER}`, 'g');
const MODULE_LIST = /\b(?:import|export|const)\s[^;{}=()]*\{([^{}]*)\}/g;
const ALIAS = new RegExp(`(${NAME})(?:\\s+as\\s+|\\s*:\\s*)(${NAME})`, 'g');
const DEFAULT_IMPORT = new RegExp(`\\bimport\\s+(?:type\\s+)?(${NAME})\\s*(?:,|from\\b)`, 'g');

export function scanTypeScript(text: string, emit: Emit): void {
  for (const [, name = ''] of text.matchAll(DECLARED)) emit('declared', name);
  for (const [, header = ''] of text.matchAll(HERITAGE))
    for (const name of header.match(NAMES) ?? []) emit('extended', name);
  for (const [, list = ''] of text.matchAll(MODULE_LIST)) {
    if (/\bas\b|:/.test(list)) for (const [, name = '', alias] of list.matchAll(ALIAS)) emit('aliases', name, alias);
  }
  for (const [, alias] of text.matchAll(DEFAULT_IMPORT)) emit('aliases', 'default', alias);
  if (FACTORY.test(text)) emitTypeNames(text, emit);
}
