// Keeps the user's sources on disk while `prove` runs, and puts them back.
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { dirname, resolve } from 'node:path';
import * as v from 'valibot';
import { languageOf } from '../languages';
import { messageOf, UsageError } from '../model/errors';
import { isWithin, listFiles, relativePath } from '../project/files/paths';
import { findRecord, type RecordPlace } from '../project/proof-record';
import { renamePatiently, replaceFile, stagedPath, writeDurably } from '../review/write/atomic-file';
import { hashOf } from '../review/write/journal';
import { expectBytes } from '../review/write/write';
import { identifyThisProcess, isAnotherRunAlive, type WriterProcess } from '../review/write/writer-process';

const RECORD_VERSION = 1;
const COPY_SUFFIX = '.before-prove';

export interface SavedFile {
  path: string;
  original: Buffer;
  /** Of the contents that `prove` may have left there. Any other is the user's edit. */
  hashes: string[];
}

const recordSchema = v.object({
  version: v.literal(RECORD_VERSION),
  pid: v.number(),
  processStart: v.optional(v.string()),
  bootedAt: v.number(),
  files: v.array(v.object({ file: v.string(), original: v.string(), hashes: v.array(v.string()) })),
});

/** In seconds. After a restart, the record's process id belongs to another process. */
const bootedAt = (): number => Math.round(Date.now() / 1000 - uptime());

/** Undefined for a file that is gone, or has become a link. */
export function bytesAt(path: string): Buffer | undefined {
  return existsSync(path) && realpathSync.native(path) === path ? readFileSync(path) : undefined;
}

export function writeRecord({ path, base }: RecordPlace, saved: SavedFile[]): void {
  const files = saved.map(({ path: source, original, hashes }) => ({
    file: relativePath(base, source),
    original: original.toString('base64'),
    hashes,
  }));
  const record = { version: RECORD_VERSION, ...identifyThisProcess(), bootedAt: bootedAt(), files };
  writeDurably(stagedPath(path), Buffer.from(JSON.stringify(record)), 0o600);
  renamePatiently(stagedPath(path), path);
}

function readRecord({ path, base }: RecordPlace): { writer?: WriterProcess; saved: SavedFile[] } {
  try {
    const record = v.parse(recordSchema, JSON.parse(readFileSync(path, 'utf8')));
    const saved = record.files.map(({ file, original, hashes }) => {
      if (!isWithin(base, resolve(base, file)) || !languageOf(file)) throw new Error(`it names ${file}`);
      return { path: resolve(base, file), original: Buffer.from(original, 'base64'), hashes };
    });
    const isSameBoot = Math.abs(record.bootedAt - bootedAt()) < 60;
    return { writer: isSameBoot ? record : undefined, saved };
  } catch (error) {
    throw new UsageError(
      `${path} cannot be used to restore the sources (${messageOf(error)}). Check them, and delete it.`,
    );
  }
}

/**
 * Returns how many files it put back. An edited file stays, with the original beside it, and is an error. The record
 * goes only when every original is in one of the two places. `copiesOfEdits` are edits that were set aside, and an error too.
 */
export function restore(place: RecordPlace, saved: SavedFile[], copiesOfEdits: string[] = []): number {
  let restored = 0;
  const [edited, stuck]: [string[], string[]] = [[], []];
  for (const { path, original, hashes } of saved.filter((file) => file.hashes.length > 0)) {
    const file = relativePath(place.base, path);
    try {
      rmSync(stagedPath(path), { force: true });
      const current = bytesAt(path);
      if (current?.equals(original)) continue;
      if (current && hashes.includes(hashOf(current))) {
        replaceFile(path, original, () => expectBytes(path, current));
        restored++;
      } else edited.push(`${file} (before: ${relativePath(place.base, keepCopy(path + COPY_SUFFIX, original))})`);
    } catch (error) {
      stuck.push(`${file}: ${messageOf(error)}`);
    }
  }
  if (stuck.length === 0) rmSync(place.path, { force: true });

  const setAside = copiesOfEdits.map((copy) => relativePath(place.base, copy));
  const problems = [
    ...describeFiles(
      'These files could not be restored. Remove the cause and run "field-to-setter prove --restore".',
      stuck,
    ),
    ...describeFiles(
      'These files were edited while they held changes that prove was trying, so they are left as they are. ' +
        'Compare each with the copy of what it was before. All others are restored.',
      edited,
    ),
    ...describeFiles(
      'The layout of some files was edited while they held changes that prove was trying. ' +
        'These copies hold the edited texts. Take from them what is yours, and delete them.',
      setAside,
    ),
  ];
  if (problems.length > 0) throw new UsageError(problems.join('\n'));
  return restored;
}

const describeFiles = (problem: string, files: string[]): string[] =>
  files.length > 0 ? [problem + listFiles(files, Infinity)] : [];

/** Returns the path of the copy, which is the wanted one unless that holds something else. */
export function keepCopy(wantedPath: string, bytes: Buffer): string {
  let copy = wantedPath;
  while (existsSync(copy) && !readFileSync(copy).equals(bytes)) copy += '~';
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, bytes);
  return copy;
}

/** Undefined if no run was killed around these paths. */
export function restoreAfterKill(paths: string[]): number | undefined {
  const place = findRecord(paths);
  if (!place) return undefined;
  const { writer, saved } = readRecord(place);
  if (writer && isAnotherRunAlive(writer))
    throw new UsageError(`${place.path}: process ${writer.pid} is still proving here. Run again when it has ended.`);
  return restore(place, saved);
}
