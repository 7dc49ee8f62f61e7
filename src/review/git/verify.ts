// Runs a commit's recipe again, and compares the result with the commit.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '../../engine/plan';
import { UsageError } from '../../model/errors';
import { type Job, resolveOptions } from '../../options/resolve';
import type { Git } from '../../project/files/git';
import { relativePath } from '../../project/files/paths';
import { existingPath } from '../../project/files/root';
import { writePlan } from '../write/write';
import { runFormatter } from './formatter';
import { type Candidate, changedBy, recipeIdIn } from './history';
import { parseRecipe, type Recipe, RECIPE_FILE } from './recipe';
import { fetchFilesOf, withCheckout } from './sandbox';

interface Comparison {
  /** Each file in which the commit is not what the recipe generates. */
  differences: { file: string; what: string }[];
  /** From what the recipe generates to what is committed. */
  patch: string;
}

export interface Verdict extends Comparison {
  recipe: Recipe;
  plan: Plan;
  /** What else the recipe commit changes. A reviewer must read that by hand. */
  besideRecipe: string[];
}

export async function verifyCommit(
  git: Git,
  { commit, parent, isSquashed }: Candidate,
  mayFormat: boolean,
  planJob: (job: Job) => Promise<Plan>,
): Promise<Verdict> {
  const recipeId = recipeIdIn(git, isSquashed ? commit : parent);
  if (!recipeId) throw new UsageError(`It says that it is generated, but no ${RECIPE_FILE} comes with it.`);
  const recipe = parseRecipe(git.text(['cat-file', 'blob', recipeId]));
  const besideRecipe = isSquashed ? [] : changedBy(git, parent).filter((file) => file !== RECIPE_FILE);
  fetchFilesOf(git, commit);

  return withCheckout(git, parent, recipe.submodules ?? [], async (sandbox) => {
    const plan = await planJob(await jobIn(sandbox.top, recipe));
    writePlan(plan);
    const files = plan.changes.map(({ path }) => relativePath(sandbox.top, path));
    const { formatter } = recipe.options;
    const formats = mayFormat && formatter && files.length > 0;
    if (formats) runFormatter(formatter, sandbox.top, files);

    const compareStaged = (settings: string[]): Comparison => {
      // Git looks at a file anew only after the index has forgotten its time.
      sandbox.succeed(['read-tree', parent]);
      sandbox.stage(files, settings);
      if (isSquashed) sandbox.succeed(['update-index', '--add', '--cacheinfo', '100644', recipeId, RECIPE_FILE]);
      return compare(sandbox, sandbox.text(['write-tree']), commit);
    };
    const comparisons = [compareStaged([])];
    // Under the author's core.autocrlf, git stored the formatter's CRLF as LF. The commit does not say whether it was set.
    if (formats) comparisons.push(compareStaged(['core.autocrlf=input']));
    const closest = comparisons.reduce((best, next) =>
      next.differences.length < best.differences.length ? next : best,
    );
    return { recipe, plan, besideRecipe, ...closest };
  });
}

async function jobIn(top: string, { root, paths, options }: Recipe): Promise<Job> {
  const locate = (path: string): string => {
    if (!existsSync(join(top, path)))
      throw new UsageError(`${RECIPE_FILE} names "${path}", which is not in the parent's tree.`);
    return existingPath(top, path);
  };
  return { root: locate(root), paths: paths.map(locate), options: await resolveOptions(options) };
}

function compare(git: Git, generated: string, committed: string): Comparison {
  const diff = ['diff-tree', '-r', '--no-renames', '--no-ext-diff', '--no-textconv', '--ignore-submodules=none'];
  const records = git.records([...diff, '-z', '--raw', generated, committed]);
  const prefixes = ['--src-prefix=generated/', '--dst-prefix=committed/'];
  return {
    differences: records.flatMap((record, index) =>
      index % 2 === 0 ? { file: records[index + 1] ?? '', what: describe(record) } : [],
    ),
    patch: git.text([...diff, '--patch', '--text', ...prefixes, generated, committed]),
  };
}

/** A record is `:oldMode newMode oldHash newHash status`. */
function describe(record: string): string {
  const [oldMode, newMode, oldHash, newHash, status] = record.slice(1).split(' ');
  if (status === 'A') return 'extra file';
  if (status === 'D') return 'missing file';
  return [
    ...(oldHash === newHash ? [] : ['content differs']),
    ...(oldMode === newMode ? [] : [`mode ${newMode}, not ${oldMode}`]),
  ].join(', ');
}
