// Small helpers for paths, and for finding the repository around one.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { memoize } from '../../model/collections';

const toPosix = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

export const relativePath = (root: string, path: string): string =>
  toPosix(path.startsWith(root + sep) ? path.slice(root.length + 1) : relative(root, path));

/**
 * A path from the root as people write it, such as `.\src\A.java` or `/src/gen/`, in the form of `relativePath`.
 * An accent that macOS has split from its letter is joined to it, so compare the result with a name after `normalize()`.
 */
export const normalizeWrittenPath = (path: string): string =>
  posix.normalize(path.normalize().replaceAll('\\', '/')).replace(/^\/|\/$/g, '');

export const isWithin = (directory: string, path: string): boolean =>
  path === directory || path.startsWith(directory.endsWith(sep) ? directory : directory + sep);

/** Tests for being one of the paths, or below one with no fence between. Their number does not slow it down. */
export function withinAny(paths: string[], fences: string[] = []): (path: string) => boolean {
  const [named, fenced] = [new Set(paths), new Set(fences)];
  const isInside = memoize(
    (path: string): boolean =>
      named.has(path) || (!fenced.has(path) && dirname(path) !== path && isInside(dirname(path))),
  );
  return isInside;
}

/** For the end of a message, one to a line. */
export function listFiles(files: string[], limit = 10): string {
  const more = files.length > limit ? [`and ${files.length - limit} more`] : [];
  return [...files.slice(0, limit), ...more].map((file) => `\n  ${file}`).join('');
}

/** The directory itself first. */
export function directoriesAbove(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...directoriesAbove(parent)];
}

export const isRepository = (directory: string): boolean => existsSync(join(directory, '.git'));

export const repositoryOf = (directory: string): string | undefined => directoriesAbove(directory).find(isRepository);

/** Those above a directory, as far as the top of its repository. */
export function directoriesInRepository(directory: string): string[] {
  const all = directoriesAbove(directory);
  return all.slice(0, all.findIndex(isRepository) + 1 || undefined);
}

export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** Of several files that fit a name, the one that shares the longest path with the asking file. */
export function nearest<T>(candidates: T[], pathOf: (candidate: T) => string, from: string): T | undefined {
  if (candidates.length <= 1) return candidates[0];
  for (const directory of directoriesAbove(dirname(from))) {
    const found = candidates.find((candidate) => isWithin(directory, pathOf(candidate)));
    if (found) return found;
  }
  return candidates[0];
}
