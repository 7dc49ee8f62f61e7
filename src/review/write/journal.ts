// The record of what a run is about to write, from which a killed run is finished.
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { languageOf } from '../../languages';
import { isWithin, relativePath } from '../../project/files/paths';
import { renamePatiently, stagedPath, writeDurably } from './atomic-file';
import { identifyThisProcess } from './writer-process';

export const JOURNAL_FILE = '.field-to-setter-journal.json';
const JOURNAL_VERSION = 1;

export interface Write {
  path: string;
  before: Buffer;
  after: Buffer;
}

const journalSchema = v.object({
  version: v.literal(JOURNAL_VERSION),
  pid: v.pipe(v.number(), v.integer()),
  processStart: v.optional(v.string()),
  /** In the order in which they are written. `after` is in base64. */
  files: v.array(v.object({ file: v.string(), beforeHash: v.string(), after: v.string() })),
});

/** A change can span files, so a killed run is finished from this record rather than planned anew. */
export type Journal = v.InferOutput<typeof journalSchema>;

export const hashOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

export function openJournal(root: string, writes: Write[]): void {
  const path = join(root, JOURNAL_FILE);
  const files = writes.map((write) => ({
    file: relativePath(root, write.path),
    beforeHash: hashOf(write.before),
    after: write.after.toString('base64'),
  }));
  const journal: Journal = { version: JOURNAL_VERSION, ...identifyThisProcess(), files };
  try {
    writeDurably(stagedPath(path), Buffer.from(JSON.stringify(journal)), 0o600);
    if (existsSync(path)) throw new Error(`another run is writing here (${path} exists)`);
    renamePatiently(stagedPath(path), path);
  } finally {
    rmSync(stagedPath(path), { force: true });
  }
}

export function closeJournal(root: string): void {
  rmSync(join(root, JOURNAL_FILE), { force: true });
}

export const hasJournal = (root: string): boolean => !!lstatSync(join(root, JOURNAL_FILE), { throwIfNoEntry: false });

/** Undefined for anything that a run in this root cannot have written. */
export function readJournal(root: string): Journal | undefined {
  const path = join(root, JOURNAL_FILE);
  if (!lstatSync(path).isFile()) return undefined;
  const text = readFileSync(path, 'utf8');
  try {
    const journal = v.parse(journalSchema, JSON.parse(text));
    const isSound = journal.files.every(({ file }) => isWithin(root, resolve(root, file)) && languageOf(file));
    return isSound ? journal : undefined;
  } catch {
    return undefined;
  }
}
