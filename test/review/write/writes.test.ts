import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apply, migrate } from '../../../src';
import { JOURNAL_FILE } from '../../../src/review/write/journal';
import { CHECKOUT, read, readTree, scratch, writeTree } from '../../support/files';
import { BIN, cli, repository, run } from '../../support/processes';
import { renameAcrossFiles, TS, TS_MIGRATED } from '../../support/samples';

test('apply refuses files with uncommitted changes unless forced, and minds no others', () => {
  const directory = repository({ 'a.ts': TS, 'b.ts': TS, 'notes.txt': '' });
  writeTree(directory, { 'a.ts': `${TS}// edited\n`, 'new é.ts': TS, 'notes.txt': 'edited' });
  expect(cli(directory, 'apply')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--force\.\n {2}a\.ts\n {2}new é\.ts\n$/),
  });
  expect(read(directory, 'b.ts')).toBe(TS);
  expect(cli(directory, 'apply', 'b.ts').status).toBe(0);
  expect(cli(directory, 'apply', '--force').status).toBe(0);
  expect(read(directory, 'a.ts')).toBe(`${TS_MIGRATED}// edited\n`);
});

test.each([0o755, 0o640])('mode %i is kept', async (mode) => {
  const cwd = scratch({ 'a.ts': TS });
  chmodSync(join(cwd, 'a.ts'), mode);
  apply(await migrate({ cwd }));
  expect([read(cwd, 'a.ts'), statSync(join(cwd, 'a.ts')).mode & 0o777]).toEqual([TS_MIGRATED, mode]);
});

test('a file that changed since it was read is not overwritten, and the others are restored', async () => {
  const cwd = scratch({ 'a.ts': TS, 'b.ts': TS });
  const plan = await migrate({ cwd });
  writeTree(cwd, { 'b.ts': 'newer' });
  expect(() => apply(plan)).toThrow(
    'b.ts could not be written: it changed since it was read. Every file is as it was.',
  );
  expect(readTree(cwd)).toEqual({ 'a.ts': TS, 'b.ts': 'newer' });
});

describe('with a fault', () => {
  const tree = renameAcrossFiles(2);
  const args = ['apply', '--compat', 'none'];
  const withFault = (directory: string, FAULT: string) =>
    run(directory, process.execPath, ['-r', join(CHECKOUT, 'test/support/fault.cjs'), BIN, ...args], {
      env: { FAULT },
    });
  const migrated = () => {
    const directory = scratch(tree);
    cli(directory, ...args);
    return readTree(directory);
  };
  // The journal and the three files are each written and renamed.
  const moments = [1, 2, 3, 4, 5, 6, 7, 8];

  test.each(moments)('a write that fails at moment %i leaves everything as it was', (moment) => {
    const directory = scratch(tree);
    expect(withFault(directory, `fail:${moment}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('ENOSPC'),
    });
    expect(readTree(directory)).toEqual(tree);
  });

  test.each(moments)('after a kill at moment %i every file is whole, and running again finishes', (moment) => {
    const [directory, expected] = [repository(tree), migrated()];
    expect(withFault(directory, `kill:${moment}`).signal).toBe('SIGKILL');
    for (const [file, text] of Object.entries(tree)) expect([text, expected[file]]).toContain(read(directory, file));
    expect(cli(directory, ...args).status).toBe(0);
    expect(readTree(directory)).toEqual(expected);
  });

  test('when restoring fails too, it says so, and running again finishes', () => {
    const directory = repository(tree);
    expect(withFault(directory, 'fail-from:5').stderr).toMatch(/could not be restored.*\n {2}src\/door\.ts/);
    expect(cli(directory, ...args).stderr).toContain('Finished an interrupted run');
    expect(readTree(directory)).toEqual(migrated());
  });

  test('an edit made after a kill is kept', () => {
    const directory = scratch(tree);
    withFault(directory, 'kill:5');
    writeTree(directory, { 'src/user1.ts': '// mine\n' });
    expect(cli(directory, ...args).stderr).toMatch(/edited since.*\n {2}src\/user1\.ts/);
    expect(readTree(directory)).toEqual({ ...migrated(), 'src/user1.ts': '// mine\n' });
  });

  test('a journal that names a file outside the root is refused', () => {
    const journal = { version: 1, pid: 0, files: [{ file: '../a.ts', beforeHash: '', after: '' }] };
    expect(cli(scratch({ [JOURNAL_FILE]: JSON.stringify(journal) }), 'apply')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is not a journal'),
    });
  });
});
