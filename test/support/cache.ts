import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

export const execute = promisify(execFile);

export const CACHE = resolve(__dirname, '../../.cache');

/** Fills a folder of the cache once. It appears whole or not at all, also when tests run side by side. */
export async function cached(name: string, key: unknown, fill: (directory: string) => Promise<unknown>) {
  const directory = join(
    CACHE,
    `${name}-${createHash('sha256').update(JSON.stringify(key)).digest('hex').slice(0, 10)}`,
  );
  if (existsSync(directory)) return directory;
  mkdirSync(CACHE, { recursive: true });
  const partial = mkdtempSync(`${directory}.partial-`);
  try {
    await fill(partial);
    if (!existsSync(directory)) renameSync(partial, directory);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return directory;
}
