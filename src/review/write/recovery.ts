// Decides whether a journal may be replayed, and finishes the run that left it.
import { lstatSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf, UsageError } from '../../model/errors';
import type { Job } from '../../options/resolve';
import { gitAround } from '../../project/files/git';
import { trackedIn } from '../../project/files/git-state';
import { listFiles, withinAny } from '../../project/files/paths';
import { admittedBy } from '../../project/files/selection';
import { replaceFile, stagedPath } from './atomic-file';
import { closeJournal, hashOf, hasJournal, type Journal, JOURNAL_FILE, readJournal } from './journal';
import { refuseUnsafe } from './safeguards';
import { isAnotherRunAlive } from './writer-process';

export interface Recovery {
  /** The paths that have what the interrupted run planned for them. Empty if it had not begun to write. */
  finished: string[];
  /** The files, from the root, that were edited since and are left as they are. */
  edited: string[];
}

interface Entry {
  file: string;
  path: string;
  planned: Buffer;
  /** `foreign`: it is gone, or is not a plain file in the project. */
  state: 'old' | 'new' | 'edited' | 'foreign';
}

/** Undefined when there is no journal. It throws, and touches nothing, when the journal must not be replayed. */
export function finishInterrupted(job: Job, force: boolean): Recovery | undefined {
  const { root } = job;
  if (!hasJournal(root)) return undefined;
  const journal = ownJournal(root);
  const entries = journal.files.map((record) => entryOf(root, record));
  const done = entries.filter(({ state }) => state === 'new');
  const pending = entries.filter(({ state }) => state === 'old');

  if (done.length === 0) {
    refuseUndone(root, entries);
    cleanUp(root, entries);
    return { finished: [], edited: [] };
  }
  refuseOtherPaths(job, entries);
  if (!force) refuseUnsafe(root, pathsOf(pending));
  for (const { file, path, planned } of pending) {
    try {
      replaceFile(path, planned);
    } catch (error) {
      throw new UsageError(`${file} could not be written: ${messageOf(error)}. Run apply again to finish.`);
    }
  }
  cleanUp(root, entries);
  const edited = entries.filter(({ state }) => state === 'edited' || state === 'foreign');
  return { finished: pathsOf([...done, ...pending]), edited: edited.map(({ file }) => file) };
}

const pathsOf = (entries: Entry[]): string[] => entries.map(({ path }) => path);

const refusal = (root: string, text: string): UsageError =>
  new UsageError(`Nothing was written: ${join(root, JOURNAL_FILE)} ${text}`);

function ownJournal(root: string): Journal {
  const path = join(root, JOURNAL_FILE);
  const git = gitAround(root);
  if (git && trackedIn(git, path).length > 0) {
    throw refusal(root, 'is tracked by git, so it is not the journal of a run here. Remove it with git rm.');
  }
  // On a mounted folder every file can seem to be another user's.
  const { uid } = lstatSync(path);
  if (process.getuid && uid !== process.getuid() && uid !== statSync(root).uid) {
    throw refusal(root, "is the journal of another user's run. Let them finish it, or check your files and delete it.");
  }
  const journal = readJournal(root);
  if (!journal) {
    throw refusal(root, 'is not a journal that this version can finish. Check your files, delete it and run again.');
  }
  if (isAnotherRunAlive(journal)) {
    const advice = 'If it is not field-to-setter, run again when it has ended.';
    throw refusal(root, `says that process ${journal.pid} is still writing here. ${advice}`);
  }
  return journal;
}

function entryOf(root: string, { file, beforeHash, after }: Journal['files'][number]): Entry {
  const path = resolve(root, file);
  const entry = { file, path, planned: Buffer.from(after, 'base64') };
  const isPlain = lstatSync(path, { throwIfNoEntry: false })?.isFile() && realpathSync.native(path) === path;
  if (!isPlain) return { ...entry, state: 'foreign' };
  const current = readFileSync(path);
  if (current.equals(entry.planned)) return { ...entry, state: 'new' };
  return { ...entry, state: hashOf(current) === beforeHash ? 'old' : 'edited' };
}

/** With no file migrated, the run was either killed before its first write or undone since. */
function refuseUndone(root: string, entries: Entry[]): void {
  const started = statSync(join(root, JOURNAL_FILE)).mtimeMs;
  const isUntouched = entries.every(({ path, state }) => state === 'old' && statSync(path).mtimeMs <= started);
  if (isUntouched) return;
  const cause = 'is the journal of an interrupted run whose changes have been undone or edited since.';
  throw refusal(
    root,
    `${cause} Check these files, delete it and run again.${listFiles(entries.map(({ file }) => file))}`,
  );
}

function refuseOtherPaths({ root, paths, options }: Job, entries: Entry[]): void {
  const [isInPaths, isAdmitted] = [withinAny(paths), admittedBy(options, root)];
  const outside = entries.filter(({ path }) => !isInPaths(path) || !isAdmitted(path)).map(({ file }) => file);
  if (outside.length === 0) return;
  const cause = 'is the journal of an interrupted run on other paths.';
  const advice = 'To finish it, run apply on paths that hold these files. To give it up, restore them and delete it.';
  throw refusal(root, `${cause} ${advice}${listFiles(outside)}`);
}

function cleanUp(root: string, entries: Entry[]): void {
  for (const { path, state } of entries) if (state !== 'foreign') rmSync(stagedPath(path), { force: true });
  closeJournal(root);
}
