// Helpers over Babel's syntax tree.
import type * as t from '@babel/types';
import { trimCapacity } from '../../model/collections';
import { namedType } from '../../model/java-types';
import type { Annotation, Argument, Span, TypeRef, Value } from '../../model/source';

/** In a record that a model keeps, spread it last: V8 gives each object that starts with a spread a layout of its own. */
export const spanOf = (node: t.Node | t.Comment): Span => ({ start: node.start ?? 0, end: node.end ?? 0 });

export const sourceOf = (text: string, node: t.Node): string => text.slice(node.start ?? 0, node.end ?? 0);

const isNode = (value: unknown): value is t.Node => typeof (value as t.Node | null)?.type === 'string';

/** Depth first. `ancestors` runs from the root to the parent; returning false skips a node's children. */
export function walk(root: t.Node, visit: (node: t.Node, ancestors: t.Node[]) => boolean | undefined): void {
  const ancestors: t.Node[] = [];
  // A chain of calls is as deep as it is long, which recursion would not survive. `undefined` ends a node's children.
  const pending: (t.Node | undefined)[] = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) ancestors.pop();
    else if (visit(node, ancestors) !== false && !isLeaf(node)) {
      ancestors.push(node);
      pending.push(undefined);
      pushInReverse(Object.values(node), pending);
    }
  }
}

/** Nearly half of all nodes are these, and listing a node's values is most of what a walk costs. */
function isLeaf(node: t.Node): boolean {
  const { type } = node;
  if (type === 'Identifier') return !node.typeAnnotation && !node.decorators;
  return type === 'ThisExpression' || type === 'StringLiteral';
}

function pushInReverse(values: unknown[], nodes: (t.Node | undefined)[]): void {
  for (let index = values.length - 1; index >= 0; index--) {
    const value = values[index];
    if (typeof value !== 'object') continue;
    if (Array.isArray(value)) pushInReverse(value, nodes);
    else if (isNode(value)) nodes.push(value);
  }
}

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export const isFunction = (node: t.Node): node is t.Function => FUNCTIONS.has(node.type);

export const isCast = (node: t.Node | undefined): node is t.TSAsExpression | t.TSTypeAssertion =>
  node?.type === 'TSAsExpression' || node?.type === 'TSTypeAssertion';

type AnyMember = t.MemberExpression | t.OptionalMemberExpression;
export const isMember = (node: t.Node | undefined): node is AnyMember =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';

export const isCall = (node: t.Node | undefined): node is t.CallExpression | t.OptionalCallExpression =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';

/** The name a key spells, with `#` for a private one. */
export function keyName(key: t.Node, computed?: boolean | null): string | undefined {
  if (key.type === 'StringLiteral') return key.value;
  if (key.type === 'PrivateName') return `#${key.id.name}`;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

export function dottedName(node: t.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'TSQualifiedName') return joinNames(node.left, node.right);
  return isMember(node) && !node.computed ? joinNames(node.object, node.property) : undefined;
}

function joinNames(left: t.Node, right: t.Node): string | undefined {
  const qualifier = dottedName(left);
  return qualifier && right.type === 'Identifier' ? `${qualifier}.${right.name}` : undefined;
}

export function readType(text: string, wrapped: t.Node | null | undefined): TypeRef | undefined {
  const node =
    wrapped?.type === 'TSTypeAnnotation' || wrapped?.type === 'TypeAnnotation' ? wrapped.typeAnnotation : wrapped;
  return node ? Object.assign(readTypeShape(text, node), { text: sourceOf(text, node) }) : undefined;
}

const createLiteralUnion = (literals: string[] | undefined): TypeRef => Object.assign(namedType(''), { literals });

function readTypeShape(text: string, node: t.Node): TypeRef {
  switch (node.type) {
    case 'TSTypeReference':
    case 'TSExpressionWithTypeArguments': {
      const name = dottedName(node.type === 'TSTypeReference' ? node.typeName : node.expression) ?? '';
      const args = node.typeParameters?.params.flatMap((argument) => readType(text, argument) ?? []) ?? [];
      const [element] = /^(Readonly)?Array$/.test(name) ? args : [];
      return element
        ? { ...element, dimensions: element.dimensions + 1 }
        : { text: name, name, args: trimCapacity(args), dimensions: 0 };
    }
    case 'TSArrayType': {
      const element = readTypeShape(text, node.elementType);
      return { ...element, dimensions: element.dimensions + 1 };
    }
    case 'TSParenthesizedType':
      return readTypeShape(text, node.typeAnnotation);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? readTypeShape(text, node.typeAnnotation) : namedType('');
    case 'TSLiteralType':
      return createLiteralUnion(node.literal.type === 'StringLiteral' ? [node.literal.value] : undefined);
    case 'TSUnionType': {
      const members = node.types
        .map((member) => readTypeShape(text, member))
        .filter(({ name }) => !/^(null|undefined)$/.test(name));
      if (members.length === 1 && members[0]) return members[0];
      const isEnumeration = members.every((member) => member.literals);
      return createLiteralUnion(isEnumeration ? members.flatMap((member) => member.literals ?? []) : undefined);
    }
    default:
      return namedType(/Keyword$|ThisType$/.test(node.type) ? sourceOf(text, node) : '');
  }
}

export function readValue(text: string, node: t.Node): Value {
  const { start, end } = spanOf(node);
  const value: Value = { start, end, text: sourceOf(text, node), reference: dottedName(node) };
  if (node.type === 'StringLiteral') value.string = node.value;
  else if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    value.string = node.quasis[0]?.value.cooked ?? undefined;
  else if (node.type === 'ArrayExpression')
    value.items = node.elements.flatMap((item) => (item ? readValue(text, item) : []));
  else if (node.type === 'ObjectExpression') {
    value.entries = node.properties.map((entry): Argument => ({
      key: entry.type === 'SpreadElement' ? undefined : keyName(entry.key, entry.computed),
      value: readValue(text, entry.type === 'ObjectProperty' ? entry.value : entry),
      ...spanOf(entry),
    }));
  }
  return value;
}

export function readDecorators(text: string, node: t.Node): Annotation[] {
  const decorators = 'decorators' in node ? (node.decorators ?? []) : [];
  return decorators.map((decorator) => {
    const call = decorator.expression.type === 'CallExpression' ? decorator.expression : undefined;
    const callee = call?.callee ?? decorator.expression;
    return {
      name: dottedName(callee) ?? sourceOf(text, callee),
      nameSpan: spanOf(callee),
      parentheses: call && {
        start: text.indexOf('(', spanOf(call.typeParameters ?? callee).end),
        end: spanOf(call).end,
      },
      args: call?.arguments.map((argument) => ({ value: readValue(text, argument), ...spanOf(argument) })) ?? [],
      ...spanOf(decorator),
    };
  });
}
