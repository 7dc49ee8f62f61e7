// Tells which files must not be replaced unless the user insists.
import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Plan } from '../../engine/plan';
import { groupBy, memoize } from '../../model/collections';
import { UsageError } from '../../model/errors';
import { gitAround } from '../../project/files/git';
import { ignoredAmong, trackedIn, uncommittedIn } from '../../project/files/git-state';
import { isWithin, listFiles, relativePath, repositoryOf } from '../../project/files/paths';
import { hasBuild } from '../../project/files/root';

/** Each completes "these files". */
const RISKS = {
  uncommitted: { what: 'have uncommitted changes', remedy: 'Commit them' },
  ignored: { what: 'are ignored by git, which could not restore them', remedy: 'Leave them out with --exclude' },
  unchecked: { what: 'may have uncommitted changes, and git cannot be asked', remedy: 'Make git work here' },
  readOnly: { what: 'are read-only', remedy: 'Make them writable' },
  linked: { what: 'have other hard links, which keep the old text', remedy: 'Replace them with copies' },
};

type Risk = keyof typeof RISKS;

/** Throws unless every file can be restored and is free to be replaced. */
export function refuseUnsafe(root: string, paths: string[]): void {
  const risksInGit = memoize((top: string) => risksIn(top, root));
  const repositoryAt = memoize(repositoryOf);
  const riskOf = (path: string): Risk | undefined => {
    const top = repositoryAt(dirname(path));
    // Outside a repository there is nothing to compare with.
    return (top ? risksInGit(top)(path) : undefined) ?? protectionOf(path);
  };
  refuse(root, groupBy(paths, riskOf), 'or pass --force');
}

/** For a command that has no `--force`. `alternative` follows the remedy, as in "or use --exclude". */
export function refuseProtected({ root, changes }: Plan, alternative: string): void {
  const paths = changes.map(({ path }) => path);
  refuse(root, groupBy(paths, protectionOf), alternative);
}

/** What a forced run overrides without git's `status` showing it. Ask before writing, which splits hard links. */
export function protectionRemarks(root: string, paths: string[]): string[] {
  return [...groupBy(paths, protectionOf)].flatMap(([risk, group]) =>
    risk ? `Replaced although they ${RISKS[risk].what}:${listFrom(root, group)}` : [],
  );
}

function refuse(root: string, groups: Map<Risk | undefined, string[]>, alternative: string): void {
  const complaints = [...groups].flatMap(([risk, paths]) =>
    risk ? `these files ${RISKS[risk].what}. ${RISKS[risk].remedy}, ${alternative}.${listFrom(root, paths)}` : [],
  );
  if (complaints.length > 0) throw new UsageError(`Nothing was written: ${complaints.join('\nAlso, ')}`);
}

const listFrom = (root: string, paths: string[]): string => listFiles(paths.map((path) => relativePath(root, path)));

function risksIn(top: string, root: string): (path: string) => Risk | undefined {
  const git = gitAround(top);
  if (!git) return () => 'unchecked';
  // A build in a folder that the repository ignores is a project outside git.
  if (isWithin(top, root) && hasBuild(root) && ignoredAmong(git, [root]).length > 0) return () => undefined;
  const entries = trackedIn(git);
  const tracked = new Set(entries.map(({ path }) => path));
  const uncommitted = new Set(uncommittedIn(git, entries));
  return (path) => {
    if (uncommitted.has(path)) return 'uncommitted';
    return tracked.has(path) ? undefined : 'ignored';
  };
}

/** A file is replaced through its folder, so the system itself would stop neither. */
function protectionOf(path: string): Risk | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  // The mode too, because root may write to anything.
  if ((stats.mode & 0o222) === 0 || !mayWrite(path) || !mayWrite(dirname(path))) return 'readOnly';
  return stats.nlink > 1 ? 'linked' : undefined;
}

function mayWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
