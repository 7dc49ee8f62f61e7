// What the project's build files say about how a source file is compiled.
import { dirname } from 'node:path';
import { BuildFiles } from './build-files';
import type { JavaModule } from './java-module';
import { javaModules, moduleUsers } from './java-modules';
import { type LombokConfig, lombokConfigs } from './lombok-config';
import type { TypeScriptConfig } from './typescript/config-file';
import { TypeScriptConfigs } from './typescript/configs';
import { Packages } from './typescript/packages';

export interface Builds {
  /** Undefined where no Maven or Gradle build is around the file. */
  javaModule(path: string): JavaModule | undefined;
  /** The modules whose main code depends on this one, directly or not. */
  usersOf(module: JavaModule): JavaModule[];
  /** The code page that the build names for a Java file. */
  encodingOf: (path: string) => string | undefined;
  lombokConfig(path: string): LombokConfig;
  /** The tsconfig or jsconfig that compiles the file. */
  typeScriptConfig(path: string): TypeScriptConfig | undefined;
  /** Whether Babel, with its plugin for decorator metadata, builds the file's package. */
  usesBabelMetadata(path: string): boolean;
  /** The lowest version of an npm dependency that the nearest manifest naming it allows, as [major, minor]. */
  dependencyVersion(path: string, name: string): [number, number] | undefined;
  /** One of the project's files that is no source, such as a `.d.ts`. */
  textOf(path: string): string | undefined;
  /** What module resolution works from. */
  packages: Packages;
  configs: TypeScriptConfigs;
}

/** `paths` are all of the project's files under the root. */
export const buildsOf = (root: string, paths: string[]): Builds => buildsFrom(new BuildFiles(paths, root));

/** For text that is not on disk. */
export const NO_BUILDS: Builds = buildsFrom(new BuildFiles([]));

function buildsFrom(files: BuildFiles): Builds {
  const moduleAround = javaModules(files);
  const lombokConfigIn = lombokConfigs(files);
  const packages = new Packages(files);
  const configs = new TypeScriptConfigs(files, packages);
  return {
    javaModule: (path) => moduleAround(dirname(path)),
    usersOf: moduleUsers(files, moduleAround),
    encodingOf: (path) => (path.endsWith('.java') ? moduleAround(dirname(path))?.encoding() : undefined),
    lombokConfig: (path) => lombokConfigIn(dirname(path)),
    typeScriptConfig: configs.of,
    usesBabelMetadata: (path) => packages.usesBabelMetadata(dirname(path)),
    dependencyVersion: (path, name) => packages.lowestVersion(name, dirname(path)),
    textOf: (path) => files.text(path),
    packages,
    configs,
  };
}
