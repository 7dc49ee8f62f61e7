// Learns the paths of the jscodeshift run that this process belongs to.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** A transform is told one file at a time, but a rename needs to know which other files the run will visit. */
export interface Run {
  paths: string[];
  /** Tells this run from every other. Absent when it has no workers. */
  id?: string;
}

const SWITCHES = /^(-[dps]|--(no-)?(dry|print|babel|gitignore|run-in-band|silent|fail-on-error))$/;
/** With these the visited files cannot be told from the paths. */
const NARROWING = /^--(stdin|ignore-pattern|ignore-config)\b/;
const LAUNCHER = /(^|[\\/])jscodeshift(\.js)?$/;

/** The paths on a jscodeshift command line, read as jscodeshift reads them. */
export function pathsIn(commandLine: string[]): string[] | undefined {
  const launcher = commandLine.findIndex((word) => LAUNCHER.test(word));
  const args = commandLine.slice(launcher + 1);
  if (launcher < 0 || args.some((word) => NARROWING.test(word))) return undefined;
  const takesValue = (word = ''): boolean => word.startsWith('-') && !word.includes('=') && !SWITCHES.test(word);
  return args.filter((word, index) => word !== '' && !word.startsWith('-') && !takesValue(args[index - 1]));
}

export const isWorker = (): boolean =>
  !!process.send && /jscodeshift[\\/]src[\\/]Worker\.js$/.test(process.argv[1] ?? '');

/** The words after `jscodeshift`. Empty where it is used as a library, or they cannot be read. */
export function currentCommandLine(): string[] {
  const commandLine = isWorker() ? (parentProcess()?.commandLine ?? []) : process.argv;
  const launcher = commandLine.findIndex((word) => LAUNCHER.test(word));
  return launcher < 0 ? [] : commandLine.slice(launcher + 1);
}

/** Undefined when jscodeshift is used as a library, or where another process's command line cannot be read. */
export function currentRun(): Run | undefined {
  const parent = isWorker() ? parentProcess() : undefined;
  const paths = pathsIn(isWorker() ? (parent?.commandLine ?? []) : process.argv);
  if (!paths?.length || (parent?.isApproximate && !paths.every((path) => existsSync(path)))) return undefined;
  return { paths: paths.filter((path) => existsSync(path)), id: parent && `${process.ppid} ${parent.started}` };
}

function parentProcess(): { commandLine: string[]; started: string; isApproximate?: boolean } | undefined {
  try {
    if (process.platform === 'linux') {
      const read = (name: string): string => readFileSync(`/proc/${process.ppid}/${name}`, 'utf8');
      return {
        commandLine: read('cmdline').split('\0'),
        started:
          read('stat')
            .replace(/^[^]*\) /, '')
            .split(' ')[19] ?? '',
      };
    }
    // `ps` joins the arguments with spaces, so a path that has one comes apart.
    const ask = (column: string): string =>
      execFileSync('ps', ['-ww', '-o', `${column}=`, '-p', String(process.ppid)], { encoding: 'utf8' }).trim();
    return process.platform === 'win32'
      ? undefined
      : { commandLine: ask('args').split(' '), started: ask('lstart'), isApproximate: true };
  } catch {
    return undefined;
  }
}
