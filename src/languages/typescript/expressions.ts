import type * as t from '@babel/types';
import { type Expression, UNKNOWN } from '../../model/body';
import { namedType } from '../../model/java-types';
import { dottedName, isCall, isFunction, isMember, keyName, readType, spanOf, walk } from './nodes';

/** Local variables are resolved here. Any other name is left to the project index. */
export function expressionOf(text: string, node: t.Node, ancestors: t.Node[]): Expression {
  if (isMember(node)) {
    const name = keyName(node.property, node.computed);
    return name ? { kind: 'member', of: expressionOf(text, node.object, ancestors), name } : UNKNOWN;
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
      return localVariable(text, node, ancestors) ?? { kind: 'name', name: node.name };
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return expressionOf(text, node.expression, ancestors);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return typed(text, node.typeAnnotation) ?? UNKNOWN;
    case 'NewExpression': {
      const name = dottedName(node.callee);
      return name ? { kind: 'typed', type: namedType(name) } : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

function typed(text: string, annotation: t.Node | null | undefined): Expression | undefined {
  const type = readType(text, annotation);
  return type && { kind: 'typed', type };
}

export function variableExpression(text: string, variable: t.VariableDeclarator, ancestors: t.Node[]): Expression {
  if (variable.id.type !== 'Identifier') return UNKNOWN;
  return (
    typed(text, variable.id.typeAnnotation) ?? (variable.init ? expressionOf(text, variable.init, ancestors) : UNKNOWN)
  );
}

export function parameterTarget(parameter: t.Node): t.Node {
  if (parameter.type === 'TSParameterProperty') return parameterTarget(parameter.parameter);
  return parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
}

function binds(pattern: t.Node, name: string): boolean {
  if (pattern.type === 'Identifier') return pattern.name === name;
  let found = false;
  walk(pattern, (node) => void (found ||= node.type === 'Identifier' && node.name === name));
  return found;
}

function localVariable(text: string, use: t.Identifier, ancestors: t.Node[]): Expression | undefined {
  for (const [depth, scope] of [...ancestors.entries()].reverse()) {
    const parameters = isFunction(scope)
      ? scope.params
      : scope.type === 'CatchClause' && scope.param
        ? [scope.param]
        : [];
    const parameter = parameters.map(parameterTarget).find((target) => binds(target, use.name));
    if (parameter) return (parameter.type === 'Identifier' && typed(text, parameter.typeAnnotation)) || UNKNOWN;

    for (const statement of statementsOf(scope)) {
      if (statement?.type === 'FunctionDeclaration' && statement.id?.name === use.name) return UNKNOWN;
      const variables = statement?.type === 'VariableDeclaration' ? statement.declarations : [];
      const variable = variables.find((candidate) => binds(candidate.id, use.name));
      if (!variable) continue;
      // Following only earlier declarations keeps `const a = b, b = a` from looping.
      const isEarlier = spanOf(variable).end <= spanOf(use).start;
      return isEarlier ? variableExpression(text, variable, ancestors.slice(0, depth + 1)) : UNKNOWN;
    }
  }
  return undefined;
}

function statementsOf(scope: t.Node): (t.Node | null | undefined)[] {
  switch (scope.type) {
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return scope.body.map((statement) =>
        statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement,
      );
    case 'SwitchStatement':
      return scope.cases.flatMap((branch) => branch.consequent);
    case 'ForStatement':
      return [scope.init];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [scope.left];
    default:
      return [];
  }
}
