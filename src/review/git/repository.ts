// Finds the repository that `commit` works in, and makes sure that a reviewer will see what it sees.
import { dirname } from 'node:path';
import type { Plan } from '../../engine/plan';
import { collectReachable } from '../../model/collections';
import { UsageError } from '../../model/errors';
import type { Job } from '../../options/resolve';
import { Git } from '../../project/files/git';
import { trackedIn, uncommittedIn } from '../../project/files/git-state';
import { listFiles, relativePath, repositoryOf, withinAny } from '../../project/files/paths';
import { isReviewPage } from '../../project/files/review-page';
import { isStagedPath } from '../write/atomic-file';

const IN_PROGRESS = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];

/** From the top, and without the tool's own untracked files: a review page, and what a killed run was writing. */
export function uncommittedFiles(git: Git): string[] {
  const isOurs = (path: string): boolean =>
    (isReviewPage(path) || isStagedPath(path)) && trackedIn(git, path).length === 0;
  const paths = uncommittedIn(git).filter((path) => !isOurs(path));
  return paths.map((path) => relativePath(git.top, path));
}

export function repositoryAround(root: string): Git {
  const top = repositoryOf(root);
  if (!top) throw new UsageError(`${root} is not in a git repository. Use apply instead.`);
  return new Git(top);
}

export function refuseUnclean(git: Git): void {
  const exists = (name: string): boolean => git.attempt(['rev-parse', '--verify', '--quiet', name]).ok;
  if (!exists('HEAD')) throw new UsageError('The repository has no commit yet.');
  if (IN_PROGRESS.some(exists)) throw new UsageError('A merge, cherry-pick or revert is in progress. Finish it first.');
  const uncommitted = uncommittedFiles(git);
  if (uncommitted.length > 0)
    throw new UsageError(`The work tree is not clean. Commit or stash these first:${listFiles(uncommitted)}`);
}

/** A reviewer has only what is committed, so a path that leads to nothing tracked is dropped. */
export function committedPart(git: Git, job: Job): Job {
  const tracked = trackedIn(git);
  const known = new Set(collectReachable([git.top, ...tracked.map(({ path }) => path)], (path) => [dirname(path)]));
  const isForeign = withinAny(tracked.filter(({ kind }) => kind === 'submodule').map(({ path }) => path));
  const inSubmodule = job.paths.find(isForeign);
  if (inSubmodule) {
    const name = relativePath(git.top, inSubmodule);
    throw new UsageError(`${name} belongs to a submodule, which has its own commits. Run commit inside it.`);
  }
  const paths = job.paths.filter((path) => known.has(path));
  if (paths.length === 0) throw new UsageError('Git tracks nothing in these paths. Add the files, or use apply.');
  return { ...job, paths };
}

/** Git would not stage a change to these. */
export function refuseUnwatched(git: Git, { changes }: Plan): void {
  const unwatched = new Set(trackedIn(git).flatMap(({ path, isUnwatched }) => (isUnwatched ? path : [])));
  const files = changes.filter(({ path }) => unwatched.has(path)).map(({ file }) => file);
  if (files.length === 0) return;
  const advice = 'Undo that with git update-index --no-assume-unchanged or --no-skip-worktree.';
  throw new UsageError(`Nothing was written: git is told not to look at these files. ${advice}${listFiles(files)}`);
}
