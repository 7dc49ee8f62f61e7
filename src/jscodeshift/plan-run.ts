// Plans all the files of a jscodeshift run at once.
import { planMigration } from '../engine/engine';
import { openWorkspace } from '../engine/workspace';
import { type Request, resolveRequest } from '../options/resolve';
import { addSettingWarnings } from '../review/settings/warnings';
import { headline, nothingMatched } from '../review/show/summary';
import { printable } from '../review/show/text';
import { type Outcomes, outcomesOf } from './outcomes';
import type { Run } from './run';
import { hasVisitedExtension, type Narrowing, visitedBy } from './visited';

export interface RunSettings {
  request: Request;
  narrowing: Narrowing;
}

/** `overlay` has the texts that stand in for the disk's. Where the run is unknown, no change spans files. */
export async function planRun(
  { request, narrowing }: RunSettings,
  run: Run | undefined,
  overlay?: Map<string, string>,
  fileByFile = !run,
): Promise<Outcomes> {
  const job = await resolveRequest(request);
  const isVisited = run ? visitedBy(run.paths, narrowing) : (path: string) => hasVisitedExtension(path, narrowing);
  const skipped: string[] = [];
  const isTarget = (path: string): boolean => {
    if (!hasVisitedExtension(path, narrowing)) skipped.push(path);
    return isVisited(path);
  };
  const workspace = await openWorkspace(job, { isTarget, overlay });
  const plan = addSettingWarnings(planMigration(workspace, { utf8Only: true, fileByFile }).plan, job, workspace);

  const outcomes = outcomesOf(plan);
  // The run has no summary of its own, so what concerns all of it goes with a file that will be visited.
  const isSound = (path: string): boolean => !outcomes[path]?.findings.some(({ outcome }) => outcome === 'error');
  const last = run && workspace.parts.flatMap(({ targets }) => targets).findLast(isSound);
  if (!last) return outcomes;
  const unvisited = plan.findings.filter(({ reason, outcome }) => reason === 'folder-unseen' || outcome === 'warning');
  const remarks = [
    `In the whole run: ${headline(plan)}`,
    ...nothingMatched(plan),
    ...(plan.hints ?? []).map(printable),
    ...unvisited.map(({ file, message }) => printable(`${file}: ${message}`)),
    ...describeSkipped(skipped, narrowing),
  ];
  return { ...outcomes, [last]: { findings: [], ...outcomes[last], remarks } };
}

function describeSkipped(paths: string[], narrowing: Narrowing): string[] {
  if (!hasVisitedExtension('index.ts', narrowing)) return [];
  const remarks: string[] = [];
  if (paths.some((path) => /\.[cm]ts$/.test(path)))
    remarks.push('.mts and .cts files are visited only with --extensions=ts,tsx,mts,cts.');
  if (paths.some((path) => path.endsWith('.java')))
    remarks.push('.java files are visited only with --extensions=java.');
  return remarks;
}
