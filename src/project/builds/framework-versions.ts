// Answers what the version of a file's framework means for it: yes, no or cannot tell.
import type { Answer } from '../../model/answer';
import { perRecord, unique } from '../../model/collections';
import type { Builds } from './builds';
import { type Framework, SPRING } from './frameworks';
import type { JavaModule } from './java-module';
import { isBefore } from './versions';

type VersionTest = (version: string) => boolean;

/** Tests the versions that a file's module is built with. Unknown where the build names none, or they disagree. */
export const testFrameworkVersion = (framework: Framework, path: string, builds: Builds, passes: VersionTest): Answer =>
  testEveryVersion(builds.javaModule(path)?.versionsOf(framework) ?? [], passes);

/** From 5.3.30 and 6.0.12, Spring calls the `@Autowired` methods of a class in the order of their declaration. */
export const springSortsInjectedMethods = (path: string, builds: Builds): Answer =>
  testRunningSpring(path, builds, (version) => !isBefore(version, isBefore(version, '6') ? '5.3.30' : '6.0.12'));

/** Before 6.1, Spring also finds the name of a parameter in a class's debug information. */
export const springReadsDebugNames = (path: string, builds: Builds): Answer =>
  testRunningSpring(path, builds, (version) => isBefore(version, '6.1'));

function testRunningSpring(path: string, builds: Builds, passes: VersionTest): Answer {
  const module = builds.javaModule(path);
  return testEveryVersion(module ? listRunningVersions(builds)(module) : [], passes);
}

/** A library's classes also run on the Spring of each application that uses it. */
const listRunningVersions = perRecord((builds: Builds) =>
  perRecord((module: JavaModule) =>
    unique([module, ...builds.usersOf(module)].flatMap((user) => user.versionsOf(SPRING))),
  ),
);

function testEveryVersion(versions: string[], passes: VersionTest): Answer {
  if (versions.length === 0) return 'unknown';
  if (versions.every(passes)) return 'yes';
  return versions.some(passes) ? 'unknown' : 'no';
}
