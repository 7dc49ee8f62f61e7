// The recipe: all that is needed to generate a commit again.
import { isAbsolute, posix } from 'node:path';
import * as v from 'valibot';
import { messageOf, UsageError } from '../../model/errors';
import type { OptionsInput } from '../../options/options';
import { type Job, parseJson } from '../../options/resolve';
import { checkEncoding, optionsSchema, parseWith } from '../../options/schema';
import { listProject } from '../../project/files/discover';
import type { Git } from '../../project/files/git';
import { relativePath } from '../../project/files/paths';
import { TOOL_VERSION } from '../../version';

export const RECIPE_FILE = '.field-to-setter/recipe.json';
const RECIPE_VERSION = 1;

/** Paths are from the top of the repository. */
export interface Recipe {
  version: typeof RECIPE_VERSION;
  toolVersion: string;
  /** The commit that it was written on. It keeps two runs of one recipe apart. */
  base?: string;
  root: string;
  paths: string[];
  /** Those that were checked out, and so were read. Each comes before those inside it. */
  submodules?: string[];
  options: OptionsInput;
}

/** A recipe lists every option of its release. For those that came later, this is what each release did. */
const FORMS_OF_RELEASES = new Map<string, OptionsInput>([
  [
    '0.1.0',
    {
      setterVisibility: 'public',
      setterNames: 'wary',
      setterOrder: 'any',
      chain: 'always',
      accessors: 'pair',
      backingNames: 'short',
      tests: true,
    },
  ],
  ['0.2.0', { setterNames: 'wary', setterOrder: 'any' }],
]);

export function recipeOf(git: Git, { root, paths, options }: Job, base: string): Recipe {
  const fromTop = (path: string): string => relativePath(git.top, path) || '.';
  const { submodules } = listProject(root);
  return {
    version: RECIPE_VERSION,
    toolVersion: TOOL_VERSION,
    base,
    root: fromTop(root),
    paths: paths.map(fromTop),
    submodules: submodules.length > 0 ? submodules.map(fromTop) : undefined,
    options,
  };
}

const insideTree = v.pipe(
  v.string(),
  v.check(
    (path) => !isAbsolute(path) && !/[\\\0]|^\w:/.test(path) && !/^(\.\.|\.git)(\/|$)/i.test(posix.normalize(path)),
    'expected a path inside the repository',
  ),
);

const recipeSchema = v.strictObject({
  version: v.literal(RECIPE_VERSION),
  toolVersion: v.string(),
  base: v.optional(v.string()),
  root: insideTree,
  paths: v.pipe(v.array(insideTree), v.minLength(1, 'expected at least one path')),
  submodules: v.optional(v.array(insideTree)),
  options: optionsSchema,
});

/** The text is untrusted. */
export function parseRecipe(text: string): Recipe {
  const json = parseJson(text, RECIPE_FILE);
  const { version, toolVersion } = (json ?? {}) as { version?: unknown; toolVersion?: unknown };
  if (typeof version === 'number' && version > RECIPE_VERSION) {
    throw new UsageError(`${RECIPE_FILE} has format version ${version}, which needs field-to-setter ${toolVersion}.`);
  }
  try {
    const recipe = parseWith(recipeSchema, json, RECIPE_FILE);
    checkEncoding(recipe.options, RECIPE_FILE);
    return { ...recipe, options: { ...FORMS_OF_RELEASES.get(recipe.toolVersion), ...recipe.options } };
  } catch (error) {
    if (typeof toolVersion !== 'string' || toolVersion === TOOL_VERSION) throw error;
    throw new UsageError(
      `${messageOf(error)}\nIt is from field-to-setter ${toolVersion}. Verify it with that version.`,
    );
  }
}
