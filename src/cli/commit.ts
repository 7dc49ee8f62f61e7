// The `commit` command: commits a recipe, then what it generates.
import { planMigration } from '../engine/engine';
import { UsageError } from '../model/errors';
import { requestFrom } from '../options/flags';
import { resolveRequest } from '../options/resolve';
import type { Git } from '../project/files/git';
import { withSurface } from '../reference/guard';
import { commitPlan, startOver } from '../review/git/commit';
import { isRecipeCommit } from '../review/git/history';
import { checkSubjects, type MessageStyle } from '../review/git/messages';
import { committedPart, refuseUnclean, repositoryAround } from '../review/git/repository';
import { addSettingWarnings } from '../review/settings/warnings';
import { printableLines } from '../review/show/text';
import { hasJournal } from '../review/write/journal';
import { stderr, stdout } from './output';
import { type Flags, printOutcome, withWorkspace } from './shared';

export async function commit(paths: string[], flags: Flags & MessageStyle & { formatter?: string }): Promise<number> {
  checkSubjects(flags);
  const requested = await resolveRequest({ ...requestFrom(flags), formatter: flags.formatter, paths });
  const git = repositoryAround(requested.root);
  refuseInterrupted(git, requested.root);
  refuseUnclean(git);
  const job = committedPart(git, requested);
  const plan = await withWorkspace(job, (workspace, progress) =>
    addSettingWarnings(withSurface(workspace, planMigration(workspace, { progress })), job, workspace),
  );

  const commits = plan.changes.length > 0 ? commitPlan(git, job, plan, flags) : undefined;
  const code = printOutcome(plan, flags, stdout);
  const lines = commits
    ? [
        ...commits.remarks,
        `Committed the recipe as ${commits.recipe.slice(0, 12)} and its output as ${commits.generated.slice(0, 12)}.`,
      ]
    : ['Nothing to change, so no commit was made.'];
  (flags.json ? stderr : stdout).write(printableLines(lines.join('\n')));
  return code;
}

function refuseInterrupted(git: Git, root: string): void {
  if (!hasJournal(root)) return;
  const wasCommit = git.attempt(['rev-parse', '--verify', '--quiet', 'HEAD^']).ok && isRecipeCommit(git, 'HEAD');
  const advice = wasCommit ? startOver(root, git.text(['rev-parse', 'HEAD^'])) : 'Run apply to finish it.';
  throw new UsageError(`An earlier run was interrupted while writing. ${advice}`);
}
