// Checks a commit out in a temporary repository, where nothing that the commit asks for can run.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { UsageError } from '../../model/errors';
import { Git, gitAround } from '../../project/files/git';
import { trackedIn } from '../../project/files/git-state';
import { isRepository, isWithin } from '../../project/files/paths';

export async function withCheckout<T>(
  source: Git,
  commit: string,
  submodules: string[],
  use: (sandbox: Git) => Promise<T>,
): Promise<T> {
  const directory = realpathSync.native(mkdtempSync(join(tmpdir(), 'field-to-setter-verify-')));
  try {
    const sandbox = checkOut(source, commit, directory);
    const checkouts = [sandbox];
    for (const name of submodules) {
      const path = join(directory, name);
      const holder = checkouts.findLast(({ top }) => isWithin(top, path)) ?? sandbox;
      const link = trackedIn(holder, path).find((entry) => entry.path === path && entry.kind === 'submodule');
      if (!link) throw new UsageError(`The recipe names "${name}", which is not a submodule in the parent's tree.`);
      checkouts.push(checkOut(submoduleWith(source, name, link.objectId), link.objectId, path));
    }
    return await use(sandbox);
  } finally {
    rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A partial clone fetches a file when git needs it, which the sandbox cannot do. Counting lines needs them all at once. */
export function fetchFilesOf(source: Git, commit: string): void {
  const isPartial = source.attempt([
    'config',
    '--get-regexp',
    '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
  ]).ok;
  if (!isPartial) return;
  const emptyTree = source.text(['hash-object', '-t', 'tree', '--stdin'], { input: '' });
  source.succeed(['diff-tree', '-r', '--shortstat', '--no-ext-diff', '--no-textconv', emptyTree, commit]);
}

function submoduleWith(source: Git, name: string, commit: string): Git {
  const path = join(source.top, name);
  const git = isRepository(path) ? gitAround(path) : undefined;
  if (git?.attempt(['cat-file', '-e', `${commit}^{commit}`]).ok) return git;
  throw new UsageError(
    `The migration read the submodule ${name} at ${commit.slice(0, 12)}, which is not here. Run: git submodule update --init --recursive`,
  );
}

/**
 * The repository only borrows the source's objects. It has no configuration, so no filter, hook or driver can run,
 * and links are written as plain files, so nothing in it leads outside.
 */
function checkOut(source: Git, commit: string, directory: string): Git {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_') || name === 'GIT_EXEC_PATH'),
  );
  // Git takes a missing file for an empty one. Git for Windows refuses the null device.
  const missingFile = join(directory, '.git', 'none');
  const sandbox = new Git(directory, {
    ...env,
    GIT_CONFIG_GLOBAL: missingFile,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ATTR_NOSYSTEM: '1',
  });
  const format = source.text(['rev-parse', '--show-object-format']);
  sandbox.succeed(['init', '--quiet', '--template=', `--object-format=${format}`]);
  sandbox.succeed(['config', 'core.symlinks', 'false']);
  sandbox.succeed(['config', 'core.attributesFile', missingFile]);
  // Below the temporary folder, a Java package soon passes the 260 characters that Windows allows by default.
  sandbox.succeed(['config', 'core.longpaths', 'true']);
  const objects = resolve(source.top, source.text(['rev-parse', '--git-path', 'objects']));
  writeFileSync(join(directory, '.git/objects/info/alternates'), `${objects}\n`);
  fetchFilesOf(source, commit);
  sandbox.succeed(['read-tree', '--reset', '-u', commit]);
  return sandbox;
}
