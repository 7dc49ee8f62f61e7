// Tells whether Jackson fills instances of one class, by going from the class to those that hold it in a field.
import { basename } from 'node:path';
import { collectReachable, memoize, perRecord, unique } from '../../../model/collections';
import { isStatic } from '../../../model/declarations';
import { escapeRegExp } from '../../../model/names';
import { annotationSource, GAP } from '../../../model/patterns';
import type { ClassModel, SourceFile } from '../../../model/source';
import { findUse } from '../../../profiles/shared/find-use';
import type { Project } from '../../../project/project';
import { findClassesReadFromJson, JACKSON, JSON_READING } from '../../shared/binders';
import { classesOfType } from '../../shared/named-classes';
import { isTestPath } from '../order/producers';

const STEREOTYPE = 'Component|Service|Repository|(Rest)?Controller|Configuration';
const MENTIONS_BEAN = new RegExp(annotationSource(`${STEREOTYPE}|Autowired`));

const isBeanFile = perRecord((project: Project) =>
  memoize((path: string): boolean => MENTIONS_BEAN.test(project.sources.text(path))),
);

/**
 * Jackson fills `Address` here, because it reads a class that holds one:
 *
 *     class Order { Address address; }
 *     mapper.readValue(json, Order.class);
 */
export function isReadByJackson(owner: ClassModel, project: Project): boolean {
  if (readingPaths(project).size === 0) return false;
  const unread = classesKnownUnread(project);
  const instances = [owner, ...project.hierarchy.subclasses(owner)];
  const visited = new Set(instances.filter((instance) => !unread.has(instance)));
  for (const candidate of visited) {
    if (isReadDirectly(project)(candidate)) return true;
    for (const holder of findHolders(project)(candidate)) {
      // Jackson may update a bean, and with it what the bean holds. The search does not go on to the holders of a bean,
      // since data classes do not hold beans.
      const isBean = holder.file !== candidate.file && isBeanFile(project)(holder.file.path);
      if (isBean && isReadDirectly(project)(holder)) return true;
      if (!isBean && !unread.has(holder)) visited.add(holder);
    }
  }
  for (const candidate of visited) unread.add(candidate);
  return false;
}

/** When a search finds no reader, none of the classes that it visited is read, and later searches skip them. */
const classesKnownUnread = perRecord<Project, Set<ClassModel>>(() => new Set());

/**
 * Whether the class or a supertype is read by name: `mapper.readValue(json, Order.class)`, `@RequestBody Order order`.
 */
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
  ({ index }: Project) => new Set([...JSON_READING, 'RequestBody'].flatMap((word) => index.listFilesMentioning(word))),
);

const findReadingFiles = (className: string, project: Project): string[] =>
  className ? project.index.listFilesMentioning(className).filter((path) => readingPaths(project).has(path)) : [];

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
    return collectReachable(holders, (holder) => project.hierarchy.subclasses(holder));
  }),
);

/**
 * The files that may declare a field of the class. A bean's file, such as a `@Service`, counts only if code that reads
 * JSON names that bean, because its fields mostly hold other beans.
 */
function findFilesThatMayHold(className: string, owner: ClassModel, project: Project): string[] {
  const variable = new RegExp(`\\b${escapeRegExp(className)}\\b[^;(){}=]*\\w${GAP}[;=]`);
  const isInTests = isTestPath(owner.file.path, project);
  return project.index.listFilesMentioning(className).filter((path) => {
    const text = project.sources.text(path);
    if (path === owner.file.path) return true;
    if (isTestPath(path, project) !== isInTests || !variable.test(text)) return false;
    return !isBeanFile(project)(path) || mayBeReadAsBean(basename(path, '.java'), project);
  });
}

function mayBeReadAsBean(className: string, project: Project): boolean {
  const literal = new RegExp(`\\b${escapeRegExp(className)}${GAP}\\.${GAP}class\\b`);
  return findReadingFiles(className, project).some((path) => {
    const text = project.sources.text(path);
    return literal.test(text) || /readerForUpdating|updateValue/.test(text);
  });
}
