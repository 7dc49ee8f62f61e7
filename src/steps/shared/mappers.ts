// Finds the classes that a mapper fills by the names of their setters, so that no source has a call of those.
import { perRecord } from '../../model/collections';
import { listedSupertypes } from '../../model/declarations';
import type { ClassModel } from '../../model/source';
import { findUse } from '../../profiles/shared/find-use';
import { scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';
import {
  addClassesFilledAlong,
  findClassesBoundByBoot,
  findClassesBoundToRequests,
  findClassesNamedByLibraryUsers,
  findClassesReadByJackson,
} from './binders';
import { classesOfType } from './named-classes';

const COMMONS = { words: ['beanutils'], packages: /^org\.apache\.commons\.beanutils(\.|$)/ };
const MODEL_MAPPERS = {
  words: ['modelmapper', 'dozer', 'dozermapper', 'orika'],
  packages: /^(org\.modelmapper|org\.dozer|com\.github\.dozermapper|ma\.glasnost\.orika)(\.|$)/,
};
const COPIERS = /^(org\.springframework\.(cglib\.)?beans|cn\.hutool\.core\.bean)$/;
const COPYING = ['copyProperties', 'populate', 'toBean', 'BeanCopier'];

/**
 * Whether any file names the library. Asking this first spares parsing the many files that have a word such as `map`.
 */
const isMentioned = ({ words }: { words: string[] }, { index }: Project): boolean =>
  words.some((word) => index.listFilesMentioning(word).length > 0);

/** The results of a `@Mapper`'s methods, the parameters that they update, and what those hold. */
const findMapStructTargets = perRecord((project: Project): Set<ClassModel> => {
  const mappers = project
    .files(project.index.findFilesAnnotatedWith(['Mapper']))
    .flatMap((file) => file.classes)
    .filter((owner) => findUse(owner, project, ['Mapper'], ['org.mapstruct']));
  const targets = mappers
    .flatMap((mapper) => [mapper, ...project.hierarchy.ancestors(mapper)])
    .flatMap((holder) => [
      // `interface Views extends EntityMapper<View, Row>`
      ...listedSupertypes(holder).flatMap((type) => classesOfType(type, scopeOf(holder), project)),
      ...holder.methods.flatMap((method) => {
        const updated = method.parameters.filter(({ annotations }) => annotations.length > 0).map(({ type }) => type);
        return [method.returnType, ...updated].flatMap((type) => classesOfType(type, method, project));
      }),
    ]);
  return addClassesFilledAlong(targets, project);
});

/** Commons BeanUtils goes by `java.beans.Introspector`, so it also needs its setters void. */
export const findCommonsTargets = perRecord((project: Project): Set<ClassModel> =>
  addClassesFilledAlong(
    isMentioned(COMMONS, project) ? findClassesNamedByLibraryUsers(COPYING, COMMONS.packages, project) : [],
    project,
  ),
);

const findCopierTargets = perRecord((project: Project): Set<ClassModel> => {
  const mapped = isMentioned(MODEL_MAPPERS, project)
    ? findClassesNamedByLibraryUsers(['map'], MODEL_MAPPERS.packages, project)
    : [];
  return addClassesFilledAlong([...findClassesNamedByLibraryUsers(COPYING, COPIERS, project), ...mapped], project);
});

const MAPPERS: [title: string, findTargets: (project: Project) => Set<ClassModel>][] = [
  ['MapStruct', findMapStructTargets],
  ['A bean copier', findCopierTargets],
  ['Jackson', findClassesReadByJackson],
  ['Spring Boot', findClassesBoundByBoot],
  ['Request binding', findClassesBoundToRequests],
];

/** The title of a mapper that may fill the class. MapStruct also fills a class through its nested builder. */
export function findMapperFilling(owner: ClassModel, project: Project): string | undefined {
  if (owner.outer && owner.name.endsWith('Builder') && findMapStructTargets(project).has(owner.outer))
    return 'MapStruct';
  return MAPPERS.find(([, findTargets]) => findTargets(project).has(owner))?.[0];
}
