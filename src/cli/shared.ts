// What several commands do alike.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan, Progress } from '../engine/plan';
import { type OpenSettings, openWorkspace, type Workspace } from '../engine/workspace';
import { messageOf, UsageError } from '../model/errors';
import { requestFrom } from '../options/flags';
import { type Job, resolveRequest } from '../options/resolve';
import { isWithin, relativePath, repositoryOf } from '../project/files/paths';
import { hasFileErrors, reportOf, toJson } from '../review/show/report';
import { summaryOf } from '../review/show/summary';
import { paintFor } from '../review/show/text';
import { type Output, stderr, stdout } from './output';
import { ProgressLine } from './progress-line';
import { setV8Flags } from './v8-flags';

export const EXIT = { done: 0, findings: 1, error: 2 } as const;

export type Flags = Record<string, unknown> & { json?: boolean; verbose?: boolean };

export const jobOf = (paths: string[], flags: Flags): Promise<Job> => resolveRequest({ ...requestFrom(flags), paths });

/** Runs the work on the job's files, with a progress line on a terminal. */
export async function withWorkspace<T>(
  job: Job,
  work: (workspace: Workspace, progress?: Progress) => T | Promise<T>,
  settings: OpenSettings = {},
): Promise<T> {
  const line = stderr.isTTY && process.env.TERM !== 'dumb' ? new ProgressLine() : undefined;
  try {
    const workspace = await openWorkspace(job, { ...settings, progress: line?.show });
    setV8Flags(workspace);
    return await work(workspace, line?.show);
  } finally {
    line?.clear();
  }
}

/** The text of each source that the run has read, by its path from the root. */
export function textsOf({ root, parts }: Workspace): (file: string) => string {
  return (file) => parts.map(({ project }) => project.sources.text(join(root, file))).join('');
}

/** What git and CI take paths from: the top of the repository, else the working directory if it holds the files. */
export function pathBase(root: string, paths: string[]): string {
  const cwd = process.cwd();
  return repositoryOf(root) ?? (paths.every((path) => isWithin(cwd, path)) ? cwd : root);
}

export function printOutcome(plan: Plan, flags: Flags, summaryStream: Output): number {
  if (flags.json) stdout.write(toJson(reportOf(plan)));
  const stream = flags.json ? stderr : summaryStream;
  const locate = (file: string): string => relativePath(process.cwd(), join(plan.root, file));
  stream.write(summaryOf(plan, { paint: paintFor(stream), verbose: flags.verbose, locate }));
  return hasFileErrors(plan) ? EXIT.error : EXIT.done;
}

export function writeOutput(path: string, content: string | Buffer): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new UsageError(`${path} could not be written: ${messageOf(error)}`);
  }
}
