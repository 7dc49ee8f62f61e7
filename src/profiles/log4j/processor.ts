// Tells which setters the annotation processor of a module's Log4j 2 accepts.
import type { Answer } from '../../model/answer';
import { annotationNamed, argumentOf, isPublic, itemsOf, methodsNamed } from '../../model/declarations';
import { capitalize } from '../../model/names';
import type { Field, Method, TypeRef } from '../../model/source';
import { testFrameworkVersion } from '../../project/builds/framework-versions';
import { LOG4J } from '../../project/builds/frameworks';
import { isBefore } from '../../project/builds/versions';
import type { Project } from '../../project/project';
import type { Injection } from '../shared/profile';
import { isLog4j } from './annotations';

/** The processors of 2.25 and of Log4j 3 take `withX` for a public setter, but that of 2.26 wants `setX`. */
export function rejectsWithSetters({ file }: Field, { builds }: Project): boolean {
  const wantsSet = (version: string): boolean => !isBefore(version, '2.26') && isBefore(version, '3');
  return testFrameworkVersion(LOG4J, file.path, builds, wantsSet) === 'yes';
}

/** The processor strips any leading "is", so it wants `setSuer` for `issuer`, and `set_size` for `_size`. */
export const nameSetterAsProcessor = ({ name }: Field): string => `set${capitalize(name.replace(/^is/, ''))}`;

/** Whether the processor fails the build for want of this field's setter. Unknown where the build names no version. */
export function processorRejects({ field, profile, uses, project }: Injection): Answer {
  const isChecked = profile.id === 'log4j2' && uses.some(({ origin }) => isLog4j(origin, 'PluginBuilderAttribute'));
  if (!isChecked || isSuppressedForProcessor(field, project)) return 'no';
  const name = nameSetterAsProcessor(field);
  const names = rejectsWithSetters(field, project) ? [name] : [name, name.replace('set', 'with')];
  const hasSetter = names
    .flatMap((candidate) => methodsNamed(field.owner, candidate))
    .some((method) => isPublic(method) && method.parameters.length === 1 && returnsAssignableType(method, project));
  if (hasSetter) return 'no';
  return testFrameworkVersion(LOG4J, field.file.path, project.builds, (version) => !isBefore(version, '2.25'));
}

function isSuppressedForProcessor(field: Field, project: Project): boolean {
  const warnings = itemsOf(argumentOf(annotationNamed(field, 'SuppressWarnings'), 'value'));
  return warnings.some((warning) => project.evaluate(warning, field).string === 'log4j.public.setter');
}

/** In `Builder<B extends Builder<B>>`, `B`, `Builder<B>` and the raw type are assignable to it. `Builder<?>` is not. */
export function returnsAssignableType(method: Method, project: Project): boolean {
  const { returnType, owner } = method;
  if (!returnType || returnType.dimensions > 0) return false;
  const variable = [...method.typeParameters, ...owner.typeParameters].find(({ name }) => name === returnType.name);
  const type = variable?.bound ?? returnType;
  const returned = project.names.resolveClass(type.name, method);
  if (!returned || !project.hierarchy.isSubtype(returned, owner)) return false;
  if (owner.typeParameters.length === 0) return true;
  const isRaw = type.args.length === 0 && returned.typeParameters.length > 0;
  return isRaw || (returned === owner && passesOwnVariables(type, method));
}

function passesOwnVariables({ args }: TypeRef, { owner, typeParameters }: Method): boolean {
  const isHiddenByMethod = (name: string): boolean => typeParameters.some((variable) => variable.name === name);
  return owner.typeParameters.every(({ name }, index) => args[index]?.text === name && !isHiddenByMethod(name));
}
