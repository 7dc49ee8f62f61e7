// What is not overwritten without --force.
import { chmodSync, linkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apply, migrate } from '../../../src';
import { read, scratch, writeTree } from '../../support/files';
import { cli, git, repository } from '../../support/processes';
import { TS, TS_MIGRATED } from '../../support/samples';
import { withSubmodule } from '../../support/submodules';

const EDITED = `${TS}// mine\n`;

function hiding(flag: string) {
  const directory = repository({ 'lib/a.ts': TS });
  git(directory, 'update-index', flag, 'lib/a.ts');
  return writeTree(directory, { 'lib/a.ts': EDITED });
}

const ignoring = (pattern: string) =>
  writeTree(repository({ 'lib/b.ts': '' }), { '.git/info/exclude': pattern, 'lib/a.ts': EDITED });

test.each([
  [
    'in a submodule',
    () => writeTree(withSubmodule({ 'b.ts': '' }, { 'a.ts': TS }), { 'lib/a.ts': EDITED }),
    'uncommitted',
  ],
  ['assumed unchanged', () => hiding('--assume-unchanged'), 'uncommitted'],
  ['skipped', () => hiding('--skip-worktree'), 'uncommitted'],
  ['ignored', () => ignoring('a.ts'), 'ignored by git'],
  [
    'in an ignored folder',
    () => writeTree(repository({ '.gitignore': 'lib' }), { 'lib/a.ts': EDITED }),
    'ignored by git',
  ],
])('work that is %s needs force', async (_name, create, message) => {
  const cwd = create();
  const plan = await migrate({ cwd, paths: ['lib/a.ts'] });
  expect(() => apply(plan)).toThrow(message);
  expect(read(cwd, 'lib/a.ts')).toBe(EDITED);
  apply(plan, { force: true });
  expect(read(cwd, 'lib/a.ts')).toBe(`${TS_MIGRATED}// mine\n`);
});

test.each([
  ['a clean submodule', () => withSubmodule({ 'b.ts': '' }, { 'a.ts': TS })],
  [
    'an ignored build',
    () => writeTree(repository({ '.gitignore': 'lib' }), { 'lib/a.ts': TS, 'lib/package.json': '{}' }),
  ],
])('%s needs no force', async (_name, create) => {
  const cwd = create();
  apply(await migrate({ cwd, paths: ['lib'] }));
  expect(read(cwd, 'lib/a.ts')).toBe(TS_MIGRATED);
});

test('a read-only file and a hard link need force, which names them, and stop commit before it begins', () => {
  const directory = repository({ 'a.ts': TS, 'b.ts': TS });
  const link = join(scratch(), 'link.ts');
  chmodSync(join(directory, 'a.ts'), 0o444);
  linkSync(join(directory, 'b.ts'), link);
  const stderr = expect.stringMatching(/read-only.*\n {2}a\.ts\n.*hard links.*\n {2}b\.ts\n/);

  for (const command of ['commit', 'apply']) expect(cli(directory, command)).toMatchObject({ status: 2, stderr });
  expect([git(directory, 'status', '--porcelain'), git(directory, 'rev-list', '--count', 'HEAD')]).toEqual(['', '1']);
  expect(cli(directory, 'apply', '--force')).toMatchObject({ status: 0, stderr });
  expect([read(directory, 'a.ts'), read(directory, 'b.ts'), read(link)]).toEqual([TS_MIGRATED, TS_MIGRATED, TS]);
  expect(statSync(join(directory, 'a.ts')).mode & 0o777).toBe(0o444);
});
