import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { FileProblem, messageOf } from '../model/errors';
import { decode, type Decoded, UTF8 } from './encoding';
import { MAX_FILE_BYTES } from './limits';

/** A file's text, with what is needed to write it back. */
export interface Document extends Decoded {
  path: string;
}

let scratch = Buffer.allocUnsafe(1 << 16);

/** The bytes are valid until the next call: one buffer serves thousands of small files. */
function readBytes(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    for (let length = 0; ;) {
      const count = readSync(descriptor, scratch, length, scratch.length - length, null);
      length += count;
      if (count === 0) return scratch.subarray(0, length);
      if (length < scratch.length && length <= MAX_FILE_BYTES) continue;
      if (fstatSync(descriptor).size > MAX_FILE_BYTES) {
        throw new FileProblem('limit-exceeded', `The file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MiB.`);
      }
      scratch = Buffer.concat([scratch], scratch.length * 4);
    }
  } finally {
    closeSync(descriptor);
  }
}

export function readDocument(path: string, legacyEncoding?: string): Document {
  try {
    return { path, ...decode(readBytes(path), legacyEncoding) };
  } catch (error) {
    const problem = error instanceof FileProblem ? error : new FileProblem('unreadable-file', `${messageOf(error)}.`);
    return { path, text: '', encoding: UTF8, problem };
  }
}

/** Text that is already in memory, as UTF-8. */
export function documentOf(path: string, text: string): Document {
  const bom = text.startsWith('\ufeff');
  return { path, text: bom ? text.slice(1) : text, encoding: { ...UTF8, bom } };
}
