// Finds the Java code that would mean something else, or stop compiling, once a setter is added.
import type { Passed } from '../../../model/body';
import { displayName, enclosingClasses, memberName, methodsNamed } from '../../../model/declarations';
import { erasureOf, isPrimitive, unboxType } from '../../../model/java-types';
import type { ClassModel, Method, TypeRef } from '../../../model/source';
import { meansOneOf, type Use } from '../../../project/index/receivers';
import { unparsedKindOf } from '../../../project/index/unparsed/kinds';
import type { Project } from '../../../project/project';
import { declaredTypeOf } from './argument-types';

/** The supertypes of `Integer` and the other boxes, to which a primitive argument can be passed. */
const ABOVE_BOXES = ['Object', 'Number', 'Comparable', 'Serializable'];

/** What a new method `name(type)` in the class would disturb, as the end of a sentence. */
export function describeDisturbedCode(
  owner: ClassModel,
  name: string,
  type: TypeRef | undefined,
  project: Project,
): string | undefined {
  const { hierarchy } = project;
  const hiding = [owner, ...hierarchy.subclasses(owner)].find((heir) => callsOuterMethod(heir, name, project));
  if (hiding) return `hide the ${name} that ${displayName(hiding)} calls`;

  const overloads = hierarchy.relatives(owner).flatMap((relative) => methodsNamed(relative, name));
  if (overloads.length === 0) return undefined;
  const rivals = overloads.filter((overload) => mayTakeSameArgument(overload, type));
  const below = rivals.find((rival) => hierarchy.subclasses(owner).includes(rival.owner));
  if (below) return `let calls bypass ${memberName(below)}`;

  const { uses, unreadable } = project.receivers.findUses(name);
  const disturbed = uses.find((use) => {
    if (use.kind !== 'call' || meansOneOf(use, overloads) === 'no') return false;
    // A method reference is exact, and so takes part in type inference, only while its name has one method.
    if (use.isMethodReference) return true;
    return rivals.length > 0 && !!use.passes?.some((passed) => !keepsTarget(passed, use, rivals, type, project));
  });
  // What code in another language passes cannot be told. An XML attribute is text, and fits either overload.
  const elsewhere = rivals.length > 0 ? project.receivers.findUnresolvedUses([owner], name) : [];
  const unresolved = elsewhere.find(({ path }) => unparsedKindOf(path, 'java') !== 'xml');
  const path = disturbed?.file.path ?? unreadable[0] ?? unresolved?.path;
  return path && `change what ${name} means in ${project.relative(path)}`;
}

/** Whether the class calls a method of an outer class or a static import, which a member of that name would hide. */
function callsOuterMethod(owner: ClassModel, name: string, { hierarchy, sources }: Project): boolean {
  const { file, bodySpan } = owner;
  const isInScope =
    enclosingClasses(owner.outer).some((outer) => hierarchy.findMethods(outer, name).length > 0) ||
    file.imports.some(({ modifier, imported }) => modifier === 'static' && [name, '*'].includes(imported));
  if (!isInScope || !file.text.includes(name) || hierarchy.findMethods(owner, name).length > 0) return false;
  return sources.language
    .references(file, name)
    .some(({ kind, receiver, start }) => kind === 'call' && !receiver && bodySpan.start < start && start < owner.end);
}

/** Whether one argument can fit both the method and a new one that takes the type. */
function mayTakeSameArgument(method: Method, type: TypeRef | undefined): boolean {
  const [parameter, second] = method.parameters;
  if (!parameter || (second && !second.isRest)) return false;
  if (parameter.isRest || isPrimitive(parameter.type) === isPrimitive(type)) return true;
  const reference = isPrimitive(type) ? parameter.type : type;
  const variables = [...method.typeParameters, ...method.owner.typeParameters].map(({ name }) => name);
  return (
    !reference || isPrimitive(unboxType(reference)) || [...ABOVE_BOXES, ...variables].includes(erasureOf(reference))
  );
}

/**
 * Whether a call with this argument still reaches the same method once the overload is added. javac prefers a method
 * that takes the argument's own type, and then one that needs no boxing.
 */
function keepsTarget(
  passed: Passed,
  use: Use,
  rivals: Method[],
  added: TypeRef | undefined,
  project: Project,
): boolean {
  const taken = rivals.map(({ parameters }) => (parameters.length === 1 ? parameters[0]?.type : undefined));
  const avoidsBoxing = !isPrimitive(added) && taken.every(isPrimitive);
  if (passed.kind === 'null') return isPrimitive(added);
  if (passed.kind === 'operation') return avoidsBoxing;
  const type = declaredTypeOf(passed, use, project);
  if (!type) return false;
  const fitsExactly = (use.targets() ?? rivals).some(
    ({ parameters }) => parameters.length === 1 && erasureOf(parameters[0]?.type) === erasureOf(type),
  );
  return fitsExactly || (avoidsBoxing && isPrimitive(type));
}
