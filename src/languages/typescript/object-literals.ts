// Reads the keys of a file's object literals, which tell whether one can stand for a class.
import type * as t from '@babel/types';
import type { ObjectLiteral } from '../../model/class-uses';
import type { SourceFile } from '../../model/source';
import { isCast, isFunction, keyName, readType, spanOf, walk } from './nodes';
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

/** As in `{ run() {} } as unknown as Tasks`. */
const escapesTypeCheck = (parent: t.Node | undefined): boolean =>
  isCast(parent) && /^TS(Any|Unknown|Never)Keyword$/.test(parent.typeAnnotation.type);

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
