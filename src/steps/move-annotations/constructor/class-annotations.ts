// Reads the annotations that a class has from libraries, also through the project's own annotations.
import { collectReachable } from '../../../model/collections';
import type { ClassModel } from '../../../model/source';
import { type Origin, scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';

const STEREOTYPES =
  /^(Component|Service|Repository|(Rest)?Controller(Advice)?|(Auto|Test|SpringBoot)?Configuration|SpringBootApplication|TestComponent)$/;

/** The libraries' annotations on the class, also those on the project's own annotations. */
export function listLibraryAnnotations(owner: ClassModel, project: Project): Origin[] {
  const listOrigins = (holder: ClassModel): Origin[] =>
    holder.annotations.map((annotation) => project.originOf(annotation, scopeOf(holder)));
  return collectReachable([owner], (holder) => listOrigins(holder).flatMap(({ declaration }) => declaration ?? []))
    .flatMap(listOrigins)
    .filter(({ declaration }) => !declaration);
}

export const hasSpringStereotype = (owner: ClassModel, project: Project): boolean =>
  listLibraryAnnotations(owner, project).some(
    ({ name, modules }) =>
      STEREOTYPES.test(name) && modules.some((module) => module.startsWith('org.springframework.')),
  );
