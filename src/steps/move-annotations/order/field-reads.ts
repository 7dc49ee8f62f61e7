// Tells which fields a method reads, also through the code that Lombok writes or by handing out its object.
import type { Target } from '../../../model/body';
import { addTo, perRecord, unique } from '../../../model/collections';
import { fieldNamed, isJava, isStatic, methodsNamed } from '../../../model/declarations';
import type { ClassModel, Field, Method } from '../../../model/source';
import { passesThisOn } from '../../../project/index/returns-this';
import type { Project } from '../../../project/project';
import { findLombokAnnotation, lombokGetterOf } from '../../shared/lombok';
import { findClassesCreatedIn } from './producers';

/** Lombok's annotations for the methods that read every field. */
const METHODS_READING_ALL_FIELDS: Record<string, string[]> = {
  toString: ['ToString', 'Data'],
  equals: ['EqualsAndHashCode', 'Data'],
  hashCode: ['EqualsAndHashCode', 'Data'],
};

/** Of the class's own fields, those that the method reads if it runs on an instance or is given one. */
export function findFieldsRead(method: Method, owner: ClassModel, project: Project): Field[] {
  const body = method.body();
  if (!body) return [];
  return [
    ...[...body.uses].flatMap((name) => fieldNamed(owner, name) ?? []),
    ...listCallsOnInstance(method, owner, project).flatMap((name) => findFieldsReadByLombok(name, owner, project)),
  ];
}

/**
 * The names of the class's methods that `method` may call on an instance of the class. For a class `Shop` that has a
 * `getConfig`, the first call counts, and the second does not if `settings` is of an unrelated class of the project:
 *
 *     getConfig();
 *     settings.getConfig();
 */
export function listCallsOnInstance(method: Method, owner: ClassModel, project: Project): string[] {
  const { calls = [], accesses = [] } = method.body() ?? {};
  const mayBeOnInstance = (name: string): boolean => {
    const uses = accesses.filter((access) => access.isCall && access.name === name);
    return uses.length === 0 || uses.some(({ target }) => mayBeInstanceOf(target, method, owner, project));
  };
  const isMember = (name: string): boolean =>
    fieldsByLombokMethod(project)(owner).has(name) ||
    project.hierarchy.relatives(owner).some((relative) => methodsNamed(relative, name).length > 0);
  return unique(calls.map(({ name }) => name)).filter((name) => isMember(name) && mayBeOnInstance(name));
}

function mayBeInstanceOf(target: Target, method: Method, owner: ClassModel, { hierarchy, names }: Project): boolean {
  if (target.kind === 'new') return false;
  const field = target.kind === 'name' ? hierarchy.findField(method.owner, target.name) : undefined;
  const type = target.kind === 'typed' ? target.type : field?.type;
  const declared = type && names.resolveClass(type.name, field ?? method);
  // A library's type, or a type variable, may be one of the class's supertypes.
  return !declared || hierarchy.relatives(owner).includes(declared);
}

export const listFieldsAssignedBy = (method: Method): Field[] =>
  [...(method.body()?.writes ?? [])].flatMap((name) => fieldNamed(method.owner, name) ?? []);

/** The fields that a method of that name reads, if Lombok writes it: a getter, `toString`, `equals` or `hashCode`. */
export const findFieldsReadByLombok = (methodName: string, owner: ClassModel, project: Project): Field[] =>
  fieldsByLombokMethod(project)(owner).get(methodName) ?? [];

/** Whether other code gets hold of the object: as `this`, or as the outer instance of an inner class. */
export function handsOutThis(method: Method, project: Project): boolean {
  const body = method.body();
  if (!body || !isJava(method) || isStatic(method)) return false;
  const isInner = (named: ClassModel): boolean =>
    named.kind === 'class' &&
    !isStatic(named) &&
    !!named.outer &&
    project.hierarchy.isSubtype(method.owner, named.outer);
  return passesThisOn(method, project) || findClassesCreatedIn(method, project).some(isInner);
}

/** The fields by the name of each method of Lombok's that reads them. */
const fieldsByLombokMethod = perRecord((project: Project) =>
  perRecord((owner: ClassModel): Map<string, Field[]> => {
    const readers = new Map<string, Field[]>();
    if (!isJava(owner)) return readers;
    for (const [name, annotations] of Object.entries(METHODS_READING_ALL_FIELDS))
      if (annotations.some((annotation) => findLombokAnnotation(owner, annotation, project)))
        readers.set(name, [...owner.fields]);
    for (const field of owner.fields) {
      const getter = lombokGetterOf(field, project);
      if (getter) addTo(readers, getter.name, field);
    }
    return readers;
  }),
);
