// Reads the keys of a file's object literals, which tell whether one can stand for a class.
import type * as t from '@babel/types';
import type { ObjectLiteral } from '../../model/class-uses';
import type { SourceFile } from '../../model/source';
import { isCall, isCast, isFunction, isMember, keyName, readType, spanOf, walk } from './nodes';
import { parseModule } from './parser';

export function readObjectLiterals({ path, text }: SourceFile): ObjectLiteral[] {
  const literals: ObjectLiteral[] = [];
  walk(parseModule(path, text).program, (node, ancestors) => {
    if (node.type !== 'ObjectExpression' || escapesTypeCheck(ancestors.at(-1))) return true;
    const members = node.properties.filter((entry) => entry.type !== 'SpreadElement');
    literals.push({
      keys: members.flatMap(({ key, computed }) => keyName(key, computed) ?? []),
      hasSpread: members.length < node.properties.length,
      declaredType: readType(text, findDeclaredType(ancestors))?.name,
      ...spanOf(node),
    });
    return true;
  });
  return literals;
}

/** Assertions, the console and `JSON.stringify` take a value of any type. */
const TAKES_ANYTHING = /^(to(Strict)?Equal|toMatchObject|(deep(Strict)?E|e)qual|eql|stringify|log)$/;

/** As in `{ run() {} } as unknown as Tasks`, or `expect(settings).toEqual({ host, port })`. */
function escapesTypeCheck(parent: t.Node | undefined): boolean {
  if (isCast(parent)) return /^TS(Any|Unknown|Never)Keyword$/.test(parent.typeAnnotation.type);
  return isCall(parent) && isMember(parent.callee) && TAKES_ANYTHING.test(keyName(parent.callee.property) ?? '');
}

/** The type that the code around an object literal demands of it, or of the array that holds it. */
function findDeclaredType(ancestors: t.Node[]): t.Node | null | undefined {
  const holder = ancestors.findLast(({ type }) => type !== 'ArrayExpression' && type !== 'ConditionalExpression');
  switch (holder?.type) {
    case 'VariableDeclarator':
      return holder.id.type === 'Identifier' ? holder.id.typeAnnotation : undefined;
    case 'TSSatisfiesExpression':
    case 'ClassProperty':
      return holder.typeAnnotation;
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return ancestors.findLast(isFunction)?.returnType;
    default:
      return undefined;
  }
}
