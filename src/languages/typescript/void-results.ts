// Tells whether the result of a call is handed to code that may count on its being void.
import type * as t from '@babel/types';
import { isCall, isFunction, isMember, keyName, readType } from './nodes';

/** Expressions whose value is, or may be, that of an operand. */
const TRANSPARENT = new Set([
  'ConditionalExpression',
  'LogicalExpression',
  'SequenceExpression',
  'AwaitExpression',
  'TSNonNullExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
]);

const VOID = /\b(void|undefined)\b/;

/** The call is `ancestors[depth]`. */
export function passesResultOn(text: string, ancestors: t.Node[], depth: number): boolean {
  while (TRANSPARENT.has(ancestors[depth - 1]?.type ?? '')) depth--;
  const user = ancestors[depth - 1];
  if (user?.type === 'VariableDeclarator' && user.id.type === 'Identifier')
    return VOID.test(readType(text, user.id.typeAnnotation)?.text ?? '');
  if (user?.type !== 'ReturnStatement' && user?.type !== 'ArrowFunctionExpression') return false;

  const functionDepth = ancestors.findLastIndex((node, index) => index < depth && isFunction(node));
  const returning = ancestors[functionDepth];
  const declared = returning && isFunction(returning) ? readType(text, returning.returnType) : undefined;
  return declared ? VOID.test(declared.text) : !discardsResults(ancestors[functionDepth - 1]);
}

/** Whether it is a call that ignores what its callback returns. */
function discardsResults(node: t.Node | undefined): boolean {
  return isCall(node) && isMember(node.callee) && keyName(node.callee.property) === 'forEach';
}
