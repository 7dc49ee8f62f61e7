// The config files of a project besides the one that a run reads. Their `leave` lists hold all the same.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { unique } from '../model/collections';
import { gitAround } from '../project/files/git';
import { WITHOUT_MONITOR } from '../project/files/git-state';
import { isWithin, normalizeWrittenPath, relativePath } from '../project/files/paths';
import { CONFIG_FILE } from '../project/files/root';
import { admittedBy } from '../project/files/selection';
import { listByWalking } from '../project/files/walk';
import { readConfig } from './config-file';
import type { LeaveEntry, Options } from './options';

export interface OtherConfig {
  path: string;
  /** Its entries, confined to its folder and with `file` from the run's root. */
  leave: LeaveEntry[];
  /** Its keys that ask for something else than the run does. */
  passedOver: string[];
}

interface Run {
  root: string;
  paths: string[];
  options: Options;
}

function listConfigFiles(root: string): string[] {
  const git = gitAround(root);
  if (git?.top !== root) return listByWalking(root).files.filter((path) => basename(path) === CONFIG_FILE);
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--exclude=node_modules/'];
  const files = git.records([...WITHOUT_MONITOR, ...listing, '--', `:(glob)**/${CONFIG_FILE}`]);
  return unique(files.map((file) => join(root, file))).filter((path) => existsSync(path));
}

/** Those of modules in the paths and, with `alsoOuter`, those further out than the run's own. */
export function readOtherConfigs(run: Run, own: string | undefined, alsoOuter: boolean): OtherConfig[] {
  const { root, paths, options } = run;
  const isNotExcluded = admittedBy({ include: [], exclude: options.exclude }, root);
  return listConfigFiles(root)
    .sort()
    .flatMap((path) => {
      const folder = dirname(path);
      const isOuter = paths.every((target) => isWithin(folder, target));
      const overlaps = paths.some((target) => isWithin(folder, target) || isWithin(target, folder));
      const matters = isOuter ? alsoOuter : overlaps && isNotExcluded(path);
      return matters && path !== own ? readOtherConfig(path, run, isOuter) : [];
    });
}

function readOtherConfig(path: string, { root, options }: Run, isOuter: boolean): OtherConfig {
  const { root: configuredRoot, leave = [], ...others } = readConfig(path);
  const itsRoot = configuredRoot === undefined ? root : resolve(dirname(path), configuredRoot);
  const confine = ({ file, reason, ...entry }: LeaveEntry): LeaveEntry => {
    const place = file === undefined ? dirname(path) : join(itsRoot, normalizeWrittenPath(file));
    return {
      ...entry,
      file: relativePath(root, place) || undefined,
      reason: `${reason} (${relativePath(root, path)})`,
    };
  };
  const differs = ([key, value]: [string, unknown]): boolean =>
    key === 'exclude'
      ? !others.exclude?.every((glob) => options.exclude.includes(glob))
      : // A module's own config is meant to replace the options of an outer one.
        !isOuter && !isDeepStrictEqual(value, options[key as keyof Options]);
  const passedOver = Object.entries(others).filter(differs);
  return { path, leave: leave.map(confine), passedOver: passedOver.map(([key]) => key) };
}
