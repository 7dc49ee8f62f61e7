// Tells whether anything but the container may construct a class.
import { displayName, typesWithin } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { simpleName } from '../../../model/names';
import type { ClassModel } from '../../../model/source';
import type { Project } from '../../../project/project';
import { isTestPath } from '../order/producers';
import { describeBinding } from './binding';
import { hasSpringStereotype, listLibraryAnnotations } from './class-annotations';
import { findClassUses } from './class-uses';
import type { ConstructingContainer } from './containers';
import { describeLibraryCreation } from './library-made';
import { describeServiceListing, describeUnparsedUse } from './unparsed-uses';

const SCOPES = /^(Singleton|RequestScoped|SessionScoped)$/;

export function findCreatorObstacle(
  owner: ClassModel,
  container: ConstructingContainer,
  project: Project,
): Remark | undefined {
  const detail =
    describeSubclass(owner, project) ??
    describeLibraryCreation(owner, project) ??
    describeBinding(owner, project) ??
    findClassUses(owner, project).construction ??
    describeUnparsedUse(owner, project) ??
    describeServiceListing(owner, project) ??
    describeMissingRegistration(owner, container, project);
  return detail ? { reason: 'constructor-called', detail } : undefined;
}

function describeSubclass(owner: ClassModel, project: Project): string | undefined {
  const [subclass] = project.hierarchy.subclasses(owner);
  if (subclass) return `${displayName(subclass)} extends the class.`;
  const [possible] = project.hierarchy.possibleSubclasses(owner);
  if (possible) return `${project.relative(possible.path)} may extend the class.`;
  return owner.modifiers.has('abstract') ? 'The class is abstract, so a subclass calls its constructor.' : undefined;
}

/**
 * Without a sign that the container constructs the class, other code may construct it and only have it filled, as with
 * `autowireBean` or `injectMembers`.
 */
function describeMissingRegistration(
  owner: ClassModel,
  container: ConstructingContainer,
  project: Project,
): string | undefined {
  const annotations = listLibraryAnnotations(owner, project);
  const isNamed = annotations.some(({ name }) => name === 'Named');
  if (isNamed || hasSpringStereotype(owner, project) || findClassUses(owner, project).isRegistered) return undefined;
  if (container === 'jsr330') {
    const isScoped = annotations.some(({ name }) => SCOPES.test(name));
    const isPlain =
      project.hierarchy.listUnseenSupertypes(owner, 'superclasses').length === 0 &&
      !isTestPath(owner.file.path, project);
    // Guice constructs a class that nothing binds when it is asked for one.
    if (
      isScoped ||
      (isPlain && project.index.listFilesMentioning(owner.name).some((path) => isAskedFor(owner, path, project)))
    )
      return undefined;
  }
  return 'Nothing shows that the container constructs the class.';
}

function isAskedFor(owner: ClassModel, path: string, project: Project): boolean {
  const members = project
    .files([path])
    .flatMap(({ classes }) => classes.flatMap((one) => [...one.fields, ...one.methods]));
  return members
    .filter((member) => member.annotations.some(({ name }) => /^(Inject|Provides)$/.test(simpleName(name))))
    .flatMap((member) => (member.kind === 'field' ? [member.type] : member.parameters.map(({ type }) => type)))
    .some((type) => typesWithin(type).some(({ name }) => simpleName(name) === owner.name));
}
