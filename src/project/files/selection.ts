// Sorts a project's files into those that may change and those that are only read.
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import picomatch from 'picomatch';
import { languageOf } from '../../languages';
import { collectReachable, unique } from '../../model/collections';
import { UsageError } from '../../model/errors';
import { isUnparsedFile } from '../index/unparsed/kinds';
import { listProject } from './discover';
import type { Listing } from './listing';
import { isWithin, normalizeWrittenPath, relativePath, withinAny } from './paths';
import { refuseAbsent } from './sparse';

/** Paths are absolute and sorted. */
export interface Selection {
  /** Every file of the project, of any kind. */
  files: string[];
  /** Those in a language that we parse. */
  sources: string[];
  /** Those of them that may change. */
  targets: string[];
  /** Those that we do not parse although they can use a class. */
  unparsed: string[];
  /** What could not be listed in the paths, with the cause. */
  unreadable: Map<string, string>;
  /** Other parts of the project that could not be looked into, with the cause. */
  unseen: Map<string, string>;
}

export interface Globs {
  include: string[];
  exclude: string[];
}

/** Paths are real and absolute. One that is named is taken even where the project's listing skips it. */
export async function selectFiles(root: string, paths: string[], globs: Globs): Promise<Selection> {
  const outside = paths.find((path) => !isWithin(root, path));
  if (outside)
    throw new UsageError(`${outside} is outside the project root ${root}. Set --root to a folder that holds it.`);

  const listing = listProject(root);
  const listed = new Set(collectReachable([root, ...listing.files, ...listing.absent], (path) => [dirname(path)]));
  const unlisted = paths.filter((path) => !listed.has(path));
  const added = unlisted.flatMap((path) => (statSync(path).isDirectory() ? namedIn(listProject(path), [path]) : path));
  const isAdmitted = admittedBy(globs, root);
  const targets = unique([...namedIn(listing, paths), ...added]).filter((path) => languageOf(path) && isAdmitted(path));
  const absentTargets = listing.absent.filter(withinAny(paths, listing.fenced)).filter(isAdmitted);
  refuseAbsent(root, listing.absent, [...targets, ...absentTargets]);

  const files = unique([...listing.files, ...added]).sort();
  const isInPaths = withinAny(paths);
  const unreadable = [...listing.unreadable];
  return {
    files,
    sources: files.filter((path) => languageOf(path)),
    targets: targets.sort(),
    unparsed: files.filter(isUnparsedFile),
    unreadable: new Map(unreadable.filter(([path]) => isInPaths(path))),
    unseen: new Map([
      ...unreadable.filter(([path]) => !isInPaths(path)),
      ...listing.emptySubmodules.map((path) => [path, 'The submodule is not checked out'] as const),
    ]),
  };
}

const namedIn = ({ files, fenced }: Listing, paths: string[]): string[] => files.filter(withinAny(paths, fenced));

/** Whether `include` and `exclude` let a file change. */
export function admittedBy({ include, exclude }: Globs, root: string): (path: string) => boolean {
  const [isIncluded, isExcluded] = [createGlobMatcher(include), createGlobMatcher(exclude)];
  return (path) => {
    const file = relativePath(root, path);
    return (include.length === 0 || isIncluded(file)) && !isExcluded(file);
  };
}

/** It takes files from the root. A glob that names a folder means all that is in it. */
export function createGlobMatcher(globs: string[]): (file: string) => boolean {
  // A backslash may part folders, as in `src\gen`, or escape a character, as in `\[id\].ts`.
  const spellings = unique(globs.flatMap((glob) => [glob, normalizeWrittenPath(glob)]))
    .map((glob) => (glob === '.' ? '**' : glob.replace(/\/$/, '')))
    .filter(Boolean);
  const matchesGlob = picomatch(
    spellings.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
  // A folder's own name may look like a pattern, as `app/(shop)` does.
  const matches = (file: string): boolean =>
    matchesGlob(file) || spellings.some((folder) => file.startsWith(`${folder}/`));
  return (file) => matches(file.normalize());
}
