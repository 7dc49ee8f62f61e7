// Tells which files the next commit will hold.
import { dirname, join } from 'node:path';
import { memoize } from '../../model/collections';
import { UsageError } from '../../model/errors';
import { gitAround } from './git';
import { WITHOUT_MONITOR } from './git-state';
import { repositoryOf } from './paths';

/** A file that was only just added with `git add` counts as tracked. */
export function createTrackedTest(): (path: string) => boolean {
  const repositoryAt = memoize(repositoryOf);
  const listTracked = memoize((top: string | undefined): Set<string> => {
    const git = top === undefined ? undefined : gitAround(top);
    if (!git) throw new UsageError('--tracked needs a git repository.');
    // For `git commit FILE`, git gives its hooks an index that holds only what is being committed.
    const env = top === process.cwd() ? { GIT_INDEX_FILE: process.env.GIT_INDEX_FILE } : {};
    return new Set(git.records([...WITHOUT_MONITOR, 'ls-files', '-z'], { env }).map((file) => join(git.top, file)));
  });
  return (path) => listTracked(repositoryAt(dirname(path))).has(path);
}
