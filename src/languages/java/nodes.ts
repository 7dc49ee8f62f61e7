import type { Node } from 'web-tree-sitter';
import { namedType } from '../../model/java-types';
import { withoutComments } from '../../model/patterns';
import type {
  Annotation,
  Argument,
  Declaration,
  SourceFile,
  Span,
  TypeParameter,
  TypeRef,
  Value,
} from '../../model/source';

export const spanOf = (node: Node): Span => ({ start: node.startIndex, end: node.endIndex });

export const part = (node: Node | null | undefined, field: string): Node | undefined =>
  node?.childForFieldName(field) ?? undefined;

/** Named children, without comments. */
export const childrenOf = (node: Node | null | undefined): Node[] =>
  node?.namedChildren.filter((child) => !child.type.endsWith('_comment')) ?? [];

export const dottedName = (text: string): string => withoutComments(text).replace(/\s+/g, '');

/** The brackets of `int values[]`, which follow the name. */
export function bracketsAfter(file: SourceFile, node: Node, nameEnd: number): string {
  return /[,;)]/.test(file.text.charAt(nameEnd)) || file.text.startsWith(' =', nameEnd)
    ? ''
    : dottedName(part(node, 'dimensions')?.text ?? '');
}

/** Types are read from their text, which spares a walk across the WebAssembly boundary. */
export function readType(text: string): TypeRef {
  if (/^[\w$.]+$/.test(text)) return namedType(text);
  const bare = text.replace(/\/\/.*|\/\*[^]*?\*\/|@[\w.]+(\([^)]*\))?/g, '').replace(/^\s*\?\s*extends\b/, '');
  let args: string[] = [];
  let outside = '';
  let depth = 0;
  for (const character of bare) {
    if (character === '>') depth--;
    if (depth === 0 && character !== '<' && character !== '>') outside += character;
    else if (depth === 1 && character === ',') args.push('');
    else if (depth > 0) args[args.length - 1] += character;
    if (character === '<' && depth++ === 0) args = [''];
  }
  return {
    text,
    name: outside.replace(/[\s[\]]/g, ''),
    args: args.filter((argument) => argument.trim()).map((argument) => readType(argument.trim())),
    dimensions: outside.split('[').length - 1,
  };
}

export function readTypeParameters(node: Node | undefined): TypeParameter[] {
  return childrenOf(node).map((parameter) => {
    const parts = childrenOf(parameter);
    const [bound] = childrenOf(parts.find((child) => child.type === 'type_bound'));
    return {
      name: parts.find((child) => child.type === 'type_identifier')?.text ?? '',
      bound: bound && readType(bound.text),
    };
  });
}

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t' };

function unquote(literal: string): string {
  return literal.slice(1, -1).replace(/\\(?:u+([0-9a-fA-F]{4})|([0-3]?[0-7]{1,2})|(.))/g, (_, hex, octal, other) => {
    if (hex || octal) return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8));
    return ESCAPES[other] ?? other;
  });
}

export function readValue(node: Node): Value {
  const value: Value = { start: node.startIndex, end: node.endIndex, text: node.text };
  const { type } = node;
  if (type === 'character_literal' || (type === 'string_literal' && !value.text.startsWith('"""'))) {
    value.string = unquote(value.text);
  } else if (type === 'identifier' || type === 'field_access') value.reference = dottedName(value.text);
  else if (type === 'element_value_array_initializer') value.items = childrenOf(node).map(readValue);
  return value;
}

function readArgument(node: Node): Argument {
  const isPair = node.type === 'element_value_pair';
  return {
    ...spanOf(node),
    key: isPair ? part(node, 'key')?.text : undefined,
    value: readValue((isPair && part(node, 'value')) || node),
  };
}

function readAnnotation(node: Node): Annotation {
  const name = part(node, 'name') ?? node;
  const list = part(node, 'arguments');
  return {
    start: node.startIndex,
    end: node.endIndex,
    name: dottedName(name.text),
    nameSpan: spanOf(name),
    parentheses: list && spanOf(list),
    args: childrenOf(list).map(readArgument),
  };
}

const KEYWORDS =
  /(?<![\w$.])(?:public|protected|private|static|final|abstract|default|transient|volatile|synchronized|native|sealed|strictfp)(?![\w$])/g;
export const NO_ANNOTATIONS: Annotation[] = [];
const NO_MODIFIERS = new Map<string, Span>();

export function keywordsIn(prefix: string, start: number): Map<string, Span> {
  let keywords: Map<string, Span> | undefined;
  for (let match; (match = KEYWORDS.exec(prefix));)
    (keywords ??= new Map()).set(match[0], { start: start + match.index, end: start + KEYWORDS.lastIndex });
  return keywords ?? NO_MODIFIERS;
}

/** `end` is where the modifiers are over at the latest. Plain keywords are read from the text, which is far cheaper. */
export function readModifiers(
  declaration: Node,
  text: string,
  end: number,
): Pick<Declaration, 'annotations' | 'modifiers'> {
  const start = declaration.startIndex;
  const prefix = text.slice(start, end);
  if (!/[@/]/.test(prefix)) {
    return { annotations: NO_ANNOTATIONS, modifiers: keywordsIn(prefix, start) };
  }
  const annotations: Annotation[] = [];
  const modifiers = new Map<string, Span>();
  const list = declaration.firstChild;
  for (const node of list?.type === 'modifiers' ? list.children : []) {
    const { type, startIndex } = node;
    if (type.endsWith('annotation')) annotations.push(readAnnotation(node));
    else if (!type.endsWith('_comment')) modifiers.set(type, { start: startIndex, end: startIndex + type.length });
  }
  return { annotations, modifiers };
}
