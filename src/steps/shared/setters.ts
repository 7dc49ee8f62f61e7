// Finds a field's setters, and tells whether they do more than assign it.
import type { Rejected } from '../../model/body';
import { addTo, perRecord, unique } from '../../model/collections';
import { textOf } from '../../model/comments';
import { fieldNamed, isDeprecated, isJava, isPublic, isStatic, methodsNamed } from '../../model/declarations';
import { boxType, typeKey } from '../../model/java-types';
import { NAME_CHARACTER, properSetterNames, propertyOfSetter, setterNamesOf } from '../../model/names';
import type { ClassModel, Field, Method } from '../../model/source';
import { returnsThis } from '../../project/index/returns-this';
import type { Project } from '../../project/project';

export const takesOneValue = (method: Method): boolean =>
  method.kind === 'method' && !isStatic(method) && method.parameters.length === 1;

/** A deprecated method that only calls its new name. It is nobody's setter. */
export function isForwarder(method: Method): boolean {
  if (!isDeprecated(method)) return false;
  const body = method.body();
  return !body || (body.statements.length === 1 && !!body.forwardsTo && !body.forwardsTo.onSuper);
}

/** Whether, after its first statements, a method at most returns the object. */
export function endsPlainly(method: Method, project: Project, statements = 1): boolean {
  const body = method.body();
  const last = body?.returns.at(-1);
  if (!body || body.statements.length > statements + 1) return false;
  if (body.statements.length === statements) return true;
  if (!last || last.start !== body.statements[statements]?.start) return false;
  return !last.value || returnsThis(last, method.owner, project);
}

/** Whether calling the method is the same as assigning the field, given that it is never passed what is `rejected`. */
export function isPlainSetter(method: Method, field: Field, project: Project, rejected?: Rejected): boolean {
  const [parameter] = method.parameters;
  const body = method.body();
  const checked = body?.checkedStore;
  if (checked?.field === field.name)
    return (rejected === 'empty' || rejected === checked.rejects) && endsPlainly(method, project, checked.statements);
  if (body?.assignment?.field !== field.name || !parameter || parameter.initializer) return false;
  // `Integer.valueOf(text)` parses, where `Integer.valueOf(number)` only boxes.
  const converts =
    body.calls.some(({ name }) => name === 'valueOf') &&
    typeKey(parameter.type && boxType(parameter.type)) !== typeKey(field.type && boxType(field.type));
  return !converts && !method.modifiers.has('async') && !method.modifiers.has('*') && endsPlainly(method, project);
}

const settersByField = perRecord((owner: ClassModel) => {
  const setters = new Map<string, Method[]>();
  for (const method of owner.methods.filter(takesOneValue)) {
    const field = fieldAssignedBy(method);
    if (field) addTo(setters, field.name, method);
  }
  return setters;
});

/** A name before `=`, or before a comment or a parenthesis that may stand in between. */
const ASSIGNED_NAME = new RegExp(`(?<!${NAME_CHARACTER})${NAME_CHARACTER}+(?=\\s*[=/)])`, 'g');

/** Spares parsing the body of every `findOrder(long id)` of a service, to learn that it is no setter. */
function mayAssignField({ file, owner, bodySpan }: Method): boolean {
  const names = (bodySpan && textOf(file, bodySpan).match(ASSIGNED_NAME)) ?? [];
  return names.some((name) => fieldNamed(owner, name));
}

/** The one field that a method stores its parameter in, as it is or after some work. */
export function fieldAssignedBy(method: Method): Field | undefined {
  const isNamedSetter = !!propertyOfSetter(method.name);
  if (!isNamedSetter && isJava(method) && !mayAssignField(method)) return undefined;
  const body = method.body();
  if (body?.assignment && (isNamedSetter || body.statements.length <= 2))
    return fieldNamed(method.owner, body.assignment.field);
  const [written, ...others] = isNamedSetter ? (body?.writes ?? []) : [];
  const field = written && others.length === 0 ? fieldNamed(method.owner, written) : undefined;
  return typeKey(field?.type) === typeKey(method.parameters[0]?.type) ? field : undefined;
}

/** The class's own setters of a field, found by what they assign or by their name. The likeliest comes first. */
export function settersOf(field: Field): Method[] {
  const named = setterNamesOf(field.name)
    .flatMap((name) => methodsNamed(field.owner, name))
    .filter((method) => takesOneValue(method) && (fieldAssignedBy(method) ?? field) === field && !isForwarder(method));
  const rank = (method: Method): number =>
    (isDeprecated(method) ? 4 : 0) +
    (isPublic(method) ? 0 : 2) +
    (properSetterNames(field.name).includes(method.name) ? 0 : 1);
  return unique([...(settersByField(field.owner).get(field.name) ?? []), ...named])
    .filter((method) => isJava(method) || method.bodySpan || method.modifiers.has('abstract'))
    .sort((a, b) => rank(a) - rank(b) || a.start - b.start);
}
