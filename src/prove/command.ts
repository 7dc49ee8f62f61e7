// Runs the user's command once, and leaves none of its processes behind.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { collectReachable, groupBy } from '../model/collections';
import { messageOf, UsageError } from '../model/errors';

export interface Command {
  /** For the shell. */
  line: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** In seconds. */
  timeout?: number;
  signal?: AbortSignal;
}

export interface Outcome {
  /** How it failed, as in "exited with 1". Undefined if it passed. */
  failure?: string;
  /** Standard output and standard error, as they came. */
  output: string;
  seconds: number;
}

const KEPT_BYTES_AT_EACH_END = 2 * 1024 * 1024;
const GRACE_MS = 2000;
const POSIX_SHELL = '/bin/sh';
const IS_WINDOWS = process.platform === 'win32';

/** Descriptor 3 is a pipe from this process. It closes even when this process is killed, and the watcher ends the group. */
const WATCHED = '(read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec "$0" -c "$1" 3<&- 2>&1';

function start({ line, cwd, env }: Command): ChildProcess {
  return IS_WINDOWS
    ? spawn(line, { cwd, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
    : spawn(POSIX_SHELL, ['-c', WATCHED, POSIX_SHELL, line], {
        cwd,
        env,
        detached: true,
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      });
}

/** The first errors are at the start of a long output, and the summary is at its end. */
function collectOutput(child: ChildProcess): () => string {
  const head: Buffer[] = [];
  const tail: Buffer[] = [];
  let [headBytes, tailBytes, isCut] = [0, 0, false];
  const take = (chunk: Buffer): void => {
    if (headBytes < KEPT_BYTES_AT_EACH_END) {
      head.push(chunk);
      headBytes += chunk.length;
      return;
    }
    tail.push(chunk);
    tailBytes += chunk.length;
    while (tailBytes > KEPT_BYTES_AT_EACH_END) {
      tailBytes -= tail.shift()?.length ?? 0;
      isCut = true;
    }
  };
  child.stdout?.on('data', take);
  child.stderr?.on('data', take);
  return () => Buffer.concat([...head, Buffer.from(isCut ? '\n[…]\n' : ''), ...tail]).toString();
}

/** They include those that left the group, as a test runner's browser does. Without `ps` there are none. */
function descendantsOf(pid: number): number[] {
  const table = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' }).stdout ?? '';
  const byParent = groupBy(table.matchAll(/(\d+) +(\d+)/g), ([, , parent]) => Number(parent));
  return collectReachable([pid], (parent) => (byParent.get(parent) ?? []).map(([, child]) => Number(child))).slice(1);
}

/** A negative id stands for a process group. */
function send(signal: NodeJS.Signals, ids: number[]): void {
  for (const id of ids) {
    try {
      process.kill(id, signal);
    } catch {
      // It has ended already.
    }
  }
}

const graceFor = (event: Promise<unknown>): Promise<unknown> =>
  Promise.race([event, sleep(GRACE_MS, undefined, { ref: false })]);

async function stop(pid: number, exited: Promise<unknown>): Promise<void> {
  if (IS_WINDOWS) return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  const ids = [-pid, ...descendantsOf(pid)];
  send('SIGTERM', ids);
  await graceFor(exited);
  send('SIGKILL', ids);
}

/** It throws the signal's reason when that aborts. */
export async function runCommand(command: Command): Promise<Outcome> {
  const { timeout, signal } = command;
  signal?.throwIfAborted();
  const startedAt = performance.now();
  const child = start(command);
  const output = collectOutput(child);
  await once(child, 'spawn').catch((error) => {
    throw new UsageError(`The command could not be started: ${messageOf(error)}`);
  });
  const pid = child.pid as number;
  const [exited, closed] = [once(child, 'exit'), once(child, 'close')];

  let cutShort = (): void => {};
  const interrupted = new Promise<false>((resolve) => (cutShort = () => resolve(false)));
  const timer = timeout === undefined ? undefined : setTimeout(cutShort, timeout * 1000);
  signal?.addEventListener('abort', cutShort);
  const hasEnded = await Promise.race([exited, interrupted]);
  clearTimeout(timer);
  signal?.removeEventListener('abort', cutShort);

  if (!hasEnded) await stop(pid, exited);
  // What it left running could hold a port or write a file during the next run.
  if (!IS_WINDOWS) send('SIGKILL', [-pid]);
  await graceFor(closed);
  for (const stream of child.stdio) stream?.destroy();
  signal?.throwIfAborted();

  const failure = hasEnded ? failureOf(child) : `did not end within ${timeout} s`;
  return { failure, output: output(), seconds: (performance.now() - startedAt) / 1000 };
}

function failureOf({ exitCode, signalCode }: ChildProcess): string | undefined {
  if (signalCode) return `was ended by ${signalCode}`;
  return exitCode === 0 ? undefined : `exited with ${exitCode}`;
}
