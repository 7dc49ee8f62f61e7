// Writes all of a plan, or none of it.
import { readFileSync } from 'node:fs';
import type { Plan, Progress } from '../../engine/plan';
import { messageOf, SurfaceError, UsageError } from '../../model/errors';
import { encode } from '../../project/files/encoding';
import { listFiles, relativePath } from '../../project/files/paths';
import { replaceFile } from './atomic-file';
import { closeJournal, openJournal, type Write } from './journal';

export function refuseSurfaceChange({ surface }: Plan): void {
  const unannounced = surface?.differences.filter(({ announced }) => !announced).map(({ message }) => message) ?? [];
  if (unannounced.length > 0) {
    const advice =
      'This is a fault of the tool: report it, and mark these fields with a field-to-setter-ignore comment.';
    throw new SurfaceError(
      `Nothing was written: the configuration surface would change. ${advice}${listFiles(unannounced, Infinity)}`,
    );
  }
}

export function expectBytes(path: string, expected: Buffer): void {
  if (!readFileSync(path).equals(expected)) throw new Error('it changed since it was read');
}

export function writePlan(plan: Plan, progress?: Progress): void {
  const { root, changes } = plan;
  refuseSurfaceChange(plan);
  if (changes.length === 0) return;
  const writes = changes.map(({ path, before, after, encoding }): Write => ({
    path,
    before: encode(before, encoding),
    after: encode(after, encoding),
  }));
  try {
    openJournal(root, writes);
  } catch (error) {
    throw new UsageError(`Nothing was written: ${messageOf(error)}`);
  }

  for (const [index, { path, before, after }] of writes.entries()) {
    progress?.('Writing', index, writes.length);
    try {
      replaceFile(path, after, () => expectBytes(path, before));
    } catch (error) {
      throw new UsageError(
        `${relativePath(root, path)} could not be written: ${messageOf(error)}. ${restore(root, writes.slice(0, index))}`,
      );
    }
  }
  closeJournal(root);
}

/** Returns what to tell the user. */
function restore(root: string, written: Write[]): string {
  const stuck = written.filter(({ path, before, after }) => {
    try {
      replaceFile(path, before, () => expectBytes(path, after));
      return false;
    } catch {
      return true;
    }
  });
  if (stuck.length === 0) {
    closeJournal(root);
    return 'Every file is as it was.';
  }
  const files = stuck.map(({ path }) => relativePath(root, path));
  return `These files could not be restored. Remove the cause and run apply again to finish.${listFiles(files)}`;
}
