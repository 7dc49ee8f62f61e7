// The rules that relate the names of fields, properties and setters.

/** Regular-expression source for one character of an identifier. */
export const NAME_CHARACTER = '[\\w$\\u00aa-\\u1fff\\u2c00-\\ufefe]';

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export function wordPattern(word: string): RegExp {
  return new RegExp(`(?<!${NAME_CHARACTER})${escapeRegExp(word)}(?!${NAME_CHARACTER})`, 'g');
}

export const simpleName = (dotted: string): string => dotted.slice(dotted.lastIndexOf('.') + 1);
export const qualifierOf = (dotted: string): string => dotted.slice(0, Math.max(0, dotted.lastIndexOf('.')));

export function capitalize(name: string): string {
  const upper = name.charAt(0).toUpperCase();
  return upper.length === 1 ? upper + name.slice(1) : name;
}

export const isCapitalized = (word: string): boolean => /^\p{Lu}/u.test(word);

const startsUpper = (name: string): boolean => name.charAt(0) !== name.charAt(0).toLowerCase();

/** The JavaBeans rule: `URL` stays, `Name` becomes `name`. */
export function decapitalize(name: string): string {
  return startsUpper(name.slice(1)) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

/** `isUnicode` gives `Unicode`; `issuer` stays. */
export function withoutIs(name: string): string {
  return /^[iI]s/.test(name) && startsUpper(name.slice(2)) ? name.slice(2) : name;
}

export const withoutHash = (fieldName: string): string => fieldName.replace(/^#/, '');

/** `_level` and `#level` give `level`. */
export const stemOf = (fieldName: string): string => fieldName.replace(/^[#_]+(?=\D)/, '');

export const setterNameFor = (fieldName: string): string => `set${capitalize(withoutIs(stemOf(fieldName)))}`;

/** Every `set…` spelling that follows the convention: `xAxis` has `setXAxis` and `setxAxis`. */
export function properSetterNames(fieldName: string): string[] {
  const stem = stemOf(fieldName);
  const isBeanSpelling = withoutIs(stem) === stem && startsUpper(stem.slice(1));
  return isBeanSpelling ? [setterNameFor(fieldName), `set${stem}`] : [setterNameFor(fieldName)];
}

/** The names under which a method presents itself as a field's setter, properly or not. */
export function setterNamesOf(fieldName: string): string[] {
  const names = [...properSetterNames(fieldName), `set${capitalize(stemOf(fieldName))}`];
  return [...new Set([...names, ...names.map((name) => `with${name.slice(3)}`)])];
}

function splitSetterName(methodName: string): [prefix: string, rest: string] | undefined {
  const [, prefix, rest] = /^(#?(?:set|with))(.+)$/.exec(methodName) ?? [];
  return prefix && rest && (startsUpper(rest) || startsUpper(rest.slice(1))) ? [prefix, rest] : undefined;
}

/** The property that a `set…` or `with…` method names. */
export function propertyOfSetter(methodName: string): string | undefined {
  const parts = splitSetterName(methodName);
  return parts && decapitalize(parts[1]);
}

/** `setIsUnicode` gives `setUnicode`; `setIssuer` stays. */
export function withoutIsPrefix(methodName: string): string {
  const parts = splitSetterName(methodName);
  return parts ? parts[0] + withoutIs(parts[1]) : methodName;
}

/** False for a JavaScript file, although its language id is `typescript` too. */
export const isTypeScriptFile = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** A TypeScript property may have such a name, and a parameter in a class may not. */
export const isReservedWord = (name: string): boolean => RESERVED_WORDS.has(name);
