// Runs the user's formatter on the generated files.
import type { SpawnSyncReturns } from 'node:child_process';
import spawn from 'cross-spawn';
import { UsageError } from '../../model/errors';

/** Of the file names in one call. cmd.exe takes 8,191 characters in all, and other systems at least 256 KiB. */
const LONGEST_ARGUMENTS = { windows: 5000, other: 100_000 };
/** What quotes and separators add to a name. */
const ARGUMENT_OVERHEAD = 8;

const QUOTED = /"[^"$`]*"|'[^']*'/g;
const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const SHELL_SYNTAX = /["'$`|&;<>()*?\n]|^\s*\w+=|\s~/;

/** `"C:\My Tools\fmt" --write` is two words. Undefined for a command that needs a shell, such as `a && b`. */
export function splitPlainCommand(command: string): string[] | undefined {
  if (SHELL_SYNTAX.test(command.replace(QUOTED, ''))) return undefined;
  return command.match(WORD)?.map((word) => word.replace(QUOTED, (quoted) => quoted.slice(1, -1)));
}

function splitIntoBatches(names: string[], limit: number): string[][] {
  const batches: string[][] = [];
  let length = Infinity;
  for (const name of names) {
    if (length + name.length + ARGUMENT_OVERHEAD > limit) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)?.push(name);
    length += name.length + ARGUMENT_OVERHEAD;
  }
  return batches;
}

/** Its output goes to standard error, which keeps standard output for the report. */
const start = (program: string, args: string[], cwd: string): SpawnSyncReturns<Buffer> =>
  spawn.sync(program, args, { cwd, stdio: ['ignore', 2, 2] });

function startOnWindows(command: string, cwd: string, names: string[]): SpawnSyncReturns<Buffer> {
  const [program, ...args] = splitPlainCommand(command) ?? [];
  const result = program ? start(program, [...args, ...names], cwd) : undefined;
  if (result && (result.error as NodeJS.ErrnoException | undefined)?.code !== 'ENOENT') return result;
  // Git runs an alias in the shell that comes with it, so a recipe's command means the same on every machine.
  return start('git', ['-c', `alias.field-to-setter-format=!${command}`, 'field-to-setter-format', ...names], cwd);
}

/** The files are arguments, so their names are never read as code. */
export function runFormatter(
  command: string,
  directory: string,
  files: string[],
  isWindows: boolean = process.platform === 'win32',
): void {
  const names = files.map((file) => `./${file}`);
  for (const batch of splitIntoBatches(names, LONGEST_ARGUMENTS[isWindows ? 'windows' : 'other'])) {
    const { error, status, signal } = isWindows
      ? startOnWindows(command, directory, batch)
      : start('/bin/sh', ['-c', `${command} "$@"`, 'formatter', ...batch], directory);
    if (error) throw new UsageError(`The formatter could not be run: ${error.message}.`);
    if (status !== 0) throw new UsageError(`The formatter ended with ${signal ?? `exit code ${status}`}.`);
  }
}
