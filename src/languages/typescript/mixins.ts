// Finds the classes whose members a declaration file must spell out, because an exported type has no name for them.
import type * as t from '@babel/types';
import type { Expression } from '../../model/body';
import { perRecord } from '../../model/collections';
import { namedType } from '../../model/java-types';
import { dottedName, isFunction, walk } from './nodes';
import { findBinding, withoutExport } from './scopes';

/**
 * The classes whose members tsc spells out for an exported class without a name: the class itself, and those that the
 * type of its base names. Here that is `Cart`:
 *
 *     export const audited = <T extends Constructor<Cart>>(Base: T) => class extends Base {};
 */
export function listBasesOfMixin(node: t.Class, ancestors: t.Node[]): Expression[] {
  const [program, statement] = ancestors;
  const maker = ancestors.findLast(isFunction);
  const isNameless = maker ? !maker.returnType && maker.type !== 'ClassMethod' : node.type === 'ClassExpression';
  if (!isNameless || !program || !statement || !isExported(statement, program)) return [];

  const parameter = node.superClass?.type === 'Identifier' && findBinding(node.superClass.name, ancestors)?.node;
  const declared = parameter && parameter.type === 'Identifier' ? parameter.typeAnnotation : undefined;
  const variables = maker?.typeParameters?.type === 'TSTypeParameterDeclaration' ? maker.typeParameters.params : [];
  const definitionOf = (name: string): t.Node | null | undefined =>
    variables.find((variable) => variable.name === name)?.constraint ?? readTypeAliases(program).get(name);

  const names = new Set(declared ? listTypeNames(declared) : []);
  for (const name of names) for (const inner of listTypeNames(definitionOf(name))) names.add(inner);
  return [{ kind: 'this' }, ...[...names].map((name): Expression => ({ kind: 'typed', type: namedType(name) }))];
}

const statementsOf = (program: t.Node): t.Statement[] => (program.type === 'Program' ? program.body : []);

const readListedExports = perRecord((program: t.Node): Set<string> => {
  const locals = statementsOf(program).flatMap((statement): t.Node[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration];
    const specifiers = statement.type === 'ExportNamedDeclaration' ? statement.specifiers : [];
    return specifiers.flatMap((specifier) => (specifier.type === 'ExportSpecifier' ? specifier.local : []));
  });
  return new Set(locals.flatMap((local) => dottedName(local) ?? []));
});

function isExported(statement: t.Node, program: t.Node): boolean {
  if (withoutExport(statement) !== statement) return true;
  const declared = statement.type === 'VariableDeclaration' ? statement.declarations[0] : statement;
  const name = declared && 'id' in declared && declared.id ? dottedName(declared.id) : undefined;
  return !!name && readListedExports(program).has(name);
}

const readTypeAliases = perRecord((program: t.Node): Map<string, t.Node> => {
  const aliases = statementsOf(program)
    .map(withoutExport)
    .filter((statement) => statement.type === 'TSTypeAliasDeclaration');
  return new Map(aliases.map(({ id, typeAnnotation }) => [id.name, typeAnnotation]));
});

export function listTypeNames(type: t.Node | null | undefined): string[] {
  const names: string[] = [];
  if (!type) return names;
  walk(type, (node) => {
    if (node.type === 'TSTypeReference') names.push(dottedName(node.typeName) ?? '');
    if (node.type === 'TSTypeQuery') names.push(dottedName(node.exprName) ?? '');
    return true;
  });
  return names;
}
