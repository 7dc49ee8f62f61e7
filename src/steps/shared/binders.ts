// Finds the classes whose setters a framework calls with data from outside.
import { collectReachable, perRecord, unique } from '../../model/collections';
import { textOf } from '../../model/comments';
import { isStatic } from '../../model/declarations';
import { simpleName } from '../../model/names';
import type { ClassModel, Member, Parameter, SourceFile } from '../../model/source';
import { findUse } from '../../profiles/shared/find-use';
import type { Project } from '../../project/project';
import { classesOfType, findClassesNamedIn } from './named-classes';

export const JACKSON = /^(com\.fasterxml|tools)\.jackson(\.|$)/;
const BOOT = /^org\.springframework\.boot\.context\.properties(\.|$)/;
export const JSON_READING = [
  'readValue',
  'readerFor',
  'readerForUpdating',
  'updateValue',
  'convertValue',
  'treeToValue',
];

/** Spring Boot binds a class that is annotated, that an annotated method makes, or that is handed to a `Binder`. */
export const findClassesBoundByBoot = perRecord((project: Project): Set<ClassModel> => {
  const isAnnotated = (holder: ClassModel | Member): boolean =>
    !!findUse(holder, project, ['ConfigurationProperties'], BOOT);
  const annotated = findClassesMentioning(['ConfigurationProperties'], project).flatMap((owner) => [
    ...(isAnnotated(owner) ? [owner] : []),
    ...owner.methods.filter(isAnnotated).flatMap((method) => findClassesNamedIn(method, project)),
  ]);
  const handedOver = findClassesNamedByLibraryUsers(['Binder', 'Bindable'], BOOT, project);
  return addClassesFilledAlong([...annotated, ...handedOver], project);
});

/**
 * The classes that Jackson may fill, through setters of any visibility. The set holds far too many classes;
 * `isReadByJackson` gives a more exact answer for one class.
 */
export const findClassesReadByJackson = perRecord((project: Project): Set<ClassModel> => {
  const files = findFilesMentioning(['RequestBody', ...JSON_READING], project);
  return addClassesFilledAlong(findClassesReadFromJson(files, project), project);
});

export const findClassesReadFromJson = (files: SourceFile[], project: Project): ClassModel[] => [
  ...findParameterClasses('RequestBody', files, project),
  ...findClassesNamedByCallers(JSON_READING, JACKSON, files, project),
];

/** The classes that Spring MVC fills from a request, as for `String save(@ModelAttribute Order order)`. */
export const findClassesBoundToRequests = perRecord((project: Project): Set<ClassModel> => {
  const files = findFilesMentioning(['ModelAttribute'], project);
  return addClassesFilledAlong(findParameterClasses('ModelAttribute', files, project), project);
});

function findFilesMentioning(words: string[], project: Project): SourceFile[] {
  return project.files(unique(words.flatMap((word) => project.index.listFilesMentioning(word))));
}

function findClassesMentioning(words: string[], project: Project): ClassModel[] {
  return findFilesMentioning(words, project).flatMap((file) => file.classes);
}

function findParameterClasses(annotation: string, files: SourceFile[], project: Project): ClassModel[] {
  const isMarked = ({ annotations }: Parameter): boolean =>
    annotations.some(({ name }) => simpleName(name) === annotation);
  return files
    .flatMap((file) => file.classes)
    .flatMap((owner) => owner.methods)
    .flatMap((method) =>
      method.parameters.filter(isMarked).flatMap(({ type }) => classesOfType(type, method, project)),
    );
}

/** The classes that are named by a method which uses one of the words, in a file that imports from the library. */
export function findClassesNamedByLibraryUsers(words: string[], library: RegExp, project: Project): ClassModel[] {
  return findClassesNamedByCallers(words, library, findFilesMentioning(words, project), project);
}

function findClassesNamedByCallers(
  words: string[],
  library: RegExp,
  files: SourceFile[],
  project: Project,
): ClassModel[] {
  return files
    .filter(({ imports }) => imports.some(({ module }) => library.test(module)))
    .flatMap((file) => file.classes.flatMap((owner) => owner.methods))
    .filter((method) => words.some((word) => textOf(method.file, method).includes(word)))
    .flatMap((method) => findClassesNamedIn(method, project));
}

/**
 * A binder that fills `Order` also fills its subclasses, its superclasses and the objects in its fields, so this adds
 * `Address` to `Order`:
 *
 *     class Order { private Address address; }
 */
export function addClassesFilledAlong(roots: ClassModel[], project: Project): Set<ClassModel> {
  const { hierarchy } = project;
  const holders = collectReachable(roots, (owner) => [
    ...hierarchy.descendants(owner),
    ...hierarchy
      .listSelfAndSuperclasses(owner)
      .flatMap((holder) => holder.fields.filter((field) => !isStatic(field)))
      .flatMap((field) => classesOfType(field.type, field, project)),
  ]);
  return new Set(holders.flatMap((owner) => hierarchy.listSelfAndSuperclasses(owner)));
}
