// Tells which of the listed repositories a folder holds, and so which flags its run needs.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import REPOSITORIES from './repositories.json';

export interface Checkout {
  name: string;
  folder: string;
  /** Undefined outside git. */
  revision?: string;
  flags: string[];
}

export function identifyCheckout(path: string): Checkout {
  const folder = resolve(path);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${path} is not a folder.`);
  const revision = readRevision(folder);
  const listed = REPOSITORIES.find((repository) => repository.revision === revision);
  return { name: listed?.name ?? basename(folder), folder, revision, flags: listed?.flags ?? [] };
}

/** A folder inside a repository has none: it is not the repository that the list means. */
function readRevision(folder: string): string | undefined {
  const git = spawnSync('git', ['rev-parse', '--show-prefix', 'HEAD'], { cwd: folder, encoding: 'utf8' });
  if (git.status !== 0) return undefined;
  const [pathFromTop, revision] = git.stdout.split('\n');
  return pathFromTop === '' ? revision : undefined;
}
