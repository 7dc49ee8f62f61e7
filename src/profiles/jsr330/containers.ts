// Decides which container serves a class's standard annotations, from the class first and then from its module.
import { collectReachable, perRecord } from '../../model/collections';
import type { ClassModel } from '../../model/source';
import type { JavaModule } from '../../project/builds/java-module';
import { type Origin, scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';
import { findUse } from '../shared/find-use';
import { CALLING_METHODS, isHarmless, QUARKUS, SERVING_FIELDS, SPRING } from './known-libraries';
import { findModulesUsing, importsFrom, type Library, moduleUses } from './libraries';
import { SPRING_BEANS } from './qualifiers';

export type Container =
  | { kind: 'spring' | 'calls-methods' | 'nothing-shown' }
  /** `sign` is a sentence on what points to it. */
  | { kind: 'may-serve-fields-only'; sign: string };

/** An annotation or a superclass that a class has from a library. */
interface Mark {
  written: string;
  origin: Origin;
}

export const containerOf = (owner: ClassModel, project: Project): Container => containerByClass(project)(owner);

const containerByClass = perRecord((project: Project) =>
  perRecord((owner: ClassModel): Container => {
    const marks = listLibraryMarks(owner, project);
    return inferContainerFromClass(owner, marks, project) ?? inferContainerFromModule(owner, marks, project);
  }),
);

const isFrom = ({ origin }: Mark, { packages }: Library): boolean =>
  origin.modules.some((module) => packages.test(`${module}.${origin.name}`));

const createFieldsOnlyContainer = (sign: string): Container => ({ kind: 'may-serve-fields-only', sign });

function inferContainerFromClass(owner: ClassModel, marks: Mark[], project: Project): Container | undefined {
  for (const library of SERVING_FIELDS) {
    const mark = marks.find((candidate) => isFrom(candidate, library));
    if (mark)
      return createFieldsOnlyContainer(
        `${mark.written} is from ${library.title}, which injects fields but no such setter.`,
      );
  }
  // Quarkus reads Spring's annotations too, but by its own rules.
  if (moduleUses(QUARKUS, owner.file, project)) return { kind: 'calls-methods' };
  const isAutowired = [...owner.fields, ...owner.methods].some((member) =>
    findUse(member, project, ['Autowired', 'Value'], [SPRING_BEANS]),
  );
  if (isAutowired || marks.some((mark) => isFrom(mark, SPRING))) return { kind: 'spring' };
  // Spring can also serve a class that extends one of theirs, so only an annotation decides.
  const annotations = marks.filter(({ written }) => written.startsWith('@'));
  if (CALLING_METHODS.some((library) => annotations.some((mark) => isFrom(mark, library))))
    return { kind: 'calls-methods' };
  const imported = SERVING_FIELDS.find((library) => importsFrom(owner.file, library));
  return (
    imported && createFieldsOnlyContainer(`The file uses ${imported.title}, which injects fields but no such setter.`)
  );
}

function inferContainerFromModule({ file }: ClassModel, marks: Mark[], project: Project): Container {
  const isUsed = (library: Library): boolean => moduleUses(library, file, project);
  if (isUsed(SPRING)) return { kind: 'spring' };
  if (CALLING_METHODS.some(isUsed)) return { kind: 'calls-methods' };

  const unknown = marks.find(({ origin }) => !isKnown(origin));
  if (unknown) {
    const [from] = unknown.origin.modules.filter((module) => !isHarmless(module));
    return createFieldsOnlyContainer(
      `${unknown.written} is from ${from}, which no profile knows, and which may inject fields only.`,
    );
  }
  const library = SERVING_FIELDS.find(isUsed);
  if (library)
    return createFieldsOnlyContainer(`The module uses ${library.title}, which injects fields but no such setter.`);
  return {
    kind: findModulesBelowSpring(project).has(project.builds.javaModule(file.path)) ? 'spring' : 'nothing-shown',
  };
}

/** The modules that a Spring module depends on. Spring serves their classes if they show no container of their own. */
const findModulesBelowSpring = perRecord(
  (project: Project) =>
    new Set<JavaModule | undefined>(findModulesUsing(SPRING, project).flatMap((module) => module?.modulesUsed() ?? [])),
);

const COMMON_NAMES =
  /^(Singleton|Named|Path|Produces|Consumes|Provider|Getter|Setter|Data|Builder|ToString|\w+ArgsConstructor|Slf4j|Log4j2|Deprecated|SuppressWarnings)$/;

/** With wildcard imports there are several candidates, of which the last is the file's own package. */
function isKnown({ name, modules }: Origin): boolean {
  if (modules.length <= 1) return modules.every(isHarmless);
  return COMMON_NAMES.test(name) || modules.slice(0, -1).every(isHarmless);
}

/**
 * The libraries' annotations and superclasses of every class that an instance can be. The project's own annotations are
 * followed to the annotations on their declarations.
 */
function listLibraryMarks(owner: ClassModel, project: Project): Mark[] {
  const { hierarchy, names } = project;
  const annotationsOf = (holder: ClassModel): Mark[] =>
    holder.annotations.map((annotation) => ({
      written: `@${annotation.name}`,
      origin: project.originOf(annotation, scopeOf(holder)),
    }));
  const holders = collectReachable(hierarchy.listInheritanceLine(owner), (holder) =>
    annotationsOf(holder).flatMap(({ origin }) => origin.declaration ?? []),
  );
  return holders.flatMap((holder) => [
    ...annotationsOf(holder).filter(({ origin }) => !origin.declaration),
    ...hierarchy.listUnseenDirectSupertypes(holder, 'superclasses').map(({ name }) => ({
      written: `The superclass ${name}`,
      origin: names.originOf(name, scopeOf(holder)),
    })),
  ]);
}
