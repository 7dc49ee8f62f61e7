// Turns paths, flags and the config file into one job.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { messageOf, UsageError } from '../model/errors';
import { readDocument } from '../project/files/documents';
import {
  directoriesAbove,
  isWithin,
  normalizeWrittenPath,
  readIfPresent,
  relativePath,
  repositoryOf,
} from '../project/files/paths';
import { CONFIG_FILE, existingPath, findRoot } from '../project/files/root';
import { refuseDuringProof } from '../project/proof-record';
import { readConfig } from './config-file';
import { type Declared, DEFAULT_OPTIONS, type Options, type OptionsInput } from './options';
import { type OtherConfig, readOtherConfigs } from './other-configs';
import { checkEncoding, optionsSchema, parseWith } from './schema';

export interface Request extends OptionsInput {
  /** Files and folders that may change. By default the working directory. */
  paths?: string[];
  /** Where subclasses and callers are sought. By default the enclosing repository or build. */
  root?: string;
  /** A config file to read, or false for none. By default the nearest one in the project. */
  config?: string | false;
  cwd?: string;
}

/** A request with everything decided. Paths are real and absolute. */
export interface Job {
  root: string;
  paths: string[];
  options: Options;
  /** The config file that was read. */
  config?: string;
  /** Those of which only the `leave` list counts. It is part of `options.leave`. */
  otherConfigs?: OtherConfig[];
  /** The globs of the config file's `exclude`, where a flag has taken their place. */
  replacedExclude?: string[];
  /** Where the user typed the flags. */
  cwd?: string;
}

export async function resolveRequest(request: Request): Promise<Job> {
  const job = await jobFor(request);
  refuseDuringProof(job.paths);
  return job;
}

/** Also where the sources on disk are not the user's. */
export async function jobFor({ paths = [], root, config, cwd = process.cwd(), ...given }: Request): Promise<Job> {
  const base = existingPath(cwd, '.');
  const realPaths = (paths.length > 0 ? paths : ['.']).map((path) => existingPath(base, path));
  const givenRoot = root === undefined ? undefined : existingPath(base, root);
  paths.forEach((path, index) => refuseLinkOut(base, path, realPaths[index] ?? base, root && givenRoot));
  const foundRoot = givenRoot ?? findRoot(realPaths, base);
  const configPath = config === undefined ? findConfig(realPaths, foundRoot) : config && existingPath(base, config);
  const { root: configuredRoot, ...configured } = configPath ? readConfig(configPath) : { root: undefined };
  const jobRoot =
    root === undefined && configPath && configuredRoot ? existingPath(dirname(configPath), configuredRoot) : foundRoot;
  const options = withPathsFromRoot(await resolveOptions(given, configured), jobRoot);
  const replacedExclude = given.exclude && 'exclude' in configured ? configured.exclude : undefined;
  const job = { root: jobRoot, paths: realPaths, options, config: configPath || undefined, cwd: base, replacedExclude };
  if (config === false) return job;

  const otherConfigs = readOtherConfigs(job, job.config, config === undefined);
  const leave = [...options.leave, ...otherConfigs.flatMap((other) => other.leave)];
  return { ...job, options: { ...options, leave }, otherConfigs };
}

/** An absolute path would mean nothing in a recipe. */
function withPathsFromRoot(options: Options, root: string): Options {
  const fromRoot = (glob: string): string =>
    isAbsolute(glob) && isWithin(root, resolve(glob)) ? relativePath(root, resolve(glob)) || '.' : glob;
  return {
    ...options,
    include: options.include.map(fromRoot),
    exclude: options.exclude.map(fromRoot),
    leave: options.leave.map((entry) => (entry.file ? { ...entry, file: normalizeWrittenPath(entry.file) } : entry)),
  };
}

/** The root would otherwise be sought around the link's target, and the files there would change. */
function refuseLinkOut(cwd: string, path: string, realPath: string, root: string | undefined): void {
  const written = resolve(cwd, path);
  const home = root ?? repositoryOf(dirname(written)) ?? cwd;
  if (isWithin(home, written) && !isWithin(existingPath(cwd, home), realPath)) {
    throw new UsageError(`${path} is a link that leads out of ${home}.`);
  }
}

/** Given options replace configured ones, key by key. */
export async function resolveOptions(given: OptionsInput, configured: OptionsInput = {}): Promise<Options> {
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const checked = checkEncoding(parseWith(optionsSchema, defined, 'options'), 'options');
  const merged = { ...DEFAULT_OPTIONS, ...configured, ...checked };
  return { ...merged, decorators: merged.decorators.map(expand), annotations: merged.annotations.map(expand) };
}

function expand(declared: string | Declared): Declared {
  if (typeof declared !== 'string') return declared;
  const [name = '', to] = declared.split(':');
  return to ? { name, to } : { name };
}

function findConfig(paths: string[], root: string): string | undefined {
  return directoriesAbove(paths[0] ?? root)
    .filter((directory) => isWithin(root, directory) && paths.every((path) => isWithin(directory, path)))
    .map((directory) => join(directory, CONFIG_FILE))
    .find((path) => readIfPresent(path) !== undefined);
}

export function readJson(path: string): unknown {
  const document = readDocument(resolve(path));
  if (document.problem) throw new UsageError(`${path}: ${document.problem.message}`);
  return parseJson(document.text, path);
}

export function parseJson(text: string, source: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${source}: not valid JSON: ${messageOf(error)}`);
  }
}
