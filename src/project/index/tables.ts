// The tables that the scan of each file fills, and the part of that scan which both languages share.
import { simpleName } from '../../model/names';
import { afterAnnotation, dottedNameAt, type Token } from '../../model/tokens';

/** Each table maps a name to the files that have it in that role, unless its comment says otherwise. */
export type Table =
  | 'declared'
  | 'extended'
  /** What TypeScript classes extend, without what they and interfaces implement. */
  | 'bases'
  /** Only a Java interface is implemented. */
  | 'implemented'
  /** From a class's name to those of the classes that list it as a supertype. */
  | 'heirs'
  | 'annotations'
  /** The annotations other than those on the parameters of a static Java method or a TypeScript constructor. */
  | 'memberAnnotations'
  /** Those that seem to stand on a field. It serves hints only: `@a name` without a type or a semicolon can be missed. */
  | 'fieldAnnotations'
  | 'inFactoryFile'
  /** The Java methods to which a call may pass `null`. */
  | 'passedNull'
  /** From a name to those that an import or an export gives it, among them `defaultExportOf` a file. */
  | 'aliases'
  /** From a specifier to the names that imports give to its default export. */
  | 'defaultImports'
  /** From a specifier to the files that import its default export or the whole module. */
  | 'namelessImports'
  /** The names that a file takes from other modules, also as `module.name`. */
  | 'imported'
  | 'exported'
  /** The exported names that may be variables. */
  | 'exportedValues'
  | ShapeTable
  /** From a Java file to its package. */
  | 'packages'
  /** Its keys are traits. */
  | 'traits';

/** The classes and properties whose shape a file may depend on, and the helpers that it imports. */
export type ShapeTable = 'shapeClasses' | 'shapeProperties' | 'importedFunctions';

export type Trait =
  | 'exports-all'
  | 'commonjs'
  /** It has an entry in `namelessImports`. */
  | 'imports-nameless'
  /** A class extends an expression, a variable, a parameter or a default import. */
  | 'indirect-base'
  /** Such a class may stand in a function, as that of a mixin does. */
  | 'base-in-function'
  | 'too-deep'
  /** A function goes through the properties of its parameter. */
  | 'shape-helper';

const DEFAULT_EXPORT = 'default export of ';

/** Stands for a file's default export among the names, since `default` alone would join those of all files. */
export const defaultExportOf = (path: string): string => DEFAULT_EXPORT + path;

export const fileOfDefaultExport = (name: string): string | undefined =>
  name.startsWith(DEFAULT_EXPORT) ? name.slice(DEFAULT_EXPORT.length) : undefined;

/** Without a value, the entry is the file that is being scanned. */
export interface Emit {
  (table: 'traits', key: Trait): void;
  (table: Exclude<Table, 'traits'>, key: string, value?: string): void;
}

/** The simple name of the annotation whose `@` stands at the index. */
export const annotationAt = (tokens: Token[], index: number): string =>
  simpleName(dottedNameAt(tokens, index + 1).name);

const ENDS_DECLARATION_HEAD = new Set('( ) { } = : ; , @ class interface enum'.split(' '));

/** Emits a row of annotations, unless it stands on a class, a method or a last parameter. Returns the index after it. */
export function emitFieldAnnotations(tokens: Token[], first: number, emit: Emit): number {
  const names: string[] = [];
  let index = first;
  for (; tokens[index]?.text === '@'; index = afterAnnotation(tokens, index)) names.push(annotationAt(tokens, index));
  const afterRow = index;
  while (index < tokens.length && !ENDS_DECLARATION_HEAD.has(tokens[index]?.text ?? '')) index++;
  const end = tokens[index]?.text ?? '';
  if (!['(', ')', 'class', 'interface', 'enum'].includes(end)) for (const name of names) emit('fieldAnnotations', name);
  return afterRow;
}

/** A factory method may fill an object of any class that its file names. */
export function emitNamesInFactoryFile(tokens: Token[], emit: Emit): void {
  const isCapitalized = (token: Token | undefined): token is Token => /^[\p{Lu}*]/u.test(token?.text ?? '');
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'word' || !isCapitalized(token)) continue;
    emit('inFactoryFile', token.text);
    const member = tokens[index + 1]?.text === '.' ? tokens[index + 2] : undefined;
    if (isCapitalized(member)) emit('inFactoryFile', `${token.text}.${member.text}`);
  }
}
