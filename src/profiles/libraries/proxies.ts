// Knows the setters that a CDI container cannot put behind a proxy or an interceptor.
import { displayName, isPrivate } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { ClassModel } from '../../model/source';
import type { Project } from '../../project/project';
import { CDI, QUARKUS } from '../jsr330/known-libraries';
import { moduleUses } from '../jsr330/libraries';
import { findUse } from '../shared/find-use';
import type { AnnotationUse, Injection } from '../shared/profile';

const FAULT_TOLERANCE = /^(org\.eclipse\.microprofile|io\.smallrye)\.faulttolerance(\.|$)/;

/** On a class, these annotations demand a certain return type, or a fallback that fits, of each of its methods. */
const DEMANDING = ['Asynchronous', 'AsynchronousNonBlocking', 'Fallback'];

/**
 * A CDI proxy lies in its bean's package and overrides every method that is not private, so it must be able to see the
 * type of the setter's parameter. The proxy of `b.Shop` cannot see a package-private `a.Store`:
 *
 *     package a; public abstract class Base { @Inject Store store; }
 *     package b; @ApplicationScoped public class Shop extends Base {}
 */
export function isHiddenFromProxy({ field, project }: Injection): boolean {
  const type = project.names.resolveClass(field.type?.name ?? '', field);
  if (!type || isSeenFromOtherPackages(type)) return false;
  const { owner } = field;
  const subclasses = project.hierarchy.subclasses(owner);
  const mayHaveUnseenSubclass = owner.modifiers.has('abstract') && owner.modifiers.has('public');
  const isElsewhere = ({ file }: ClassModel): boolean => file.packageName !== type.file.packageName;
  if (!mayHaveUnseenSubclass && !subclasses.some(isElsewhere)) return false;
  return [owner, ...subclasses].some(({ file }) => moduleUses(CDI, file, project));
}

/** To the JVM a protected class is public, whatever class it is nested in. */
const isSeenFromOtherPackages = (type: ClassModel): boolean =>
  type.modifiers.has('public') ||
  type.modifiers.has('protected') ||
  (type.outer?.kind === 'interface' && !isPrivate(type));

function findClassWideUse(owner: ClassModel, project: Project): AnnotationUse | undefined {
  return project.hierarchy
    .listInheritanceLine(owner)
    .flatMap((holder) => findUse(holder, project, DEMANDING, FAULT_TOLERANCE) ?? [])[0];
}

/** Quarkus checks every method of a class with such an annotation, except the private ones. */
export const isCheckedUnlessPrivate = ({ field, project }: Injection): boolean =>
  moduleUses(QUARKUS, field.file, project) && !!findClassWideUse(field.owner, project);

export function findFaultToleranceHazards({ field, project }: Injection): Remark[] {
  const use = findClassWideUse(field.owner, project);
  if (!use || moduleUses(QUARKUS, field.file, project)) return [];
  const detail = `@${use.annotation.name} applies to every method of ${displayName(field.owner)}.`;
  return [{ reason: 'class-wide-annotation', detail }];
}
