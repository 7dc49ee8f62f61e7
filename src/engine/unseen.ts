// Reports the parts of a project that could not be looked into.
import type { Finding } from '../model/finding';
import { relativePath } from '../project/files/paths';
import type { Part } from './workspace';

/** `unseen` holds the cause for each path. */
export function noteUnseenFolders(root: string, unseen: ReadonlyMap<string, string>): Finding[] {
  return [...unseen].map(([path, cause]) => ({
    file: relativePath(root, path),
    line: 1,
    column: 1,
    step: 'read',
    outcome: 'note',
    reason: 'folder-unseen',
    message: `${cause}, so subclasses and callers in it were not seen.`,
  }));
}

/** One note for all minified or bundled files, placed at the first of them. */
export function noteBundles({ project, bundles = [] }: Part): Finding[] {
  const [first, ...others] = bundles;
  if (!first) return [];
  const subject = others.length === 0 ? 'This file is' : `This file and ${others.length} more are`;
  const message = `${subject} minified or bundled output, and not read as source.`;
  const place = { file: project.relative(first), line: 1, column: 1 };
  return [{ ...place, step: 'read', outcome: 'note', reason: 'bundle-skipped', message }];
}
