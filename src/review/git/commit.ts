// Makes the recipe commit and the generated commit, and says what state a failure leaves.
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plan } from '../../engine/plan';
import { messageOf, UsageError } from '../../model/errors';
import type { Job } from '../../options/resolve';
import { encode } from '../../project/files/encoding';
import type { Git } from '../../project/files/git';
import { listFiles, relativePath } from '../../project/files/paths';
import { toJson } from '../show/report';
import { replaceFile } from '../write/atomic-file';
import { hasJournal, JOURNAL_FILE } from '../write/journal';
import { refuseProtected } from '../write/safeguards';
import { refuseSurfaceChange, writePlan } from '../write/write';
import { runFormatter } from './formatter';
import { generatedMessage, recipeMessage, type MessageStyle } from './messages';
import { type Recipe, RECIPE_FILE, recipeOf } from './recipe';
import { refuseUnwatched, uncommittedFiles } from './repository';

export interface Commits {
  recipe: string;
  generated: string;
  /** What hooks or the formatter did that does not affect `verify`. */
  remarks: string[];
}

const MESSAGE_HINT = 'If the message is the cause, see --recipe-subject, --subject and --signoff.';

interface Committer {
  git: Git;
  style: MessageStyle;
  remarks: string[];
}

/** Nothing is ever reset: after a failure the message says what state the repository is in. */
export function commitPlan(git: Git, job: Job, plan: Plan, style: MessageStyle): Commits {
  refuseSurfaceChange(plan);
  refuseProtected(plan, 'or leave them out with --exclude');
  refuseUnwatched(git, plan);
  const committer: Committer = { git, style, remarks: [] };
  const base = git.text(['rev-parse', 'HEAD']);
  const recipe = recipeOf(git, job, base);
  try {
    const formatted = formatInAdvance(git, plan, recipe.options.formatter);
    const recipeCommit = commitRecipe(committer, recipe);
    commitGenerated(committer, plan, recipe, formatted, `The recipe is committed as ${recipeCommit.slice(0, 12)}`);
    return { recipe: recipeCommit, generated: git.text(['rev-parse', 'HEAD']), remarks: committer.remarks };
  } catch (error) {
    const isAsItWas = git.text(['rev-parse', 'HEAD']) === base && uncommittedFiles(git).length === 0;
    const advice = isAsItWas ? 'To start over, remove the cause and run commit again.' : startOver(job.root, base);
    throw new UsageError(`${messageOf(error)}\n${advice}`);
  }
}

export function startOver(root: string, base: string): string {
  const journal = hasJournal(root) ? `, and delete ${join(root, JOURNAL_FILE)}` : '';
  return `To start over: git reset --hard ${base.slice(0, 12)}${journal}`;
}

/** Returns the formatted bytes by path, and leaves the files as they were. A formatter that fails thus costs no commit. */
function formatInAdvance(git: Git, plan: Plan, formatter: string | undefined): Map<string, Buffer> {
  if (!formatter) return new Map();
  const paths = plan.changes.map(({ path }) => path);
  writePlan(plan);
  try {
    runFormatter(
      formatter,
      git.top,
      paths.map((path) => relativePath(git.top, path)),
    );
    return new Map(paths.map((path) => [path, readFileSync(path)]));
  } catch (error) {
    throw new UsageError(`${messageOf(error)}\nNo commit was made, and the migration is not applied.`);
  } finally {
    for (const { path, before, encoding } of plan.changes)
      (existsSync(path) ? replaceFile : writeFileSync)(path, encode(before, encoding));
  }
}

