// Reads the small parts of a Java syntax tree: types, values, annotations and modifiers.
import type { Node } from 'web-tree-sitter';
import { trimCapacity } from '../../model/collections';
import { namedType } from '../../model/java-types';
import type { Annotation, Argument, Declaration, Span, TypeParameter, TypeRef, Value } from '../../model/source';
import { indexAfterAnnotation, type Token, tokenize } from '../../tokens';

export const spanOf = (node: Node): Span => ({ start: node.startIndex, end: node.endIndex });

export const childByField = (node: Node | null | undefined, field: string): Node | undefined =>
  node?.childForFieldName(field) ?? undefined;

/** Named children, without comments. */
export const childrenOf = (node: Node | null | undefined): Node[] =>
  node?.namedChildren.filter((child) => !child.type.endsWith('_comment')) ?? [];

/** The text of a name without the white space and comments that may stand between its parts. */
export function dottedName(text: string): string {
  if (!/[\s/]/.test(text)) return text;
  const { tokens } = tokenize(text, 'java');
  return tokens.map((token) => token.text).join('');
}

/** The brackets of `int values[]`, which follow the name. */
export const readBracketsAfter = (declarator: Node): string =>
  dottedName(childByField(declarator, 'dimensions')?.text ?? '');

/** A type from its text, which may also be one that is yet to be written. */
export function readType(text: string): TypeRef {
  if (/^[\w$.]+$/.test(text)) return namedType(text);
  return Object.assign(readTypeAt(text, tokenize(text, 'java').tokens, 0).type, { text });
}

/** The type that starts at a token, and the index after it. */
function readTypeAt(text: string, tokens: Token[], start: number): { type: TypeRef; next: number } {
  const type = namedType('');
  let next = start;
  for (let token; (token = tokens[next]) && token.text !== ',' && token.text !== '>';) {
    if (token.text === '@') next = indexAfterAnnotation(tokens, next);
    else if (token.text === '<') {
      type.args = [];
      do {
        const argument = readTypeAt(text, tokens, next + 1);
        if (argument.type.name) type.args.push(argument.type);
        next = argument.next;
      } while (tokens[next]?.text === ',');
      next++;
    } else {
      if (token.text === '[') type.dimensions++;
      else if (token.text === 'extends') type.name = '';
      else if (token.text !== ']') type.name += token.text;
      next++;
    }
  }
  type.text = text.slice(tokens[start]?.start, tokens[next - 1]?.end);
  return { type, next };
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

export function unquote(literal: string): string {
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
    start: node.startIndex,
    end: node.endIndex,
    key: isPair ? childByField(node, 'key')?.text : undefined,
    value: readValue((isPair && childByField(node, 'value')) || node),
  };
}

function readAnnotation(node: Node): Annotation {
  const name = childByField(node, 'name') ?? node;
  const list = childByField(node, 'arguments');
  return {
    start: node.startIndex,
    end: node.endIndex,
    name: dottedName(name.text),
    nameSpan: spanOf(name),
    parentheses: list && spanOf(list),
    args: childrenOf(list).map(readArgument),
  };
}

type Modifiers = Pick<Declaration, 'annotations' | 'modifiers'>;

/** Shared, since most parameters have none. */
const NO_MODIFIERS: Modifiers = { annotations: [], modifiers: new Map() };

export function readModifiers(declaration: Node): Modifiers {
  const list = declaration.firstChild;
  if (list?.type !== 'modifiers') return NO_MODIFIERS;
  const annotations: Annotation[] = [];
  const modifiers = new Map<string, Span>();
  for (const node of list.children) {
    const { type } = node;
    if (type.endsWith('annotation')) annotations.push(readAnnotation(node));
    else if (!type.endsWith('_comment')) modifiers.set(node.text, spanOf(node));
  }
  return { annotations: trimCapacity(annotations), modifiers };
}
