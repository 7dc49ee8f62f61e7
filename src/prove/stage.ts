// Puts one plan after another in place of the user's sources, and the sources back at the end.
import { existsSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FileChange } from '../engine/plan';
import { UsageError } from '../model/errors';
import { encode } from '../project/files/encoding';
import { listFiles, relativePath } from '../project/files/paths';
import { type RecordPlace, recordPlaceFor } from '../project/proof-record';
import { replaceFile } from '../review/write/atomic-file';
import { hashOf } from '../review/write/journal';
import { bytesAt, keepCopy, restore, type SavedFile, writeRecord } from './record';

interface StagedFile extends SavedFile {
  /** What was last put there, or what the command's formatter made of that. */
  current: Buffer;
  /** The hashes of the texts that the command is known to write there by itself. */
  formatted: Set<string>;
}

/** A file whose layout changed during a run, by a formatter in the build or by the user's hand. */
interface Relaid {
  file: StagedFile;
  found: Buffer;
}

/** File times may lag the clock by a tick of the kernel. */
const CLOCK_LAG_MS = 20;
const COPY_SUFFIX = '.during-prove';

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'`])((?:\\[^]|(?!\1)[^\\])*)\1/g;

/** Without what formatters change: spacing, commas, semicolons and the kind of quotes. Strings keep their content. */
function stripLayout(bytes: Buffer): string {
  const text = bytes.toString('latin1').replaceAll('\r', '');
  const strings = [...text.matchAll(COMMENT_OR_STRING)].flatMap(([, , content]) => content ?? []);
  return JSON.stringify([text.replace(/[ \t\n,;'"]+/g, ''), strings]);
}

export class Stage {
  readonly place: RecordPlace;
  /** The paths of copies of what may be the user's edits. Those that are left at the end are reported. */
  private readonly copies = new Set<string>();
  private readonly files = new Map<string, StagedFile>();
  /** The first moment at which a file's time is a later second than that of anything built so far. */
  private nextWrite = 0;

  constructor(root: string) {
    this.place = recordPlaceFor(root);
    if (existsSync(this.place.path)) throw new UsageError(`Another run is proving here (${this.place.path} exists).`);
    writeRecord(this.place, []);
  }

  /**
   * Runs the build on the sources as the plan would leave them, and throws unless they stayed so. `buildAgain` is
   * called if their layout changed: only what the command writes a second time is known not to be the user's.
   */
  async with<T>(changes: FileChange[], build: () => Promise<T>, buildAgain: () => Promise<unknown>): Promise<T> {
    await this.untilBuildsSeeWrites();
    this.put(changes);
    const result = await this.noteEndOf(build);
    const relaid = this.checkTrialIsInPlace();
    if (relaid.length > 0) await this.expectFormatter(relaid, changes, buildAgain);
    return result;
  }

  /** The sources get a new time, not their old one: what was last built from them is out of date. */
  async close(): Promise<void> {
    const files = [...this.files.values()];
    if (files.some(({ hashes }) => hashes.length > 0)) await this.untilBuildsSeeWrites();
    // A run that was cut short may have left files that its formatter has been through.
    for (const file of files) {
      const found = file.hashes.length > 0 ? bytesAt(file.path) : undefined;
      if (found && !file.hashes.includes(hashOf(found)) && differsInLayoutOnly(file, found))
        this.setAside({ file, found });
    }
    restore(this.place, files, [...this.copies]);
  }

  private async untilBuildsSeeWrites(): Promise<void> {
    await sleep(Math.max(0, this.nextWrite - Date.now()));
  }

  private async noteEndOf<T>(build: () => Promise<T>): Promise<T> {
    try {
      return await build();
    } finally {
      this.nextWrite = (Math.floor(Date.now() / 1000) + 1) * 1000 + CLOCK_LAG_MS;
      // Also after Ctrl-C, so that these files are restored.
      this.adoptKnownFormatting();
    }
  }

  private put(changes: FileChange[]): void {
    const wanted = new Map<string, Buffer>();
    for (const { path, before, after, encoding } of changes) {
      const original = encode(before, encoding);
      if (!this.files.has(path))
        this.files.set(path, { path, original, current: original, hashes: [], formatted: new Set() });
      wanted.set(path, encode(after, encoding));
    }
    const files = [...this.files.values()];
    files.forEach((file) => this.expectUnedited(file));
    const writes = files
      .map((file) => ({ file, bytes: wanted.get(file.path) ?? file.original }))
      .filter(({ file, bytes }) => !bytes.equals(file.current));
    if (writes.length === 0) return;

    for (const { file, bytes } of writes) file.hashes = [hashOf(file.current), hashOf(bytes)];
    writeRecord(this.place, files);
    for (const { file, bytes } of writes) {
      replaceFile(file.path, bytes, () => this.expectUnedited(file));
      file.current = bytes;
      if (bytes === file.original) file.hashes = [];
    }
  }

  private adoptKnownFormatting(): void {
    for (const file of this.files.values()) {
      const found = file.hashes.length > 0 && file.formatted.size > 0 ? bytesAt(file.path) : undefined;
      if (found && file.formatted.has(hashOf(found)) && differsInLayoutOnly(file, found)) adopt(file, found);
    }
  }

  /** Returns the files of the trial that differ only in their layout. */
  private checkTrialIsInPlace(): Relaid[] {
    const relaid: Relaid[] = [];
    const reverted: string[] = [];
    for (const file of this.files.values()) {
      const found = bytesAt(file.path);
      if (found?.equals(file.current)) continue;
      if (found?.equals(file.original)) reverted.push(relativePath(this.place.base, file.path));
      else if (found && file.hashes.length > 0 && differsInLayoutOnly(file, found)) relaid.push({ file, found });
      else this.expectUnedited(file);
    }
    if (reverted.length === 0) return relaid;
    throw new UsageError(
      'Not proved: these files were reverted while the command ran, by you or by the command, so it did not judge ' +
        `the changes. The command must not reset, stash or check out the sources.${listFiles(reverted)}`,
    );
  }

  private async expectFormatter(
    relaid: Relaid[],
    changes: FileChange[],
    buildAgain: () => Promise<unknown>,
  ): Promise<void> {
    await this.untilBuildsSeeWrites();
    const kept = relaid.map((one) => ({ ...one, copy: this.setAside(one) }));
    this.put(changes);
    await this.noteEndOf(buildAgain);

    for (const { file, found, copy } of kept) {
      if (!bytesAt(file.path)?.equals(found)) continue;
      file.formatted.add(hashOf(found));
      adopt(file, found);
      rmSync(copy);
      this.copies.delete(copy);
    }
    if (this.copies.size > 0) throw new UsageError('Files were edited while prove ran.');
    for (const file of this.files.values()) this.expectUnedited(file);
  }

  /** Returns the path of the copy. */
  private setAside({ file, found }: Relaid): string {
    const copy = keepCopy(file.path + COPY_SUFFIX, found);
    this.copies.add(copy);
    adopt(file, found);
    return copy;
  }

  private expectUnedited({ path, current }: StagedFile): void {
    if (bytesAt(path)?.equals(current)) return;
    const file = relativePath(this.place.base, path);
    throw new UsageError(`${file} was edited while prove ran, by you or by the command. It is left as it is.`);
  }
}

const differsInLayoutOnly = ({ current }: StagedFile, found: Buffer): boolean =>
  stripLayout(found) === stripLayout(current);

/** From now on these bytes may be written over. */
function adopt(file: StagedFile, found: Buffer): void {
  file.current = found;
  file.hashes = [hashOf(found)];
}