function commitRecipe(committer: Committer, recipe: Recipe): string {
  const { git, style } = committer;
  const path = join(git.top, RECIPE_FILE);
  const changedByFormatter = new Set(uncommittedFiles(git));
  const link = [dirname(path), path].find((candidate) =>
    lstatSync(candidate, { throwIfNoEntry: false })?.isSymbolicLink(),
  );
  if (link) throw new UsageError(`${link} is a link, so the recipe cannot be written there.`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, toJson(recipe));
    git.stage([RECIPE_FILE]);
    // It gets the line ends of a checkout, or core.safecrlf would refuse it in a later `git add`.
    rmSync(path);
    git.succeed(['checkout-index', '--index', '--', RECIPE_FILE]);
  } catch (error) {
    throw new UsageError(`${RECIPE_FILE} could not be written: ${messageOf(error)}\n${withdrawRecipe(git)}`);
  }

  const result = commitStaged(committer, recipeMessage(recipe, style));
  if (result.rejected !== undefined) {
    throw new UsageError(
      `Git or a hook rejected the recipe commit:\n${result.rejected}\n${withdrawRecipe(git)} ${MESSAGE_HINT}`,
    );
  }
  const altered = result.altered ?? uncommittedFiles(git).filter((file) => !changedByFormatter.has(file));
  if (altered.length > 0) {
    throw new UsageError(
      `A hook altered the recipe commit or the work tree:${listFiles(altered)}\nThat commit is made, and the migration is not applied.`,
    );
  }
  return git.text(['rev-parse', 'HEAD']);
}

/** Returns what to tell the user. What made the commit fail can make this fail too. */
function withdrawRecipe(git: Git): string {
  const path = join(git.top, RECIPE_FILE);
  const wasTracked = git.attempt(['cat-file', '-e', `HEAD:${RECIPE_FILE}`]).ok;
  if (wasTracked) git.attempt(['checkout', '--ignore-skip-worktree-bits', 'HEAD', '--', RECIPE_FILE]);
  else if (lstatSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) {
    rmSync(path, { force: true });
    git.attempt(['update-index', '--force-remove', '--', RECIPE_FILE]);
    if (readdirSync(dirname(path)).length === 0) rmdirSync(dirname(path));
  }
  const left = uncommittedFiles(git);
  if (left.length === 0) return 'No commit was made, and the repository is as it was.';
  return `No commit was made, and these are left changed in the work tree: ${left.join(', ')}.`;
}

function commitGenerated(
  committer: Committer,
  plan: Plan,
  recipe: Recipe,
  formatted: Map<string, Buffer>,
  recipeIsIn: string,
): void {
  const { git, style, remarks } = committer;
  const files = plan.changes.map(({ path }) => relativePath(git.top, path));
  try {
    writePlan(plan);
  } catch (error) {
    throw new UsageError(`${messageOf(error)}\n${recipeIsIn}.`);
  }
  try {
    for (const [path, bytes] of formatted) replaceFile(path, bytes);
    git.stage(files);
  } catch (error) {
    const state = 'the generated changes are in the work tree, not staged';
    throw new UsageError(`${messageOf(error)}\n${recipeIsIn}, and ${state}.`);
  }

  const { rejected, altered } = commitStaged(committer, generatedMessage(plan, recipe, style));
  if (rejected !== undefined) {
    throw new UsageError(
      `Git or a hook rejected the generated commit:\n${rejected}\n${recipeIsIn}, and the generated changes are staged. ${MESSAGE_HINT}`,
    );
  }
  if (altered) {
    throw new UsageError(
      `A hook altered the generated commit, so verify will reject it:${listFiles(altered)}\nBoth commits are made. If the hook formats code, give its command as --formatter.`,
    );
  }
  const others = uncommittedFiles(git);
  if (others.length > 0)
    remarks.push(`A hook or the formatter changed these too. They are not committed:${listFiles(others)}`);
}

function commitStaged({ git, style, remarks }: Committer, message: string): { rejected?: string; altered?: string[] } {
  const [parent, tree] = [git.text(['rev-parse', 'HEAD']), git.text(['write-tree'])];
  const command = ['commit', '--quiet', '--cleanup=whitespace', '--file=-', ...(style.signoff ? ['--signoff'] : [])];
  const { ok, stdout, stderr } = git.attempt(command, { input: message });
  if (!ok) return { rejected: `${stderr}\n${stdout}`.trim() || '(no message)' };
  const altered = git.records(['diff-tree', '-r', '-z', '--name-only', tree, 'HEAD']);
  if (git.text(['rev-parse', 'HEAD^']) !== parent) altered.push('(it added a commit)');

  const stored = git.text(['log', '-1', '--no-show-signature', '--format=%B']).trim();
  const withoutSignoff = style.signoff ? stored.replace(/\n+Signed-off-by: .*$/, '') : stored;
  if (withoutSignoff !== message.trim()) remarks.push(`A hook changed the message of "${message.split('\n', 1)[0]}".`);
  return altered.length > 0 ? { altered } : {};
}
