// Keeps what log4j-docgen and the GraalVM processor read from a plugin, and says what they will miss.
import { annotationNamed, enclosingClasses, methodsNamed } from '../../model/declarations';
import { descriptionLines } from '../../model/doc-lines';
import type { Remark } from '../../model/finding';
import { isPrimitive } from '../../model/java-types';
import { capitalize } from '../../model/names';
import type { Member, Method, TypeRef } from '../../model/source';
import type { AnnotationUse, Injection } from '../shared/profile';
import { isRequired } from './constraints';
import { pointOf } from './points';

/** A description up to this long is repeated on an overload, which then reads like its neighbours. */
const SUMMARY_LINES = 2;

/** The processors start from the classes that are marked `@Plugin`. */
function servesPlugin({ field: { owner }, project }: Injection): boolean {
  const builders = [owner, ...project.hierarchy.subclasses(owner)];
  return builders.flatMap(enclosingClasses).some((holder) => annotationNamed(holder, 'Plugin'));
}

export function toolNotes(injection: Injection, moved: AnnotationUse[], parameterType?: TypeRef): Remark[] {
  if (!servesPlugin(injection)) return [];
  const notes: Remark[] = moved.some(isRequired) ? [{ reason: 'docgen-misses-required' }] : [];
  if (isPrimitive(injection.field.type) && !isPrimitive(parameterType)) notes.push({ reason: 'docgen-misses-boxed' });
  const isRegistered = moved.some(({ origin }) => origin.name === 'Inject');
  return isRegistered ? notes : [...notes, { reason: 'native-image-misses-setters' }];
}

/** Unlike JavaBeans, docgen always lowers the first letter. */
function docgenName(methodName: string): string {
  return methodName.replace(/^(?:get|is|set)(.)/, (_, first: string) => first.toLowerCase());
}

/** The members whose descriptions docgen joins for an annotated member that has none of its own. */
function membersOfProperty(property: string, { field, project }: Injection): Member[] {
  const names = ['get', 'is', 'set'].map((prefix) => prefix + capitalize(property)).concat(property);
  const methods = project.hierarchy
    .listSelfAndSuperclasses(field.owner)
    .flatMap((holder) => names.flatMap((name) => methodsNamed(holder, name)))
    .filter(({ name }) => docgenName(name) === property);
  return property === field.name ? [field, ...methods] : methods;
}

/** What the setter must say itself for the attribute to keep its description. Empty if docgen finds it anyway. */
export function descriptionFor(
  { name, existing }: { name: string; existing?: Method },
  injection: Injection,
): string[] | undefined {
  const { field, project } = injection;
  if (!pointOf(field, field, project) || !servesPlugin(injection)) return undefined;
  const ofField = descriptionLines(field);
  const own = existing ? descriptionLines(existing) : [];
  // The setter's own words stay, so only the field's are added.
  if (own.length > 0) return own.join(' ').includes(ofField.join(' ')) ? [] : ofField;

  const before = ofField.length > 0 ? ofField : membersOfProperty(field.name, injection).flatMap(descriptionLines);
  const sources = membersOfProperty(docgenName(name), injection).filter(
    (member) => descriptionLines(member).length > 0,
  );
  const isFoundAnyway = sources.flatMap(descriptionLines).join() === before.join();
  const repeatsOverload = !existing && before.length <= SUMMARY_LINES && sources.some((source) => source.name === name);
  return isFoundAnyway && !repeatsOverload ? [] : before;
}
