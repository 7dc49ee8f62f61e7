// Tells which libraries a Java module works with, from its dependencies and its imports.
import { groupBy, memoize, once, perRecord, unique } from '../../model/collections';
import type { SourceFile } from '../../model/source';
import type { JavaModule } from '../../project/builds/java-module';
import type { Project } from '../../project/project';

export interface Library {
  title: string;
  /** Each of its package names has one of these as a part. Only files that hold one are parsed. */
  words: string[];
  packages: RegExp;
  /** Matches `group:artifact`. */
  artifacts: RegExp;
}

export const importsFrom = (file: SourceFile, { packages }: Pick<Library, 'packages'>): boolean =>
  file.imports.some(({ module, imported }) => packages.test(`${module}.${imported}`));

/** Files outside any build count as one module. What only tests use counts only for tests. */
export function moduleUses(library: Library, { path }: SourceFile, project: Project): boolean {
  const module = project.builds.javaModule(path);
  const { inMain, inTests } = usageOf(project)(library);
  return inMain(module) || (module?.kindOf(path) === 'test' && inTests(module));
}

/** The modules whose main code uses the library. */
export function findModulesUsing(library: Library, project: Project): (JavaModule | undefined)[] {
  return usageOf(project)(library).users();
}

const listAllModules = perRecord(({ sources, builds }: Project) =>
  unique([...sources.documents.keys()].map((path) => builds.javaModule(path))),
);

const usageOf = perRecord((project: Project) =>
  memoize((library: Library) => {
    const mentions = once(() => {
      const paths = library.words.flatMap((word) => project.index.listFilesMentioning(word));
      return groupBy(paths, (path) => project.builds.javaModule(path));
    });
    const usedIn = (isTest: boolean): ((module: JavaModule | undefined) => boolean) =>
      memoize((module) => {
        const isDeclared = module
          ?.dependencies()
          .declared.some(
            ({ group, artifact, isTestOnly }) =>
              isTestOnly === isTest && library.artifacts.test(`${group}:${artifact}`),
          );
        const isImported = (path: string): boolean =>
          (module?.kindOf(path) === 'test') === isTest &&
          project.files([path]).some((file) => importsFrom(file, library));
        return isDeclared || (mentions().get(module) ?? []).some(isImported);
      });
    const inMain = usedIn(false);
    return { inMain, inTests: usedIn(true), users: once(() => listAllModules(project).filter(inMain)) };
  }),
);
