// Finds the declarations of a method across a hierarchy, and tells who else can see them.
import { collectReachable, perRecord, unique } from '../../model/collections';
import {
  enclosingClasses,
  isJava,
  isMarkedOverride,
  isPrivate,
  isPublic,
  methodsNamed,
} from '../../model/declarations';
import { erasureOf, namedType } from '../../model/java-types';
import { simpleName, wordPattern } from '../../model/names';
import type { ClassModel, Method, TypeRef } from '../../model/source';
import type { Project } from '../../project/project';

/** Library types that declare no setter. */
const WITHOUT_SETTERS =
  /^(Serializable|Cloneable|Comparable|Runnable|Callable|(Auto)?Closeable|Iterable|Supplier|Consumer|Function|Predicate|Builder|InitializingBean|DisposableBean)$/;

/** Whether one of the methods overrides the other, given that their classes are related. */
export function haveSameSignature(one: Method, other: Method): boolean {
  if (!isJava(one)) return true;
  const isVariable = (method: Method, index: number): boolean =>
    [...method.typeParameters, ...method.owner.typeParameters].some(
      ({ name }) => name === method.parameters[index]?.type?.name,
    );
  return (
    one.parameters.length === other.parameters.length &&
    one.parameters.every(
      ({ type }, index) =>
        erasureOf(type) === erasureOf(other.parameters[index]?.type) ||
        (one.owner !== other.owner && (isVariable(one, index) || isVariable(other, index))),
    )
  );
}

/** The declarations that must change together with a method: all of its name, or only its overrides. */
export function familyOf(method: Method, project: Project, members: 'overloads' | 'overrides'): Method[] {
  return collectReachable([method], (known) =>
    project.hierarchy
      .certainRelatives(known.owner)
      .flatMap((relative) => methodsNamed(relative, method.name))
      .filter((other) => other.kind === 'method' && (members === 'overloads' || haveSameSignature(known, other))),
  );
}

export function findOverriddenMethods(method: Method, project: Project): Method[] {
  return project.hierarchy
    .ancestors(method.owner)
    .flatMap((ancestor) => methodsNamed(ancestor, method.name))
    .filter((inherited) => !isPrivate(inherited) && haveSameSignature(method, inherited));
}

export function findOverridingMethods(method: Method, project: Project): Method[] {
  if (isPrivate(method)) return [];
  return project.hierarchy
    .subclasses(method.owner)
    .flatMap((subclass) => methodsNamed(subclass, method.name))
    .filter((other) => haveSameSignature(method, other));
}

const hasMarkedOverride = perRecord((owner: ClassModel): boolean => owner.methods.some(isMarkedOverride));

/**
 * A supertype outside the project that may declare the method. It is `certain` if the method is marked as an override.
 */
export function findUnseenDeclaration(
  method: Method,
  project: Project,
): { type: TypeRef; certain: boolean } | undefined {
  if (isPrivate(method) || findOverriddenMethods(method, project).length > 0) return undefined;
  const { hierarchy } = project;
  const { owner } = method;
  const [superclass] = hierarchy.listUnseenSupertypes(owner, 'superclasses');
  const interfaces = [owner, ...hierarchy.subclasses(owner)].flatMap((holder) =>
    hierarchy.listUnseenSupertypes(holder, 'interfaces'),
  );
  const type = interfaces.find(({ name }) => !WITHOUT_SETTERS.test(simpleName(name))) ?? superclass;
  if (isMarkedOverride(method)) return { type: type ?? interfaces[0] ?? namedType('a supertype'), certain: true };
  // A class that marks its overrides would have marked this one. TypeScript cannot mark an interface's methods.
  const marksOverrides = hasMarkedOverride(owner) && (isJava(method) || type === superclass);
  return type && !marksOverrides ? { type, certain: false } : undefined;
}

/** Whether code outside the project can call the method. */
export function isExposed(method: Method, project: Project): boolean {
  if (isPrivate(method) || (isJava(method) && !isPublic(method) && !method.modifiers.has('protected'))) return false;
  return unique([method.owner, ...project.hierarchy.descendants(method.owner)]).some(isVisibleOutside);
}

function isVisibleOutside(owner: ClassModel): boolean {
  const { file } = owner;
  if (isJava(owner)) {
    return enclosingClasses(owner).every(
      ({ modifiers, outer }) => modifiers.has('public') || modifiers.has('protected') || outer?.kind === 'interface',
    );
  }
  if (file.exports.some(({ local }) => local === owner.name)) return true;
  if (file.exports.length === 0 && !/\bexports\b|\bexport\s*=/.test(file.text)) return false;
  // Something exported may hand out an instance.
  const isUsed = [...file.text.matchAll(wordPattern(owner.name))].some(
    ({ index }) => index < owner.start || index >= owner.end,
  );
  return isUsed || owner.isLocal || /\bexport\b/.test(file.text.slice(owner.start, owner.bodySpan.start));
}
