// Decides which Java files a run stays out of because of their place in a build: data, and test code.
import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { directoriesAbove } from '../files/paths';
import type { Builds } from './builds';
import type { SourceKind } from './java-module';

const JVM_SOURCE = /\.(java|kt|groovy|scala)$/;

export interface Reach {
  /** Java under a resources folder, which is not even looked at. */
  isData(path: string): boolean;
  /** Test code whose fields stay. Its calls and overrides may still change. */
  isSparedTest(path: string): boolean;
}

/**
 * The user names test code or data by a path, or an `include` glob, that starts inside it. A recipe holds the same
 * paths and options, so `commit` and `verify` agree.
 */
export function reachOf(
  { root, paths, options }: { root: string; paths: string[]; options: { tests: boolean; include: string[] } },
  builds: Builds,
): Reach {
  const kindOf = (path: string): SourceKind => builds.javaModule(path)?.kindOf(path) ?? 'main';
  const globs = options.include.map((glob) => picomatch.scan(glob)).filter(({ negated }) => !negated);
  const named = new Set([...paths, ...globs.map(({ base }) => resolve(root, base))]);
  const isUnnamed = (path: string, kind: SourceKind): boolean =>
    JVM_SOURCE.test(path) &&
    kindOf(path) === kind &&
    !directoriesAbove(path).some((holder) => named.has(holder) && kindOf(holder) === kind);
  return {
    isData: (path) => isUnnamed(path, 'resource'),
    isSparedTest: (path) => !options.tests && isUnnamed(path, 'test'),
  };
}
