// Shares one result between the workers of a jscodeshift run, through a private temporary folder.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UsageError } from '../model/errors';
import { readIfPresent } from '../project/files/paths';
import { isRunning } from '../review/write/writer-process';

type Published<T> = { value: T } | { error: string };

/**
 * The first worker of a run computes the result, and the others wait for it. No worker returns a file before then,
 * so nothing is written while the project is being read.
 */
export async function computeOncePerRun<T>(runId: string, compute: () => Promise<T>): Promise<T> {
  const directory = join(tmpdir(), `field-to-setter-${createHash('sha256').update(runId).digest('hex').slice(0, 24)}`);
  const published = claim(directory) ? await publish(directory, compute) : await awaitResult<T>(directory);
  if ('error' in published) throw new UsageError(published.error);
  return published.value;
}

function claim(directory: string): boolean {
  try {
    mkdirSync(directory, { mode: 0o700 });
    return true;
  } catch (error) {
    const isOurs =
      (error as NodeJS.ErrnoException).code === 'EEXIST' && lstatSync(directory).uid === process.getuid?.();
    if (isOurs) return false;
    throw new UsageError(`The workers cannot share ${directory}: ${messageOf(error)}. Pass --run-in-band.`);
  }
}

async function publish<T>(directory: string, compute: () => Promise<T>): Promise<Published<T>> {
  writeFileSync(join(directory, 'pid'), String(process.pid));
  // A worker cannot know that it is the last, so the folder goes when jscodeshift itself has ended.
  const script = 'while kill -0 "$1" 2>/dev/null; do sleep 1; done; rm -rf "$2"';
  spawn('/bin/sh', ['-c', script, 'sh', String(process.ppid), directory], { detached: true, stdio: 'ignore', cwd: '/' })
    .on('error', () => undefined)
    .unref();

  const published = await compute().then(
    (value) => ({ value }),
    (error) => ({ error: messageOf(error) }),
  );
  writeFileSync(join(directory, 'partial'), JSON.stringify(published));
  renameSync(join(directory, 'partial'), join(directory, 'result'));
  return published;
}

async function awaitResult<T>(directory: string): Promise<Published<T>> {
  for (;;) {
    const pid = readIfPresent(join(directory, 'pid'));
    const hasEnded = !!pid && !isRunning(Number(pid));
    const result = readIfPresent(join(directory, 'result'));
    if (result) return JSON.parse(result);
    if (hasEnded || !isRunning(process.ppid)) return { error: 'The worker that was planning the migration has ended.' };
    await sleep(10);
  }
}
