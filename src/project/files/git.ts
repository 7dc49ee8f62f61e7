// Runs git, and finds the repository that can answer for a folder.
import { spawnSync } from 'node:child_process';
import { UsageError } from '../../model/errors';
import { repositoryOf } from './paths';

export interface GitCall {
  input?: string | Buffer;
  env?: NodeJS.ProcessEnv;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

/** A hook inherits these. They would point git at the hook's repository, whichever one we ask. */
const LOCATION = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX)$/;

/** For calls whose messages we read. */
export const IN_ENGLISH: GitCall = { env: { LC_ALL: 'C' } };

export const nulTerminated = (names: string[]): string => names.map((name) => `${name}\0`).join('');

export const recordsOf = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);

class GitMissing extends UsageError {}

/** Git in one repository. Arguments go to it as they are, never through a shell. */
export class Git {
  constructor(
    readonly top: string,
    private readonly env: NodeJS.ProcessEnv = process.env,
  ) {}

  attempt(args: string[], { input, env }: GitCall = {}): GitResult {
    const inherited = Object.fromEntries(Object.entries(this.env).filter(([name]) => !LOCATION.test(name)));
    const { error, status, stdout, stderr } = spawnSync('git', args, {
      cwd: this.top,
      input,
      env: { ...inherited, GIT_OPTIONAL_LOCKS: '0', GIT_NO_REPLACE_OBJECTS: '1', ...env },
      maxBuffer: Infinity,
    });
    if (error && status === null) {
      const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
      throw new (isMissing ? GitMissing : UsageError)(`git could not be run: ${error.message}`);
    }
    return { ok: status === 0, stdout, stderr: stderr.toString().trim() };
  }

  succeed(args: string[], call?: GitCall): GitResult {
    const result = this.attempt(args, call);
    if (result.ok) return result;
    const command = args.find((argument) => /^[a-z][a-z-]*$/.test(argument));
    throw new UsageError(`git ${command} failed: ${result.stderr}`);
  }

  text(args: string[], call?: GitCall): string {
    return this.succeed(args, call).stdout.toString().replace(/\n$/, '');
  }

  /** For commands run with `-z`. */
  records(args: string[], call?: GitCall): string[] {
    return recordsOf(this.succeed(args, call).stdout);
  }

  /**
   * Files from the top, as they are in the work tree, ignored or not. They are text, so git may convert their line ends
   * even where `core.safecrlf` would refuse to.
   */
  stage(files: string[], settings: string[] = []): void {
    const options = ['core.safecrlf=false', ...settings].flatMap((setting) => ['-c', setting]);
    this.succeed([...options, 'update-index', '--add', '--remove', '-z', '--stdin'], { input: nulTerminated(files) });
  }
}

/** Undefined outside a repository, where `.git` is not one, and on a machine without git. */
export function gitAround(directory: string): Git | undefined {
  const top = repositoryOf(directory);
  if (!top) return undefined;
  const git = new Git(top);
  try {
    const { ok, stdout, stderr } = git.attempt(['rev-parse', '--show-cdup'], IN_ENGLISH);
    if (ok) return stdout.toString().trim() === '' ? git : undefined;
    if (/not a git repository|invalid gitfile/.test(stderr)) return undefined;
    throw new UsageError(`git cannot read the repository at ${top}: ${stderr}`);
  } catch (error) {
    if (error instanceof GitMissing) return undefined;
    throw error;
  }
}
