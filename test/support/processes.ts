import { spawn, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { ENVIRONMENT } from './environment';
import { CHECKOUT, scratch, type Tree } from './files';

export const BIN = join(CHECKOUT, 'bin/field-to-setter.js');

export function run(cwd: string, command: string, args: string[], options: SpawnSyncOptions = {}) {
  const result = spawnSync(command, args, {
    cwd,
    maxBuffer: Infinity,
    ...options,
    env: { ...ENVIRONMENT, ...options.env },
  });
  if (result.error) throw new Error(`${command} could not be run: ${result.error.message}`);
  const { status, signal } = result;
  return {
    status,
    signal,
    bytes: result.stdout as Buffer,
    stdout: String(result.stdout),
    stderr: String(result.stderr),
  };
}

export function succeed(cwd: string, command: string, args: string[], options?: SpawnSyncOptions) {
  const { status, stdout, stderr } = run(cwd, command, args, options);
  if (status !== 0)
    throw new Error(`${command} ${args.slice(0, 3).join(' ')} exited with ${status}:\n${stderr}${stdout}`);
  return stdout;
}

/** For long commands, which must not block the test runner's worker. It does not throw on a failure. */
export function runLong(cwd: string, command: string, args: string[]) {
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: ENVIRONMENT, stdio: ['ignore', 'pipe', 'pipe'] });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    child.on('error', (error) => reject(new Error(`${command} could not be run: ${error.message}`)));
    child.on('close', (status) => resolve({ status, ...output }));
  });
}

export async function succeedLong(cwd: string, command: string, args: string[]) {
  const { status, stdout, stderr } = await runLong(cwd, command, args);
  if (status !== 0) throw new Error(`${command} exited with ${status}:\n${(stderr + stdout).slice(0, 8000)}`);
  return stdout;
}

export const cli = (cwd: string, ...args: string[]) => run(cwd, process.execPath, [BIN, ...args]);

export const report = (cwd: string, ...args: string[]) => JSON.parse(cli(cwd, ...args, '--json').stdout);

/** jscodeshift starts one worker fewer than there are cores, so a small machine is made to look larger. */
export function jscodeshift(cwd: string, transform: string, ...args: string[]) {
  return run(cwd, process.execPath, [
    '--require',
    join(__dirname, 'many-cores.cjs'),
    join(CHECKOUT, 'node_modules/.bin/jscodeshift'),
    '-t',
    join(CHECKOUT, `transforms/${transform}.ts`),
    ...args,
  ]);
}

export const git = (cwd: string, ...args: string[]) => succeed(cwd, 'git', args).trim();

export function repository(tree: Tree, config: Record<string, string> = {}) {
  const directory = scratch(tree);
  git(directory, 'init', '--quiet', '--initial-branch=main');
  for (const [key, value] of Object.entries(config)) git(directory, 'config', key, value);
  git(directory, 'add', '--all');
  git(directory, 'commit', '--quiet', '--message=Start');
  return directory;
}
