// Replaces one file so that a kill leaves it whole.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The name is fixed, so that the run after a kill finds and removes it. */
export const stagedPath = (path: string): string =>
  join(dirname(path), `.${basename(path).slice(-100)}.field-to-setter`);

export const isStagedPath = (path: string): boolean => /^\..+\.field-to-setter$/.test(basename(path));

export function writeDurably(path: string, bytes: Buffer, mode: number, owner?: { uid: number; gid: number }): void {
  rmSync(path, { force: true });
  const descriptor = openSync(path, 'wx', 0o600);
  try {
    writeFileSync(descriptor, bytes);
    // Only root can give a file away, and only root would otherwise take it over.
    if (owner && process.getuid?.() === 0) fchownSync(descriptor, owner.uid, owner.gid);
    fchmodSync(descriptor, mode & 0o7777);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** On Windows, a virus scanner or an indexer that has a file open makes a rename fail with one of these. */
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 40, 150, 300, 500, 1000, 1000];

/** `beforeEachAttempt` may throw. */
export function renamePatiently(from: string, to: string, beforeEachAttempt?: () => void): void {
  for (let attempt = 0; ; attempt++) {
    try {
      beforeEachAttempt?.();
      return renameSync(from, to);
    } catch (error) {
      const pause = PAUSES_MS[attempt];
      if (pause === undefined || !BUSY_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** At every moment the file is wholly old or wholly new. `lastCheck` runs just before the switch, and may throw. */
export function replaceFile(path: string, bytes: Buffer, lastCheck?: () => void): void {
  const staged = stagedPath(path);
  const stats = statSync(path);
  try {
    writeDurably(staged, bytes, stats.mode, stats);
    renamePatiently(staged, path, lastCheck);
  } catch (error) {
    rmSync(staged, { force: true });
    throw error;
  }
}
