// Tells the declared type of what a Java call passes, where the source shows it.
import type { Expression, Passed } from '../../../model/body';
import { classAt, enclosingClasses } from '../../../model/declarations';
import { erasureOf, namedType } from '../../../model/java-types';
import type { ClassModel, TypeRef } from '../../../model/source';
import type { Scope } from '../../../project/index/names';
import type { Use } from '../../../project/index/receivers';
import type { Project } from '../../../project/project';

/** Methods of the JDK that name the primitive which they return. */
const CONVERSION =
  /^parse(Boolean|Byte|Short|Int|Long|Float|Double)$|^(boolean|byte|char|short|int|long|float|double)Value$/;

export function declaredTypeOf(expression: Passed, { file, start }: Use, project: Project): TypeRef | undefined {
  if (expression.kind === 'typed') return expression.type;
  if (expression.kind !== 'name' && expression.kind !== 'member' && expression.kind !== 'call') return undefined;
  const { name } = expression;
  const of = expression.kind === 'name' ? undefined : expression.of;
  const holders = of
    ? [project.receivers.classOfExpression(of, file, start)]
    : listClassesInScope(name, { file, owner: classAt(file, start) }, project);
  for (const holder of holders) {
    const types = typeof holder === 'object' ? typesOfMember(holder, expression, project) : [];
    const [first] = types;
    if (first) return types.every((type) => erasureOf(type) === erasureOf(first)) ? first : undefined;
  }
  const [, parsed, unboxed] = expression.kind === 'call' ? (CONVERSION.exec(name) ?? []) : [];
  const primitive = parsed?.toLowerCase() ?? unboxed;
  return primitive ? namedType(primitive) : undefined;
}

function typesOfMember(
  holder: ClassModel,
  use: Extract<Expression, { name: string }>,
  { hierarchy }: Project,
): (TypeRef | undefined)[] {
  if (use.kind !== 'call') return [hierarchy.findField(holder, use.name)?.type];
  return hierarchy
    .findMethods(holder, use.name)
    .filter(({ parameters }) => parameters.length === use.arity || parameters.at(-1)?.isRest)
    .map(({ returnType }) => returnType);
}

function listClassesInScope(name: string, scope: Scope, project: Project): (ClassModel | undefined)[] {
  const imports = scope.file.imports.filter(
    ({ modifier, imported }) => modifier === 'static' && [name, '*'].includes(imported),
  );
  return [...enclosingClasses(scope.owner), ...imports.map(({ module }) => project.names.resolveClass(module, scope))];
}
