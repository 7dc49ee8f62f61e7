// Reduces an expression to what the project index needs to find its class.
import type * as t from '@babel/types';
import { type Expression, UNKNOWN } from '../../model/body';
import { namedType } from '../../model/java-types';
import type { TypeRef } from '../../model/source';
import { findIteratedCollection } from './iterated-collections';
import { dottedName, isCall, isFunction, isMember, keyName, readType, spanOf } from './nodes';
import { findBinding } from './scopes';

/** In `a.b().c().d()` each call has all earlier ones as its receiver, so the cache keeps a chain linear. */
const knownExpressions = new WeakMap<t.Node, Expression>();

/** Local variables are resolved here. Any other name is left to the project index. */
export function expressionOf(text: string, node: t.Node, ancestors: t.Node[]): Expression {
  const expression = knownExpressions.get(node) ?? readExpression(text, node, ancestors);
  knownExpressions.set(node, expression);
  return expression;
}

function readExpression(text: string, node: t.Node, ancestors: t.Node[]): Expression {
  if (isMember(node)) {
    const name = keyName(node.property, node.computed);
    if (name === 'prototype') return instanceOf(node.object);
    const of = expressionOf(text, node.object, ancestors);
    return name ? { kind: 'member', of, name } : { kind: 'element', of };
  }
  if (isCall(node)) {
    const callee = expressionOf(text, node.callee, ancestors);
    if (callee.kind !== 'member' && callee.kind !== 'name') return UNKNOWN;
    const of = callee.kind === 'member' ? callee.of : undefined;
    return { kind: 'call', of, name: callee.name, arity: node.arguments.length };
  }
  switch (node.type) {
    case 'ThisExpression': {
      const binder = ancestors.findLast(
        (scope) => (isFunction(scope) && scope.type !== 'ArrowFunctionExpression') || scope.type === 'ClassBody',
      );
      return !binder || binder.type.startsWith('Class') ? { kind: 'this' } : UNKNOWN;
    }
    case 'Super':
      return { kind: 'super' };
    case 'Identifier':
      return readLocalVariable(text, node, ancestors) ?? { kind: 'name', name: node.name };
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return expressionOf(text, node.expression, ancestors);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return readTypedExpression(text, node.typeAnnotation) ?? UNKNOWN;
    case 'NewExpression':
      return instanceOf(node.callee);
    default:
      return UNKNOWN;
  }
}

export function instanceOf(constructor: t.Node): Expression {
  const name = dottedName(constructor);
  return name ? { kind: 'typed', type: namedType(name) } : UNKNOWN;
}

/** Types whose members are those of their first argument, and go by the same names. */
const VIEWS = /^(Pick|Omit|Partial|Required|Readonly|NonNullable)$/;

export const unwrapUtilityTypes = (type: TypeRef): TypeRef =>
  VIEWS.test(type.name) && type.dimensions === 0 && type.args[0] ? unwrapUtilityTypes(type.args[0]) : type;

export function readTypedExpression(text: string, annotation: t.Node | null | undefined): Expression | undefined {
  const type = readType(text, annotation);
  return type && { kind: 'typed', type: unwrapUtilityTypes(type) };
}

export function readVariableExpression(text: string, variable: t.VariableDeclarator, ancestors: t.Node[]): Expression {
  if (variable.id.type !== 'Identifier') return UNKNOWN;
  return (
    readTypedExpression(text, variable.id.typeAnnotation) ??
    (variable.init ? expressionOf(text, variable.init, ancestors) : UNKNOWN)
  );
}

function readLocalVariable(text: string, use: t.Identifier, ancestors: t.Node[]): Expression | undefined {
  const binding = findBinding(use.name, ancestors);
  if (!binding || binding.ancestors.at(-1)?.type === 'Program') return undefined;
  const { node } = binding;
  const declared = node.type === 'Identifier' ? readTypedExpression(text, node.typeAnnotation) : undefined;
  if (declared) return declared;
  const collection = findIteratedCollection(binding);
  if (collection) return { kind: 'element', of: expressionOf(text, collection.node, collection.ancestors) };
  // Following only earlier declarations keeps `const a = b, b = a` from looping.
  const isEarlier = spanOf(node).end <= spanOf(use).start;
  return node.type === 'VariableDeclarator' && isEarlier
    ? readVariableExpression(text, node, binding.ancestors)
    : UNKNOWN;
}
