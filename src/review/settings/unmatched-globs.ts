// Finds the globs of `include` and `exclude` that match no file, and what they were likely meant to be.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Workspace } from '../../engine/workspace';
import type { Job } from '../../options/resolve';
import { listProject } from '../../project/files/discover';
import { normalizeWrittenPath, relativePath } from '../../project/files/paths';
import { createGlobMatcher } from '../../project/files/selection';

export interface UnmatchedGlob {
  key: 'include' | 'exclude';
  glob: string;
  /** Several for a list with commas, which is not one glob. */
  likely: string[];
}

export function findUnmatchedGlobs(job: Job, { parts }: Workspace): UnmatchedGlob[] {
  const { root, options } = job;
  const all = (['include', 'exclude'] as const).flatMap((key) => options[key].map((glob) => ({ key, glob })));
  if (all.length === 0) return [];
  const sources = parts.flatMap(({ project }) =>
    [...project.sources.documents.keys()].map((path) => project.relative(path)),
  );
  // A folder that git ignores has no listed file, yet is what the user means.
  const doubtful = all.filter(
    ({ glob }) => !sources.some(createGlobMatcher([glob])) && !existsSync(join(root, stripTrailingStars(glob))),
  );
  if (doubtful.length === 0) return [];

  const files = listProject(root).files.map((path) => relativePath(root, path));
  return doubtful
    .filter(({ glob }) => !files.some(createGlobMatcher([glob])))
    .map(({ key, glob }) => {
      const pieces = glob.includes('{') ? [glob] : glob.split(',').map((piece) => piece.trim());
      return { key, glob, likely: pieces.flatMap((piece) => guessGlob(piece, job, files) ?? []) };
    });
}

const stripTrailingStars = (glob: string): string => normalizeWrittenPath(glob).replace(/\/\*+$/, '');

function guessGlob(written: string, { root, cwd = root, config }: Job, files: string[]): string | undefined {
  const glob = normalizeWrittenPath(written);
  const folders = [root, cwd, ...(config ? [join(config, '..')] : [])];
  const guesses = [
    ...folders.map((folder) => relativePath(root, resolve(folder, glob))),
    `**/${glob}`,
    // `com.acme.gen` for `src/main/java/com/acme/gen`, and `Orders` for `Orders.java`.
    `**/${glob.replaceAll('.', '/')}`,
    `**/${glob.replaceAll('.', '/')}.*`,
  ];
  const fitting = guesses.find((guess) => guess && files.some(createGlobMatcher([guess])));
  if (fitting) return fitting;
  // Windows and macOS find `src/Gen` as `src/gen`, and globs do not.
  const otherCase = files.find((file) => `${file}/`.toLowerCase().startsWith(`${glob.toLowerCase()}/`));
  return otherCase?.slice(0, glob.length);
}
