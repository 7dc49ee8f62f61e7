// Reads which objects and properties a call of a well-known function is about.
import type * as t from '@babel/types';
import { perRecord } from '../../model/collections';
import { findShapeCall, type ShapeCall } from '../../model/shape-calls';
import type { SourceFile } from '../../model/source';
import { isMember, keyName } from './nodes';

export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

const readLastName = (node: t.Node): string => keyName(isMember(node) ? node.property : node) ?? '';

const renamedImports = perRecord(({ imports }: SourceFile) => {
  const renamed = imports.filter(({ local, imported }) => local !== imported);
  return new Map(renamed.map(({ local, imported }) => [local, imported]));
});

export function shapeCallOf({ callee }: Call, file?: SourceFile): ShapeCall | undefined {
  const name = readLastName(callee);
  if (isMember(callee)) return findShapeCall(name, readLastName(callee.object));
  return findShapeCall(name) ?? findShapeCall((file && renamedImports(file).get(name)) ?? '');
}

export function listInspectedObjects(call: Call, { object }: ShapeCall): t.Node[] {
  if (object === 'result') return [call];
  if (object === 'receiver') return isMember(call.callee) ? [call.callee.object] : [];
  if (object === 'any-argument') return call.arguments;
  return object === 'later-arguments' ? call.arguments.slice(1) : call.arguments.slice(0, 1);
}

export function listInspectedProperties(call: Call, { kind, object, isByName }: ShapeCall): string[] | undefined {
  const names = call.arguments[object === 'receiver' ? 0 : 1];
  // Without a list, MobX takes only what its decorators mark.
  if (kind === 'observes' && isByName && !names) return [];
  return isByName ? listPropertyNames(names) : undefined;
}

/** Whether a stub gets a function or a result, which the compiler holds to the member's type. */
export function givesImplementation(stub: Call, user: t.Node | undefined): boolean {
  const next = isMember(user) ? readLastName(user) : '';
  return stub.arguments.length > 2 || /^(mockImplementation|mockReturnValue|callsFake|returns|and$)/.test(next);
}

/** The properties that a string, an object's keys or a union of strings name. Undefined when that cannot be told. */
export function listPropertyNames(node: t.Node | undefined): string[] | undefined {
  const allOf = (lists: (string[] | undefined)[]): string[] | undefined =>
    lists.includes(undefined) ? undefined : lists.flatMap((names) => names ?? []);
  switch (node?.type) {
    case 'StringLiteral':
      return [node.value];
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis.map(({ value }) => value.raw) : undefined;
    case 'TSAsExpression':
    case 'TSTypeAssertion':
    case 'TSSatisfiesExpression':
      return listPropertyNames(node.expression);
    case 'TSLiteralType':
      return listPropertyNames(node.literal);
    case 'TSUnionType':
      return allOf(node.types.map(listPropertyNames));
    case 'ObjectExpression':
      return allOf(
        node.properties.map((entry) => {
          const name = entry.type === 'SpreadElement' ? undefined : keyName(entry.key, entry.computed);
          return name === undefined ? undefined : [name];
        }),
      );
    default:
      return undefined;
  }
}
