// Reads just enough of a Java expression to find its type.
import type { Node, Tree } from 'web-tree-sitter';
import { type Expression, type Return, UNKNOWN } from '../../model/body';
import { perRecord } from '../../model/collections';
import { namedType } from '../../model/java-types';
import { findLocal } from './locals';
import { childByField, childrenOf, dottedName, readType } from './nodes';

export function unwrap(node: Node | undefined): Node | undefined {
  return node?.type === 'parenthesized_expression' ? unwrap(childrenOf(node)[0]) : node;
}

function removeCasts(wrapped: Node | undefined): Node | undefined {
  const node = unwrap(wrapped);
  return node?.type === 'cast_expression' ? removeCasts(childByField(node, 'value')) : node;
}

export function readReturnedValue(value: Node): Omit<Return, 'start' | 'end'> {
  const uncast = removeCasts(value);
  const args = uncast?.type === 'method_invocation' ? childrenOf(childByField(uncast, 'arguments')) : [];
  return {
    value: expressionOf(value),
    valueText: value.text,
    uncast: expressionOf(uncast),
    argument: args.length === 1 ? expressionOf(removeCasts(args[0])) : undefined,
  };
}

const readTypedExpression = (type: Node | undefined): Expression =>
  type ? { kind: 'typed', type: readType(type.text) } : UNKNOWN;

/** Each call of a chain has all the earlier ones as its receiver, so they are read once. */
const knownExpressions = perRecord<Tree, Map<number, Expression>>(() => new Map());

/** Local variables are resolved here. Any other name is left to the project index. */
export function expressionOf(wrapped: Node | undefined): Expression {
  const node = unwrap(wrapped);
  if (!node) return UNKNOWN;
  const known = knownExpressions(node.tree);
  const expression = known.get(node.id) ?? readExpression(node);
  known.set(node.id, expression);
  return expression;
}

function readExpression(node: Node): Expression {
  const literal = readLiteralType(node);
  if (literal) return { kind: 'typed', type: namedType(literal) };
  switch (node.type) {
    case 'this':
    case 'super':
      return { kind: node.type };
    case 'identifier':
      return readLocalVariable(node) ?? { kind: 'name', name: node.text };
    case 'type_identifier':
    case 'scoped_type_identifier':
    case 'generic_type':
      return readTypedExpression(node);
    case 'object_creation_expression':
    case 'cast_expression':
      return readTypedExpression(childByField(node, 'type'));
    case 'field_access': {
      const name = childByField(node, 'field')?.text ?? '';
      const object = childByField(node, 'object');
      if (name === 'this') return { kind: 'typed', type: readType(dottedName(object?.text ?? '')) };
      return { kind: 'member', of: expressionOf(object), name };
    }
    case 'method_invocation': {
      const object = childByField(node, 'object');
      const arity = childrenOf(childByField(node, 'arguments')).length;
      return { kind: 'call', of: object && expressionOf(object), name: childByField(node, 'name')?.text ?? '', arity };
    }
    default:
      return UNKNOWN;
  }
}

function readLocalVariable(use: Node): Expression | undefined {
  const local = findLocal(use);
  if (!local) return undefined;
  return local.type?.text === 'var' ? expressionOf(local.initializer) : readTypedExpression(local.type);
}

function readLiteralType(node: Node): string | undefined {
  const { type } = node;
  if (type.endsWith('_integer_literal')) return /l$/i.test(node.text) ? 'long' : 'int';
  if (type.endsWith('_floating_point_literal')) return /f$/i.test(node.text) ? 'float' : 'double';
  if (type === 'true' || type === 'false') return 'boolean';
  if (type === 'character_literal') return 'char';
  return type === 'string_literal' ? 'String' : undefined;
}
