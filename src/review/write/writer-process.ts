// Tells whether the process that left a journal or a record is still running, or only its id is in use again.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** As a journal or a record stores it. */
export interface WriterProcess {
  pid: number;
  /** When it started, in the kernel's ticks. Only Linux tells, and versions before 0.3.0 did not store it. */
  processStart?: string;
}

interface Status {
  program: string;
  processStart?: string;
  isZombie?: boolean;
}

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The line is `pid (program) state …`, and its 22nd field is the start. */
function readLinuxStatus(pid: number | 'self'): Status | undefined {
  try {
    const [, program = '', rest = ''] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? [];
    const fromThirdField = rest.split(' ');
    return { program, processStart: fromThirdField[22 - 3], isZombie: fromThirdField[0] === 'Z' };
  } catch {
    return undefined;
  }
}

/** Undefined where the system does not tell. */
function readStatus(pid: number): Status | undefined {
  if (process.platform === 'linux') return readLinuxStatus(pid);
  const [command, args, name] =
    process.platform === 'win32'
      ? (['tasklist', ['/fi', `pid eq ${pid}`, '/fo', 'csv', '/nh'], /^"(.+?)"/m] as const)
      : (['ps', ['-o', 'ucomm=', '-p', String(pid)], /^\s*(\S+)/] as const);
  const program = name.exec(spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '')?.[1];
  return program === undefined ? undefined : { program };
}

export function identifyThisProcess(): WriterProcess {
  return { pid: process.pid, processStart: readLinuxStatus('self')?.processStart };
}

/** In doubt it answers yes, so that two runs never write side by side. */
export function isAnotherRunAlive({ pid, processStart }: WriterProcess): boolean {
  if (pid === process.pid || !isRunning(pid)) return false;
  const status = readStatus(pid);
  if (!status) return true;
  if (status.isZombie) return false;
  if (processStart && status.processStart) return processStart === status.processStart;
  return /node/i.test(status.program) || status.program === readStatus(process.pid)?.program;
}
