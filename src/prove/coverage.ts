// Finds out which of the changed files the command looks at, by breaking them on purpose.
import type { FileChange } from '../engine/plan';
import { groupBy } from '../model/collections';

/** Files from the root. Each changed file is in one of the lists. */
export interface Coverage {
  /** The command failed because the file was broken. */
  read: string[];
  /** The command passed although the file was broken. */
  unread: string[];
  /** The runs did not tell. */
  unknown: string[];
}

export interface Probe {
  files: FileChange[];
  moduleOf(file: FileChange): string;
  /** Undefined if the command passes on these texts, else the paths that its output names. */
  run(broken: FileChange[]): Promise<Set<string> | undefined>;
  maxRuns: number;
}

/** No Java or TypeScript file can end like this. The words are for whoever has the file open meanwhile. */
const SYNTAX_ERROR = '\n) field-to-setter prove has added this line for one run and will remove it\n';

const breakFile = (file: FileChange): FileChange => ({ ...file, after: file.before + SYNTAX_ERROR });

/** A build stops at its first broken module, so the files that a failure does not name are broken again without the others. */
export async function measureCoverage({ files, moduleOf, run, maxRuns }: Probe): Promise<Coverage> {
  const verdicts = new Map<FileChange, 'read' | 'unread'>();
  const pending = files.length > 0 ? [files] : [];
  for (let runs = 0; runs < maxRuns; runs++) {
    const group = pending.shift();
    if (!group) break;
    const namedPaths = await run(group.map(breakFile));
    if (!namedPaths) {
      for (const file of group) verdicts.set(file, 'unread');
      continue;
    }

    const named = group.filter(({ path }) => group.length === 1 || namedPaths.has(path));
    for (const file of named) verdicts.set(file, 'read');
    const others = group.filter((file) => !verdicts.has(file));
    if (named.length === 0) {
      const byModule = [...groupBy(others, moduleOf).values()];
      if (byModule.length > 1) pending.push(...byModule);
      continue;
    }
    // A whole module that the command skips is the likeliest gap, as with `mvn -pl`, so other modules go first.
    const reachedModules = new Set(named.map(moduleOf));
    const inOtherModules = others.filter((file) => !reachedModules.has(moduleOf(file)));
    const inReachedModules = others.filter((file) => reachedModules.has(moduleOf(file)));
    if (inOtherModules.length > 0) pending.unshift(inOtherModules);
    if (inReachedModules.length > 0) pending.push(inReachedModules);
  }
  const listWith = (verdict: 'read' | 'unread' | undefined): string[] =>
    files.filter((file) => verdicts.get(file) === verdict).map(({ file }) => file);
  return { read: listWith('read'), unread: listWith('unread'), unknown: listWith(undefined) };
}

/** A file in which a change fails the command is read, even if not by a compiler. */
export function markAsRead({ read, unread, unknown }: Coverage, files: string[]): Coverage {
  const isOther = (file: string): boolean => !files.includes(file);
  const gained = [...unread, ...unknown].filter((file) => !isOther(file));
  return { read: [...read, ...gained].sort(), unread: unread.filter(isOther), unknown: unknown.filter(isOther) };
}
