// The tables that the scan of each file fills, and the part of that scan which both languages share.
import { simpleName } from '../../model/names';
import { indexAfterAnnotation, readDottedName, type Token } from '../../tokens';

/** Each table maps a name to the files that have it in that role, unless its comment says otherwise. */
export type Table =
  | 'declared'
  | 'extended'
  /** The names after `extends` in TypeScript classes. In TypeScript, `extended` also has all other supertypes. */
  | 'bases'
  /** The Java interfaces that a class implements or another interface extends. */
  | 'implemented'
  /** From a class's name to those of the classes that list it as a supertype. */
  | 'heirs'
  | 'annotations'
  /** The annotations other than those on the parameters of a static Java method or a TypeScript constructor. */
  | 'memberAnnotations'
  /** The annotations that seem to stand on a field. Only for hints: `@a name` with no type or semicolon can be missed. */
  | 'fieldAnnotations'
  /** The capitalized names in a file that has an annotation such as `@PluginBuilderFactory`. */
  | 'inFactoryFile'
  /** From a name to its aliases: from `A` to `B` for `import { A as B }`. A default export is an alias too. */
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
  /** From each `Trait` to the files that have it. */
  | 'traits';

/** The classes and properties whose shape a file may depend on, and the helpers that it imports. */
export type ShapeTable = 'shapeClasses' | 'shapeProperties' | 'importedFunctions';

/** A fact about a whole file. */
export type Trait =
  /** It has an `export * from`, or a `module.exports = require(…)`. */
  | 'exports-all'
  /** It has the word `exports`, as in `module.exports = Base`. */
  | 'commonjs'
  /** It has an entry in `namelessImports`. */
  | 'imports-nameless'
  /** A class extends an expression, a variable, a parameter or a default import. */
  | 'indirect-base'
  /** A class with a base may stand inside a function, as in `(Base) => class extends Base {}`. */
  | 'base-in-function'
  /** Its brackets are nested too deeply for a parser. */
  | 'too-deep'
  /** A function goes through the properties of its parameter. */
  | 'shape-helper';

const DEFAULT_EXPORT = 'default export of ';

/** Stands for a file's default export among the names, since `default` alone would join those of all files. */
export const defaultExportOf = (path: string): string => DEFAULT_EXPORT + path;

export const fileOfDefaultExport = (name: string): string | undefined =>
  name.startsWith(DEFAULT_EXPORT) ? name.slice(DEFAULT_EXPORT.length) : undefined;

/** Adds an entry to a table. The value defaults to the path of the file that is being scanned. */
export interface Emit {
  (table: 'traits', key: Trait): void;
  (table: Exclude<Table, 'traits'>, key: string, value?: string): void;
}

/** The simple name of the annotation whose `@` stands at the index. */
export const readAnnotationName = (tokens: Token[], index: number): string =>
  simpleName(readDottedName(tokens, index + 1).name);

const ENDS_DECLARATION_HEAD = new Set('( ) { } = : ; , @ class interface enum'.split(' '));

/** A declaration whose head ends in one of these is a method, a last parameter or a type. */
const ENDS_HEAD_OF_NON_FIELD = new Set(['(', ')', 'class', 'interface', 'enum']);

/** Emits the consecutive annotations that start at `first`, if they may stand on a field. Returns the index after them. */
export function emitFieldAnnotations(tokens: Token[], first: number, emit: Emit): number {
  const names: string[] = [];
  let afterRow = first;
  while (tokens[afterRow]?.text === '@') {
    names.push(readAnnotationName(tokens, afterRow));
    afterRow = indexAfterAnnotation(tokens, afterRow);
  }
  let headEnd = afterRow;
  while (headEnd < tokens.length && !ENDS_DECLARATION_HEAD.has(tokens[headEnd]?.text ?? '')) headEnd++;
  if (!ENDS_HEAD_OF_NON_FIELD.has(tokens[headEnd]?.text ?? '')) {
    for (const name of names) emit('fieldAnnotations', name);
  }
  return afterRow;
}

/** Emits each `Name`, `Outer.Name` and `Outer.*`, since a factory may fill an object of any class that its file names. */
export function emitNamesInFactoryFile(tokens: Token[], emit: Emit): void {
  const isCapitalized = (token: Token | undefined): token is Token => /^[\p{Lu}*]/u.test(token?.text ?? '');
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'word' || !isCapitalized(token)) continue;
    emit('inFactoryFile', token.text);
    const member = tokens[index + 1]?.text === '.' ? tokens[index + 2] : undefined;
    if (isCapitalized(member)) emit('inFactoryFile', `${token.text}.${member.text}`);
  }
}
