// Questions about classes and members that one file can answer.
import { groupBy, perRecord } from './collections';
import { docOf } from './comments';
import { countUpTo } from './edit';
import { simpleName } from './names';
import type { Annotation, ClassModel, Declaration, Field, Member, Method, SourceFile, TypeRef, Value } from './source';

export const isJava = (declaration: Declaration): boolean => declaration.file.language === 'java';
export const isStatic = (declaration: Declaration): boolean => declaration.modifiers.has('static');
export const isPrivate = (member: Declaration): boolean => member.modifiers.has('private') || member.name[0] === '#';

export function isPublic(member: Member): boolean {
  if (isPrivate(member) || member.modifiers.has('protected')) return false;
  return !isJava(member) || member.modifiers.has('public') || member.owner.kind === 'interface';
}

/** An initializer with a name is a function in a TypeScript field, which runs only when it is called. */
export const runsAtConstruction = ({ kind, name }: Method): boolean =>
  kind === 'constructor' || (kind === 'initializer' && !name);

export function annotationNamed(declaration: Declaration, name: string): Annotation | undefined {
  return declaration.annotations.find((annotation) => simpleName(annotation.name) === name);
}

export function isDeprecated(declaration: Declaration): boolean {
  return !!annotationNamed(declaration, 'Deprecated') || /@deprecated\b/.test(docOf(declaration) ?? '');
}

export const isMarkedOverride = (member: Member): boolean =>
  member.modifiers.has('override') || !!annotationNamed(member, 'Override');

/** A Java element, or a key of a TypeScript options object. `value` is also Java's unnamed element. */
export function argumentOf(annotation: Annotation | undefined, key: string): Value | undefined {
  for (const argument of annotation?.args ?? []) {
    const { entries } = argument.value;
    if (entries) {
      const found = entries.find((entry) => entry.key === key);
      if (found) return found.value;
    } else if ((argument.key ?? 'value') === key) {
      return argument.value;
    }
  }
  return undefined;
}

export const itemsOf = (value: Value | undefined): Value[] => value?.items ?? (value ? [value] : []);

/** What the class extends and implements, as written. */
export const listedSupertypes = (owner: ClassModel): TypeRef[] => [...owner.superclasses, ...owner.interfaces];

/** The type and its arguments, at any depth. */
export const typesWithin = (type: TypeRef | undefined): TypeRef[] =>
  type ? [type, ...type.args.flatMap(typesWithin)] : [];

/** The class itself, and then the classes around it from the inside out. */
export function enclosingClasses(owner: ClassModel | undefined): ClassModel[] {
  return owner ? [owner, ...enclosingClasses(owner.outer)] : [];
}

export const topLevelOf = (owner: ClassModel): ClassModel => (owner.outer ? topLevelOf(owner.outer) : owner);

/** `Outer.Inner`, without the package. */
export function displayName(owner: ClassModel): string {
  return (owner.outer ? `${displayName(owner.outer)}.` : '') + (owner.name || '(anonymous)');
}

export const qualifiedName = (owner: ClassModel): string =>
  (owner.file.packageName && `${owner.file.packageName}.`) + displayName(owner);

export const memberName = (member: Member): string => `${displayName(member.owner)}.${member.name}`;

const bodiesOf = perRecord((file: SourceFile) =>
  file.classes.map((owner) => ({ start: owner.bodySpan.start, owner })).sort((a, b) => a.start - b.start),
);

/** The innermost class whose body holds the offset. */
export function classAt(file: SourceFile, offset: number): ClassModel | undefined {
  const bodies = bodiesOf(file);
  const lastOpened = bodies[countUpTo(bodies, offset) - 1]?.owner;
  return enclosingClasses(lastOpened).find(({ end }) => offset < end);
}

const classesByName = perRecord((file: SourceFile) => groupBy(file.classes, (owner) => owner.name));

/** The file's classes of that name, nested and local ones too, in source order. */
export const classesNamed = (file: SourceFile, name: string): ClassModel[] => classesByName(file).get(name) ?? [];

const methodsByName = perRecord((owner: ClassModel) => groupBy(owner.methods, (method) => method.name));
const fieldsByName = perRecord((owner: ClassModel) => new Map(owner.fields.map((field) => [field.name, field])));

export const methodsNamed = (owner: ClassModel, name: string): Method[] => methodsByName(owner).get(name) ?? [];
export const fieldNamed = (owner: ClassModel, name: string): Field | undefined => fieldsByName(owner).get(name);

export function membersNamed(owner: ClassModel, name: string): Member[] {
  const field = fieldNamed(owner, name);
  return field ? [field, ...methodsNamed(owner, name)] : methodsNamed(owner, name);
}

/** By file, then by position: an order that does not depend on which file was read first. */
export function compareByPlace(a: ClassModel, b: ClassModel): number {
  if (a.file === b.file) return a.start - b.start;
  return a.file.path < b.file.path ? -1 : 1;
}
