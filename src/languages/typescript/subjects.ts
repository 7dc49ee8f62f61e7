// Finds all that an expression may be at run time, through casts, variables and a container's `get`.
import type * as t from '@babel/types';
import type { Expression } from '../../model/body';
import { expressionOf, instanceOf, readTypedExpression } from './expressions';
import { findIteratedCollection } from './iterated-collections';
import { isCall, isCast, isMember, keyName, spanOf } from './nodes';
import { readParameterExpression } from './passed-objects';
import { type Binding, findBinding, withoutExport } from './scopes';

const RESOLVES = /^(get|getAsync|getNamed|getTagged|resolve|inject|createStubInstance)$/;
const RESOLVES_ALL = /^(getAll\w*|getMany|resolveAll)$/;

/** How many variables to follow: each may stand for several others. */
const MAX_HOPS = 4;

/**
 * All that an expression may be. The list may hold too much, so it can be a reason to leave a field but never to rename
 * anything. With `isDeep`, what an object or array literal holds counts too.
 */
export function listSubjects(text: string, root: t.Node, scopes: t.Node[], isDeep = false): Expression[] {
  const visit = (node: t.Node, ancestors: t.Node[], hops: number): Expression[] => {
    const visitAll = (nodes: (t.Node | null)[]): Expression[] =>
      nodes.flatMap((inner) => (inner ? visit(inner, ancestors, hops) : []));
    // `{ run() {} } as unknown as Tasks` is no instance, whatever its type says.
    if (isCast(node) && isObjectLiteral(node)) return visitAll([node.expression]);
    if (isCast(node)) {
      const castTo = readTypedExpression(text, node.typeAnnotation);
      return castTo ? [...visitAll([node.expression]), castTo] : visitAll([node.expression]);
    }
    switch (node.type) {
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
        return visitAll([node.expression]);
      case 'AwaitExpression':
        return visitAll([node.argument]);
      case 'ConditionalExpression':
        return visitAll([node.consequent, node.alternate]);
      case 'LogicalExpression':
        return visitAll([node.left, node.right]);
      case 'ArrayExpression':
        return isDeep ? visitAll(node.elements) : [];
      case 'ObjectExpression':
        return isDeep
          ? visitAll(node.properties.map((entry) => (entry.type === 'ObjectProperty' ? entry.value : null)))
          : [];
    }

    const binding = node.type === 'Identifier' ? findBinding(node.name, ancestors) : undefined;
    const value = binding && findEarlierInitializer(binding, node);
    if (binding && value && isObjectLiteral(value) && isConstant(binding) && hops < MAX_HOPS)
      return visit(value, binding.ancestors, hops + 1);

    const whole = expressionOf(text, node, ancestors);
    const own = [whole, ...listClassesAskedOfContainer(text, node, RESOLVES)];
    if (hops >= MAX_HOPS) return own;
    if (isDeep) own.push({ kind: 'element', of: whole }, ...listClassesAskedOfContainer(text, node, RESOLVES_ALL));
    if (isMember(node) && whole.kind === 'element') return [...own, ...visitItems(node.object, ancestors, hops + 1)];

    const collection = binding && findIteratedCollection(binding);
    if (collection) return [...own, ...visitItems(collection.node, collection.ancestors, hops + 1)];
    const parameter = binding && readParameterExpression(binding);
    if (parameter) return [...own, parameter];
    return binding && value ? [...own, ...visit(value, binding.ancestors, hops + 1)] : own;
  };

  /** The items of a collection without a declared type, such as `[cart, order]` or `container.getAll(Cart)`. */
  const visitItems = (node: t.Node, ancestors: t.Node[], hops: number): Expression[] => {
    if (node.type === 'ArrayExpression')
      return node.elements.flatMap((item) => (item ? visit(item, ancestors, hops) : []));
    const binding = node.type === 'Identifier' && hops < MAX_HOPS ? findBinding(node.name, ancestors) : undefined;
    const value = binding && findEarlierInitializer(binding, node);
    return binding && value
      ? visitItems(value, binding.ancestors, hops + 1)
      : listClassesAskedOfContainer(text, node, RESOLVES_ALL);
  };
  return visit(root, scopes, 0);
}

const isObjectLiteral = (node: t.Node): boolean =>
  isCast(node) ? isObjectLiteral(node.expression) : node.type === 'ObjectExpression';

function isConstant({ node, ancestors }: Binding): boolean {
  const scope = ancestors.at(-1);
  const statements = scope?.type === 'Program' || scope?.type === 'BlockStatement' ? scope.body.map(withoutExport) : [];
  return statements.some(
    (statement) =>
      statement.type === 'VariableDeclaration' &&
      statement.kind === 'const' &&
      statement.declarations.some((variable) => variable === node),
  );
}

/** The class that a container is asked for, if the node is such a call. */
function listClassesAskedOfContainer(text: string, node: t.Node, methods: RegExp): Expression[] {
  if (!isCall(node) || !isMember(node.callee) || !methods.test(keyName(node.callee.property) ?? '')) return [];
  const named = [
    node.arguments[0] && instanceOf(node.arguments[0]),
    readTypedExpression(text, node.typeParameters?.params[0]),
  ];
  return named.flatMap((expression) => expression ?? []);
}

/** The initializer of a variable that is declared before the use. */
function findEarlierInitializer({ node }: Binding, use: t.Node): t.Node | undefined {
  const isEarlier =
    node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && spanOf(node).end <= spanOf(use).start;
  return (isEarlier && node.init) || undefined;
}
