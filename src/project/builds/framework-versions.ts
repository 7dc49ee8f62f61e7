// Answers what the version of a file's framework means for it: yes, no or cannot tell.
import type { Answer } from '../../model/answer';
import type { Builds } from './builds';
import { type Framework, SPRING } from './frameworks';
import { isBefore } from './versions';

/** A test of every version that the file may run on. Unknown where the build names none, or where they disagree. */
export function testFrameworkVersion(
  framework: Framework,
  path: string,
  builds: Builds,
  passes: (version: string) => boolean,
): Answer {
  const versions = builds.javaModule(path)?.versionsOf(framework) ?? [];
  if (versions.length === 0) return 'unknown';
  if (versions.every(passes)) return 'yes';
  return versions.some(passes) ? 'unknown' : 'no';
}

/** From 5.3.30 and 6.0.12, Spring calls the `@Autowired` methods of a class in the order of their declaration. */
export const springSortsInjectedMethods = (path: string, builds: Builds): Answer =>
  testFrameworkVersion(
    SPRING,
    path,
    builds,
    (version) => !isBefore(version, isBefore(version, '6') ? '5.3.30' : '6.0.12'),
  );

/** Before 6.1, Spring also finds the name of a parameter in a class's debug information. */
export const springReadsDebugNames = (path: string, builds: Builds): Answer =>
  testFrameworkVersion(SPRING, path, builds, (version) => isBefore(version, '6.1'));
