// The `apply` command: finishes an interrupted run, then rewrites the files.
import { planMigration } from '../engine/engine';
import { listFiles } from '../project/files/paths';
import { withSurface } from '../reference/guard';
import { addSettingWarnings } from '../review/settings/warnings';
import { plural, printableLines } from '../review/show/text';
import { finishInterrupted, type Recovery } from '../review/write/recovery';
import { protectionRemarks, refuseUnsafe } from '../review/write/safeguards';
import { writePlan } from '../review/write/write';
import { stderr, stdout } from './output';
import { type Flags, jobOf, printOutcome, withWorkspace } from './shared';

export async function apply(paths: string[], flags: Flags & { force?: boolean }): Promise<number> {
  const job = await jobOf(paths, flags);
  const recovery = finishInterrupted(job, !!flags.force);
  if (recovery) stderr.write(printableLines(describeRecovery(recovery)));
  // These are uncommitted only because the interrupted run wrote them.
  const finished = new Set(recovery?.finished);

  const { plan, remarks } = await withWorkspace(job, (workspace, progress) => {
    const plan = addSettingWarnings(withSurface(workspace, planMigration(workspace, { progress })), job, workspace);
    const toGuard = plan.changes.map(({ path }) => path).filter((path) => !finished.has(path));
    if (!flags.force) refuseUnsafe(job.root, toGuard);
    const remarks = flags.force ? protectionRemarks(job.root, toGuard) : [];
    writePlan(plan, progress);
    return { plan, remarks };
  });
  for (const remark of remarks) stderr.write(printableLines(remark));
  return printOutcome(plan, flags, stdout);
}

function describeRecovery({ finished, edited }: Recovery): string {
  if (finished.length === 0) return 'Removed the journal of a run that was interrupted before it wrote anything.';
  const left = edited.length > 0 ? ` These were edited since, and were left:${listFiles(edited)}` : '';
  return `Finished an interrupted run: ${plural(finished.length, 'file')} migrated.${left}`;
}
