// Tells whether Jackson fills instances of one class, by going from the class to those that hold it in a field.
import { basename } from 'node:path';
import { closure, perRecord, unique } from '../../model/collections';
import { isStatic } from '../../model/declarations';
import { escapeRegExp } from '../../model/names';
import { annotationSource, GAP } from '../../model/patterns';
import type { ClassModel, SourceFile } from '../../model/source';
import { findUse } from '../../profiles/shared/find-use';
import type { Project } from '../../project/project';
import { findClassesReadFromJson, JACKSON, JSON_READING } from './binders';
import { classesOfType } from './named-classes';

const COMPONENT = new RegExp(annotationSource('Component|Service|Repository|(Rest)?Controller|Configuration'));

export function isReadByJackson(owner: ClassModel, project: Project): boolean {
  if (readingPaths(project).size === 0) return false;
  const unread = classesKnownUnread(project);
  const instances = [owner, ...project.hierarchy.subclasses(owner)];
  const visited = new Set(instances.filter((instance) => !unread.has(instance)));
  for (const candidate of visited) {
    if (isReadDirectly(project)(candidate)) return true;
    for (const holder of findHolders(project)(candidate)) if (!unread.has(holder)) visited.add(holder);
  }
  for (const candidate of visited) unread.add(candidate);
  return false;
}

/** A search that found nothing clears every class on its way. */
const classesKnownUnread = perRecord<Project, Set<ClassModel>>(() => new Set());

/** As in `mapper.readValue(json, Order.class)` or `@RequestBody Order order`, also for a superclass of `Order`. */
const isReadDirectly = perRecord((project: Project) =>
  perRecord((owner: ClassModel): boolean =>
    listTypesThatStandFor(owner, project).some((type) =>
      project.files(findReadingFiles(type.name, project)).some((file) => classesReadIn(project)(file).has(type)),
    ),
  ),
);

const classesReadIn = perRecord((project: Project) =>
  perRecord((file: SourceFile) => new Set(findClassesReadFromJson([file], project))),
);

const readingPaths = perRecord(
  ({ index }: Project) => new Set([...JSON_READING, 'RequestBody'].flatMap((word) => index.mentioning(word))),
);

const findReadingFiles = (className: string, project: Project): string[] =>
  className ? project.index.mentioning(className).filter((path) => readingPaths(project).has(path)) : [];

/** Jackson makes an instance for an interface only if an annotation such as `@JsonSubTypes` tells it how. */
function listTypesThatStandFor(owner: ClassModel, project: Project): ClassModel[] {
  const isFilled = (type: ClassModel): boolean =>
    type.kind !== 'interface' || !!findUse(type, project, /^Json/, JACKSON);
  return [owner, ...project.hierarchy.ancestors(owner).filter(isFilled)];
}

/** The classes with a field that can hold an instance, and their subclasses. */
const findHolders = perRecord((project: Project) =>
  perRecord((owner: ClassModel): ClassModel[] => {
    const types = listTypesThatStandFor(owner, project).filter(({ name }) => name);
    const holdsOne = ({ fields }: ClassModel): boolean =>
      fields.some(
        (field) => !isStatic(field) && classesOfType(field.type, field, project).some((type) => types.includes(type)),
      );
    const paths = unique(types.flatMap(({ name }) => findFilesThatMayHold(name, owner, project)));
    const holders = project.files(paths).flatMap((file) => file.classes.filter(holdsOne));
    return closure(holders, (holder) => project.hierarchy.subclasses(holder));
  }),
);

/** A `@Service` holds other beans, and is passed over unless code that reads JSON names it. */
function findFilesThatMayHold(className: string, owner: ClassModel, project: Project): string[] {
  const variable = new RegExp(`\\b${escapeRegExp(className)}\\b[^;(){}=]*\\w${GAP}[;=]`);
  return project.index.mentioning(className).filter((path) => {
    const text = project.sources.text(path);
    if (path === owner.file.path) return true;
    if (!variable.test(text)) return false;
    return !COMPONENT.test(text) || findReadingFiles(basename(path, '.java'), project).length > 0;
  });
}
