// Finds the declaration that a local name refers to.
import type * as t from '@babel/types';
import { perRecord } from '../../model/collections';
import { isFunction, walk } from './nodes';

export interface Binding {
  /** A parameter without its default, a variable's declarator, or a function. */
  node: t.Node;
  /** From the root to the scope that declares it. */
  ancestors: t.Node[];
}

export function findBinding(name: string, ancestors: t.Node[]): Binding | undefined {
  for (let depth = ancestors.length - 1; depth >= 0; depth--) {
    const scope = ancestors[depth];
    const node = scope && isScope(scope) ? readDeclarations(scope).get(name) : undefined;
    if (node) return { node, ancestors: ancestors.slice(0, depth + 1) };
  }
  return undefined;
}

export function parameterTarget(parameter: t.Node): t.Node {
  if (parameter.type === 'TSParameterProperty') return parameterTarget(parameter.parameter);
  return parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
}

/** What a statement declares, whether or not it also exports it. */
export function withoutExport(statement: t.Node): t.Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return isExport && statement.declaration ? statement.declaration : statement;
}

const BLOCKS = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
]);

const isScope = (node: t.Node): boolean => BLOCKS.has(node.type) || isFunction(node);

const readDeclarations = perRecord((scope: t.Node): Map<string, t.Node> => {
  const declarations = new Map<string, t.Node>();
  const declare = (pattern: t.Node, node: t.Node): void => {
    for (const name of listNamesInPattern(pattern)) if (!declarations.has(name)) declarations.set(name, node);
  };
  for (const parameter of listParameters(scope).map(parameterTarget)) declare(parameter, parameter);
  for (const statement of statementsOf(scope).map(withoutExport)) {
    if (statement.type === 'FunctionDeclaration' && statement.id) declare(statement.id, statement);
    if (statement.type === 'VariableDeclaration')
      for (const variable of statement.declarations) declare(variable.id, variable);
  }
  return declarations;
});

function listParameters(scope: t.Node): t.Node[] {
  if (isFunction(scope)) return scope.params;
  return scope.type === 'CatchClause' && scope.param ? [scope.param] : [];
}

function listNamesInPattern(pattern: t.Node): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  const names: string[] = [];
  walk(pattern, (node) => {
    if (node.type === 'Identifier') names.push(node.name);
    return node.type !== 'TSTypeAnnotation';
  });
  return names;
}

function statementsOf(scope: t.Node): t.Node[] {
  switch (scope.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return scope.body;
    case 'SwitchStatement':
      return scope.cases.flatMap((branch) => branch.consequent);
    case 'ForStatement':
      return scope.init ? [scope.init] : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [scope.left];
    default:
      return [];
  }
}
