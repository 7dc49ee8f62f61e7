import type * as t from '@babel/types';
import type { Reference } from '../../model/body';
import type { SourceFile } from '../../model/source';
import { expressionOf } from './expressions';
import { isCall, isFunction, isMember, keyName, readType, spanOf, walk } from './nodes';
import { parseModule } from './parser';

export function typeScriptReferences(file: SourceFile, name: string): Reference[] {
  const { text } = file;
  const references: Reference[] = [];
  const declared = new Set(file.classes.flatMap((owner) => owner.methods.map((method) => method.nameSpan.start)));
  walk(parseModule(file.path, text).program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    const span = spanOf(node);
    if (keyName(node) !== name || !parent || declared.has(span.start)) return true;
    if (isMember(parent) && parent.property === node && keyName(node, parent.computed)) {
      const quote = node.type === 'StringLiteral' ? 1 : 0;
      references.push({
        start: span.start + quote,
        end: span.end - quote,
        kind: 'call',
        receiver: expressionOf(text, parent.object, ancestors),
        returnedAsVoid: isReturnedAsVoid(text, ancestors),
      });
    } else if ('key' in parent && parent.key === node) {
      references.push({ ...span, kind: ancestors.at(-2)?.type === 'ObjectPattern' ? 'text' : 'key' });
    } else if (node.type === 'StringLiteral') references.push({ ...span, kind: 'text' });
    return false;
  });
  return references;
}

function isReturnedAsVoid(text: string, ancestors: t.Node[]): boolean {
  const [user, call] = ancestors.slice(-3);
  if (!isCall(call) || (user?.type !== 'ReturnStatement' && user?.type !== 'ArrowFunctionExpression')) return false;
  return /^(void|undefined|Promise<void>)$/.test(
    readType(text, ancestors.findLast(isFunction)?.returnType)?.text ?? '',
  );
}
