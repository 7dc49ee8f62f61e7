// Finds the array or set whose items a variable stands for, one after another.
import type * as t from '@babel/types';
import { VISITS_ITEMS } from '../../model/items';
import { isCall, isFunction, isMember, keyName } from './nodes';
import { type Binding, parameterTarget } from './scopes';

/** For the variable of a `for…of`, and for the first parameter of a callback such as that of `forEach`. */
export function findIteratedCollection({
  node,
  ancestors,
}: Binding): { node: t.Node; ancestors: t.Node[] } | undefined {
  const [call, scope] = [ancestors.at(-2), ancestors.at(-1)];
  const around = ancestors.slice(0, -1);
  if (scope?.type === 'ForOfStatement')
    return node.type === 'VariableDeclarator' && node.id.type === 'Identifier'
      ? { node: scope.right, ancestors: around }
      : undefined;
  if (!scope || !isFunction(scope) || !isCall(call) || !isMember(call.callee)) return undefined;
  const [first] = scope.params;
  const isItem = node.type === 'Identifier' && first && parameterTarget(first) === node && call.arguments[0] === scope;
  return isItem && VISITS_ITEMS.test(keyName(call.callee.property) ?? '')
    ? { node: call.callee.object, ancestors: around }
    : undefined;
}
