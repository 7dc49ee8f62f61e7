// Tells when a setter must ignore null: Spring never assigns null to a field, but does pass it to a method.
import { perRecord } from '../../model/collections';
import { findWordInCode } from '../../model/comments';
import { annotationNamed, argumentOf, isPrivate } from '../../model/declarations';
import { isPrimitive } from '../../model/java-types';
import { simpleName } from '../../model/names';
import type { ClassModel, Field } from '../../model/source';
import type { Project } from '../../project/project';
import { findUseNamed } from '../jsr330/resources';
import { findUse } from '../shared/find-use';
import type { Injection } from '../shared/profile';

/** Lombok's annotations for the setters, constructors and builders that assign a field. */
const LOMBOK_WRITERS = /^(Setter|Data|With|(Super)?Builder|(All|Required)ArgsConstructor)$/;

const EXPRESSION = /#\{/;
/** As in `${port:}`. */
const EMPTY_DEFAULT = /:\s*\}/;

/**
 * The setter gets a guard if the field has a default that null would overwrite:
 *
 *     @Value("${name:#{null}}") String name = "guest";
 *
 * Where null is likely, as it is here, it is enough that other code could assign the field. Elsewhere a guard would
 * puzzle the reader, so it is written only for a default that is found.
 */
export function needsNullGuard(injection: Injection): boolean {
  const { field, uses, project } = injection;
  if (isPrimitive(field.type) || !findUseNamed(uses, 'Value', 'Nullable')) return false;
  return project.effects.hasDefault(field) || (isNullLikely(injection) && canBeAssignedByOthers(field, project));
}

export function isNullLikely({ field, uses, project }: Injection): boolean {
  const written = argumentOf(findUseNamed(uses, 'Value')?.annotation, 'value');
  const text = written && project.evaluate(written, field).string;
  if (text === undefined || findUseNamed(uses, 'Nullable') || EXPRESSION.test(text)) return true;
  // An empty text is converted to null for a number, an enum or a duration.
  const isConverted = simpleName(field.type?.name ?? '') !== 'String';
  return isConverted && (EMPTY_DEFAULT.test(text) || isNamedByBeanMethod(project)(field.owner));
}

function canBeAssignedByOthers(field: Field, project: Project): boolean {
  // A `@Bean` method can also fill a private field, through JSON or reflection.
  if (!isPrivate(field) || isNamedByBeanMethod(project)(field.owner)) return true;
  if ([field, field.owner].some((holder) => findUse(holder, project, LOMBOK_WRITERS, /^lombok(\.|$)/))) return true;
  return field.file.classes.some(({ methods }) => methods.some((method) => method.body()?.writes.has(field.name)));
}

/** A `@Bean` method can set anything before Spring injects its result. */
const isNamedByBeanMethod = perRecord((project: Project) => {
  const paths = [...project.index.findFilesAnnotatedWith(['Bean'])];
  const isNamed = (name: string): boolean =>
    project
      .files(paths.filter((path) => project.sources.text(path).includes(name)))
      .flatMap((file) => file.classes.flatMap(({ methods }) => methods))
      .filter((method) => annotationNamed(method, 'Bean'))
      .some(({ file, returnType, bodySpan }) =>
        [returnType, bodySpan].some((span) => span && findWordInCode(file, name, span).length > 0),
      );
  return perRecord((owner: ClassModel): boolean =>
    [owner, ...project.hierarchy.subclasses(owner)].some(({ name }) => name !== '' && isNamed(name)),
  );
});
