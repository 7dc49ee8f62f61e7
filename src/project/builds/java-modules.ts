// Finds the module that a Java file belongs to.
import { dirname, join } from 'node:path';
import { addTo, memoize, once, unique } from '../../model/collections';
import type { BuildFiles } from './build-files';
import { gradleModules } from './gradle/module';
import { agreed, type JavaModule, type SourceKind, type ToolModule } from './java-module';
import { mavenModules } from './maven/module';

const BUILD_FILE = /(^|[\\/])(pom\.xml|build\.gradle(\.kts)?)$/;

/** For a module, the others whose main code depends on it, directly or not. */
export function moduleUsers(
  files: BuildFiles,
  moduleAround: (directory: string) => JavaModule | undefined,
): (module: JavaModule) => JavaModule[] {
  const usersByModule = once(() => {
    const users = new Map<JavaModule, JavaModule[]>();
    const folders = files.paths.filter((path) => BUILD_FILE.test(path)).map((path) => dirname(path));
    for (const user of unique(folders.flatMap((folder) => moduleAround(folder) ?? []))) {
      for (const used of user.modulesUsed()) addTo(users, used, user);
    }
    return users;
  });
  return (module) => usersByModule().get(module) ?? [];
}

/** The innermost module around a directory. */
export function javaModules(files: BuildFiles): (directory: string) => JavaModule | undefined {
  const mavenModuleIn = mavenModules(files);
  const gradleModuleIn = gradleModules(files);
  const moduleAround = memoize((directory: string): JavaModule | undefined => {
    const outer = files.foldersFrom(directory).length > 1 ? moduleAround(dirname(directory)) : undefined;
    const maven = mavenModuleIn(directory);
    const gradle = gradleModuleIn(directory);
    const own = maven && gradle ? builtByBoth(maven, gradle) : (maven ?? gradle);
    if (!own) return outer;
    return {
      ...own,
      versionsOf: memoize(own.versionsOf),
      kindOf: outer ? kindsWithin(outer, own) : own.kindOf,
      modulesUsed: once(() => unique(own.foldersUsed().flatMap((folder) => moduleAround(folder) ?? []))),
    };
  });
  return moduleAround;
}

function builtByBoth(maven: ToolModule, gradle: ToolModule): ToolModule {
  return {
    directory: maven.directory,
    parameterNames(path) {
      const answers = [maven.parameterNames(path), gradle.parameterNames(path)];
      const answer = agreed(answers, 'whether Maven or Gradle builds the module');
      // No one line mends both builds.
      return answer.state === 'dropped' ? { ...answer, remedy: undefined } : answer;
    },
    writesDebugNames: (path) => maven.writesDebugNames(path) && gradle.writesDebugNames(path),
    dependencies: once(() => {
      const lists = [maven.dependencies(), gradle.dependencies()];
      return {
        declared: lists.flatMap(({ declared }) => declared),
        isComplete: lists.every(({ isComplete }) => isComplete),
      };
    }),
    versionsOf: (framework) => unique([...maven.versionsOf(framework), ...gradle.versionsOf(framework)]),
    foldersUsed: () => [...maven.foldersUsed(), ...gradle.foldersUsed()],
    encoding: () => maven.encoding() ?? gradle.encoding(),
    kindOf: (path) => maven.kindOf(path),
  };
}

/** A whole build can be another's data or test, as an archetype's template and a plugin's sample project are. */
function kindsWithin(outer: JavaModule, module: ToolModule): (path: string) => SourceKind {
  const place = once(() => outer.kindOf(join(module.directory, 'pom.xml')));
  return (path) => {
    const kind = module.kindOf(path);
    return place() === 'main' || kind === 'resource' ? kind : place();
  };
}
