import { fstatSync, writeSync } from 'node:fs';
import { once } from '../model/collections';

/**
 * Everything is written by the time `write` returns, so the two keep their order in a shared pipe, and the process may
 * exit at once. Only a terminal gets Node's own stream, whose loading is a tenth of a short run.
 */
export interface Output {
  readonly isTTY: boolean;
  write(content: string | Buffer): void;
}

function output(descriptor: number, stream: () => NodeJS.WriteStream): Output {
  const isTerminal = once(() => fstatSync(descriptor).isCharacterDevice() && stream().isTTY === true);
  return {
    get isTTY() {
      return isTerminal();
    },
    write: (content) => void (isTerminal() ? stream().write(content) : writeAll(descriptor, Buffer.from(content))),
  };
}

function writeAll(descriptor: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader such as `head` may stop early, which is no failure of ours.
      if (code === 'EPIPE' || code === 'EOF') return;
      // A parent such as npx may have made the pipe non-blocking.
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

export const stdout = output(1, () => process.stdout);
export const stderr = output(2, () => process.stderr);
