// Chooses how visible a bean's new setter is, and says who would see a public one.
import { annotationNamed, argumentOf } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { ClassModel } from '../../../model/source';
import { DAGGER, JERSEY } from '../../../profiles/jsr330/known-libraries';
import { moduleUses } from '../../../profiles/jsr330/libraries';
import { findUseNamed } from '../../../profiles/jsr330/resources';
import { isReloaded } from '../../../profiles/libraries/apollo';
import { findMockedBeans } from '../../../profiles/libraries/mocks';
import { isCheckedUnlessPrivate, isHiddenFromProxy } from '../../../profiles/libraries/proxies';
import { draftInjectForContext } from '../../../profiles/libraries/quarkus';
import { findUse } from '../../../profiles/shared/find-use';
import type { Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { findClassesBoundByBoot, findClassesBoundToRequests } from '../../shared/binders';
import type { StepContext } from '../../shared/step';
import type { Placed } from '../move';

/** The visibility that the setter must have for a library to treat it like the field. Undefined if any will do. */
export function findRequiredVisibility(injection: Injection): 'public' | 'private' | undefined {
  const { field, project } = injection;
  if (isReloaded(injection)) return 'public';
  // Neither a mock nor a proxy overrides a private method. Dagger rejects one.
  const isMocked = findMockedBeans(project).has(field.owner) && !moduleUses(DAGGER, field.file, project);
  return isMocked || isHiddenFromProxy(injection) || isCheckedUnlessPrivate(injection) ? 'private' : undefined;
}

/**
 * The modifier of a bean's new setter, which is `protected` by default. Linters object to that in a final class, so
 * there the setter is package-private (an empty string), unless Spring Boot binds the class and would call it.
 */
export function chooseVisibility(injection: Injection, { project, options }: StepContext): string {
  const { owner, file } = injection.field;
  // JAX-RS asks for a bean property. Jersey takes any setter, but CXF only a public one.
  const mustBePublic =
    findUseNamed(injection.uses, 'Context') && !moduleUses(JERSEY, file, project) && !draftInjectForContext(injection);
  const required = mustBePublic ? 'public' : findRequiredVisibility(injection);
  if (required) return required;
  if (options.setterVisibility === 'public') return 'public';
  return owner.modifiers.has('final') && !findClassesBoundByBoot(project).has(owner) ? '' : 'protected';
}

/** The hazards and notes for a new public method that a web service, Spring Boot or a request could call. */
export function assessPublicSetter(
  name: string,
  owner: ClassModel,
  project: Project,
): Pick<Placed, 'hazards' | 'notes'> {
  const isProperty = name.startsWith('set');
  let published: string | undefined;
  if (publishesAllPublicMethods(owner, project)) published = 'an operation of the web service';
  else if (isProperty && findClassesBoundByBoot(project).has(owner)) published = 'a property that Spring Boot binds';
  const notes: Remark[] = [];
  if (isProperty && findClassesBoundToRequests(project).has(owner))
    notes.push({
      reason: 'setter-exposed',
      detail: `A request parameter can call ${name}: the class is a @ModelAttribute.`,
    });
  return {
    hazards: published ? [{ reason: 'setter-published', detail: `${name} would become ${published}.` }] : [],
    notes,
  };
}

/** Every public method of a `@WebService` is an operation, unless the class names an `endpointInterface`. */
const publishesAllPublicMethods = (owner: ClassModel, project: Project): boolean =>
  !!findUse(owner, project, ['WebService'], ['javax.jws', 'jakarta.jws']) &&
  !argumentOf(annotationNamed(owner, 'WebService'), 'endpointInterface');
