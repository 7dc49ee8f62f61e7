// Reads what a method's body does.
import type * as t from '@babel/types';
import { type Body, createEmptyBody, type Guard, type Return } from '../../model/body';
import { completesNormally } from '../../model/flow';
import { expressionOf } from './expressions';
import { flowOf } from './flow';
import { dottedName, isCall, isFunction, isMember, keyName, readValue, sourceOf, spanOf, walk } from './nodes';
import { parameterTarget } from './scopes';

/** `code` is the block of `owner`, or a field's initializer when there is no owner. */
export function readBody(text: string, code: t.Node, owner?: t.Function): Body {
  const statements = code.type === 'BlockStatement' ? code.body : [];
  const body = createEmptyBody(statements.map(spanOf), completesNormally(flowOf(code)));
  walk(code, (node, ancestors) => {
    collectEffect(text, body, node, ancestors.at(-1));
    if (node.type === 'ReturnStatement' && owner && !ancestors.some(isFunction)) {
      const returned = node.argument && readReturnedValue(text, node.argument, [owner, ...ancestors]);
      body.returns.push({ ...spanOf(node), ...returned });
    }
    return true;
  });

  const [first] = statements;
  const parameters = (owner?.params ?? [])
    .map(parameterTarget)
    .map((target) => keyName(target.type === 'RestElement' ? target.argument : target) ?? '')
    .filter((name) => name !== 'this');
  const assignment = parameters.length === 1 ? readAssignment(text, first, parameters[0]) : undefined;
  if (first && assignment) body.assignment = { ...assignment, statement: spanOf(first) };
  body.forwardsTo = readForwarding(first, parameters);
  if (statements.length === 1 && first?.type === 'ReturnStatement')
    body.returnsField = readOwnFieldName(first.argument);
  return body;
}

function readReturnedValue(text: string, value: t.Node, ancestors: t.Node[]): Omit<Return, 'start' | 'end'> {
  const uncast = removeAssertions(value);
  const [argument, second] = isCall(uncast) ? uncast.arguments : [];
  return {
    value: expressionOf(text, value, ancestors),
    valueText: sourceOf(text, value),
    uncast: expressionOf(text, uncast, ancestors),
    argument: argument && !second ? expressionOf(text, removeAssertions(argument), ancestors) : undefined,
  };
}

function readOwnFieldName(node: t.Node | null | undefined): string | undefined {
  return node && isMember(node) && node.object.type === 'ThisExpression'
    ? keyName(node.property, node.computed)
    : undefined;
}

function collectEffect(text: string, body: Body, node: t.Node, parent: t.Node | undefined): void {
  if (isMember(node)) {
    const name = keyName(node.property, node.computed);
    if (!name) return;
    body.uses.add(name);
    const isTarget =
      parent?.type === 'AssignmentExpression' ? parent.left === node : parent?.type === 'UpdateExpression';
    if (isTarget) body.writes.add(name);
    if (isTarget && parent?.type === 'AssignmentExpression')
      body.stores.push({ name, isCall: false, value: readValue(text, parent.right) });
  } else if (isCall(node)) {
    const name = isMember(node.callee) ? keyName(node.callee.property, node.callee.computed) : keyName(node.callee);
    const [only, second] = node.arguments;
    if (name) body.calls.push({ name, reachesOut: !!only });
    if (name && only && !second) body.stores.push({ name, isCall: true, value: readValue(text, only) });
  } else if (node.type === 'ThisExpression' && (isCall(parent) || parent?.type === 'NewExpression'))
    body.thisPassedAt.push(spanOf(node).start);
}

function guardOf(condition: string, parameter: string | undefined): Guard | undefined {
  const guards = new Map<string, Guard>([
    [`${parameter}!==undefined`, 'undefined'],
    [`${parameter}!==null`, 'null'],
    [`${parameter}!=null`, 'nullish'],
    [`${parameter}!==undefined&&${parameter}!==null`, 'nullish'],
  ]);
  return guards.get(condition.replace(/\s/g, ''));
}

function readAssignment(
  text: string,
  statement: t.Node | undefined,
  parameter: string | undefined,
): Omit<NonNullable<Body['assignment']>, 'statement'> | undefined {
  if (statement?.type === 'IfStatement' && !statement.alternate) {
    const guard = guardOf(sourceOf(text, statement.test), parameter);
    const inner = statement.consequent.type === 'BlockStatement' ? statement.consequent.body : [statement.consequent];
    const assignment = guard && inner.length === 1 ? readAssignment(text, inner[0], parameter) : undefined;
    return assignment && { field: assignment.field, guard };
  }
  const expression = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (expression?.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  const field = readOwnFieldName(expression.left);
  const { right } = expression;
  // `this.port = port ?? this.port`
  const hasFallback =
    right.type === 'LogicalExpression' && right.operator === '??' && readOwnFieldName(right.right) === field;
  const value = removeAssertions(hasFallback ? right.left : right);
  const isParameter = value.type === 'Identifier' && value.name === parameter;
  return field && isParameter ? { field, guard: hasFallback ? 'nullish' : undefined } : undefined;
}

function removeAssertions(node: t.Node): t.Node {
  return node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion' || node.type === 'TSNonNullExpression'
    ? removeAssertions(node.expression)
    : node;
}

function readForwarding(statement: t.Node | undefined, parameters: string[]): Body['forwardsTo'] {
  if (statement?.type !== 'ExpressionStatement' && statement?.type !== 'ReturnStatement') return undefined;
  const call = statement.type === 'ReturnStatement' ? statement.argument : statement.expression;
  if (call?.type !== 'CallExpression' || !isMember(call.callee)) return undefined;
  const { object, property, computed } = call.callee;
  const name = keyName(property, computed);
  const args = call.arguments.map((argument) =>
    dottedName(argument.type === 'SpreadElement' ? argument.argument : argument),
  );
  const isOwn = object.type === 'ThisExpression' || object.type === 'Super';
  return name && isOwn && args.join() === parameters.join() ? { name, onSuper: object.type === 'Super' } : undefined;
}
