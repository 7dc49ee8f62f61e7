// Writes the `leave` list of a job's config file.
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UsageError } from '../model/errors';
import { parseConfig } from '../options/config-file';
import { withEntries } from '../options/leave-text';
import type { LeaveEntry } from '../options/options';
import type { Job } from '../options/resolve';
import { readDocument } from '../project/files/documents';
import { encode } from '../project/files/encoding';
import { CONFIG_FILE } from '../project/files/root';
import { replaceFile } from './write/atomic-file';

const NEW_CONFIG = '{\n  "version": 1\n}\n';

/** A new file goes to the root, where a run on any of the project's paths finds it. */
export const configPathOf = ({ config, root }: Job): string => config ?? join(root, CONFIG_FILE);

export function updateLeaveList(job: Job, added: LeaveEntry[], removed: LeaveEntry[] = []): void {
  if (added.length === 0 && removed.length === 0) return;
  const path = configPathOf(job);
  try {
    if (!existsSync(path)) return writeFileSync(path, withEntries(NEW_CONFIG, added, removed), { flag: 'wx' });
    // The file may have been edited since the run began.
    const { text, encoding, problem } = readDocument(path);
    if (problem) throw problem;
    parseConfig(text, 'its text');
    replaceFile(realpathSync.native(path), encode(withEntries(text, added, removed), encoding));
  } catch (error) {
    throw new UsageError(`${path} could not be written: ${messageOf(error)}`);
  }
}
