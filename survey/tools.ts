// Finds or builds the version of field-to-setter that a survey runs.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cached, execute } from '../test/support/cache';

/** npm runs a script in the package's folder. */
export const THIS_TOOL = process.cwd();

export const isBuiltTool = (folder: string): boolean => existsSync(join(folder, 'dist/cli.js'));

/** Builds a revision of this repository, once, in the cache. */
export async function buildRevision(revision: string): Promise<string> {
  const commit = await resolveCommit(revision);
  return cached('survey-tool', commit, async (folder) => {
    await execute('git', ['archive', '--output', join(folder, 'sources.tar'), commit], { cwd: THIS_TOOL });
    await execute('tar', ['xf', 'sources.tar'], { cwd: folder });
    await execute('npm', ['ci'], { cwd: folder });
  });
}

async function resolveCommit(revision: string): Promise<string> {
  try {
    const lookUp = ['rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`];
    return (await execute('git', lookUp, { cwd: THIS_TOOL })).stdout.trim();
  } catch (error) {
    throw new Error(`${revision} is not a saved survey, a built checkout or a revision of field-to-setter.`, {
      cause: error,
    });
  }
}
