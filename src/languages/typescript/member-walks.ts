// Reads the code that goes through all members of an object, and what it does with one that is no method.
import type * as t from '@babel/types';
import { LISTS_MEMBERS, type MemberWalk } from '../../model/class-uses';
import { compactCode } from '../../model/patterns';
import type { SourceFile } from '../../model/source';
import { readCall, readLastName } from './handovers';
import { isCall, isCast, isFunction, isMember, sourceOf, walk } from './nodes';
import { parseModule } from './parser';
import { findBinding } from './scopes';

export function readMemberWalks({ path, text }: SourceFile): MemberWalk[] {
  const walks: MemberWalk[] = [];
  walk(parseModule(path, text).program, (node, ancestors) => {
    if (!isCall(node) || !LISTS_MEMBERS.includes(readLastName(node.callee))) return true;
    // The loop is in the same function as the call or, outside any function, in the same statement.
    const depth = Math.max(1, ancestors.findLastIndex(isFunction));
    const scope = ancestors[depth] ?? node;
    const handover = readCall(text, node, ancestors);
    walks.push({
      ...handover,
      // A loop may step to the prototype after the call: `for (let at = object; at; at = Object.getPrototypeOf(at))`.
      reachesPrototype: handover.reachesPrototype || /=\w+\.getPrototypeOf\(/.test(compactCode(sourceOf(text, scope))),
      handling: readHandling(text, scope, ancestors.slice(0, depth)),
    });
    return true;
  });
  return walks;
}

function readHandling(text: string, scope: t.Node, around: t.Node[]): MemberWalk['handling'] {
  let isTested = false;
  let isCopied = false;
  let isUsedAsMethod = false;
  walk(scope, (node, ancestors) => {
    const tested = findTestedValue(node);
    isTested ||= !!tested && isWalkedMember(tested, [...around, ...ancestors]);
    isCopied ||= copiesMember(text, node);
    isUsedAsMethod ||= isMember(node) && /^(value|bind|apply)$/.test(readLastName(node));
    return true;
  });
  if (isTested) return 'filters';
  return isCopied && !isUsedAsMethod ? 'copies' : 'unchecked';
}

/** What `typeof`, `instanceof Function` or `isFunction` tests, or the `descriptor.value` that is tested for being there. */
function findTestedValue(node: t.Node): t.Node | undefined {
  if (node.type === 'UnaryExpression') return /^(typeof|!)$/.test(node.operator) ? node.argument : undefined;
  if (node.type === 'IfStatement') return node.test;
  if (node.type === 'BinaryExpression') return node.operator === 'instanceof' ? node.left : undefined;
  return isCall(node) && readLastName(node.callee) === 'isFunction' ? node.arguments[0] : undefined;
}

/** `prototype[key]` or `descriptor.value`, also through a variable. */
function isWalkedMember(node: t.Node, ancestors: t.Node[]): boolean {
  const isRead = (value: t.Node): boolean =>
    isMember(value) && (value.computed || /^(value|set)$/.test(readLastName(value)));
  const plain = withoutCasts(node);
  if (plain.type !== 'Identifier') return isRead(plain);
  const variable = findBinding(plain.name, ancestors)?.node;
  if (variable?.type !== 'VariableDeclarator') return false;
  if (variable.id.type !== 'Identifier') return plain.name === 'value';
  return !!variable.init && isRead(withoutCasts(variable.init));
}

/** `into.prototype[key] = from.prototype[key]`, or `defineProperty` with the descriptor as it is. */
function copiesMember(text: string, node: t.Node): boolean {
  if (node.type === 'AssignmentExpression')
    return [node.left, node.right].map(withoutCasts).every((side) => isMember(side) && side.computed);
  if (!isCall(node) || !/^(defineProperty|defineProperties|create)$/.test(readLastName(node.callee))) return false;
  const descriptor = node.arguments.at(-1);
  return (
    !!descriptor && (descriptor.type === 'Identifier' || sourceOf(text, descriptor).includes('OwnPropertyDescriptor'))
  );
}

const withoutCasts = (node: t.Node): t.Node =>
  isCast(node) || node.type === 'TSNonNullExpression' ? withoutCasts(node.expression) : node;
