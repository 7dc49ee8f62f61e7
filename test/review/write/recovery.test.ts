// When a journal is replayed, and when it is not.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Request, resolveRequest } from '../../../src/options/resolve';
import { JOURNAL_FILE, openJournal } from '../../../src/review/write/journal';
import { finishInterrupted } from '../../../src/review/write/recovery';
import { read, readTree, writeTree } from '../../support/files';
import { git, repository } from '../../support/processes';

const OLD = { 'src/a.ts': 'old', 'src/b.ts': 'old', 'other/c.ts': 'old' };

/** As a run on src leaves it when it is killed after these files. */
function interrupted(...written: string[]) {
  const directory = repository(OLD);
  const [before, after] = [Buffer.from('old'), Buffer.from('new')];
  const writes = ['src/a.ts', 'src/b.ts'].map((file) => ({ path: join(directory, file), before, after }));
  openJournal(directory, writes);
  return writeTree(directory, Object.fromEntries(written.map((file) => [file, 'new'])));
}

const finish = async (cwd: string, request: Request = {}, force = false) =>
  finishInterrupted(await resolveRequest({ cwd, ...request }), force);

function revert(directory: string) {
  git(directory, 'checkout', '.');
  const later = new Date(Date.now() + 1000);
  utimesSync(join(directory, 'src/a.ts'), later, later);
}

function editJournal(directory: string, change: object) {
  writeTree(directory, { [JOURNAL_FILE]: JSON.stringify({ ...JSON.parse(read(directory, JOURNAL_FILE)), ...change }) });
}

test.each<[string, (directory: string) => unknown, Request]>([
  ['is tracked by git', (directory) => git(directory, 'add', JOURNAL_FILE), {}],
  ['run on other paths', () => {}, { paths: ['other'] }],
  ['run on other paths', () => {}, { exclude: ['src/b.ts'] }],
  ['have been undone', revert, {}],
  ['is not a journal', (directory) => editJournal(directory, { version: 2 }), {}],
  ['is not a journal', (directory) => writeTree(directory, { [JOURNAL_FILE]: '{"version":1,' }), {}],
  ['is still writing', (directory) => editJournal(directory, { pid: process.ppid, processStart: undefined }), {}],
])('it stops, also when forced, and says "%s" (case %#)', async (message, prepare, request) => {
  const directory = interrupted('src/a.ts');
  prepare(directory);
  const before = readTree(directory);
  await expect(finish(directory, request, true)).rejects.toThrow(message);
  expect(readTree(directory)).toEqual(before);
});

test('a run that is half applied is finished, and one that had not begun is dropped', async () => {
  const [half, unbegun] = [interrupted('src/a.ts'), interrupted()];
  for (const directory of [half, unbegun]) await finish(directory, { paths: ['src'] });
  expect([readTree(half), readTree(unbegun)]).toEqual([{ ...OLD, 'src/a.ts': 'new', 'src/b.ts': 'new' }, OLD]);
});

test('a process that only has the id of the interrupted run does not stop it', async () => {
  const directory = interrupted('src/a.ts');
  editJournal(directory, { pid: process.ppid, processStart: '1' });
  await finish(directory);
  expect(read(directory, 'src/b.ts')).toBe('new');
});

test('finishing needs force for a file that git could not restore', async () => {
  const directory = interrupted('src/a.ts');
  git(directory, 'rm', '--quiet', '--cached', 'src/b.ts');
  await expect(finish(directory)).rejects.toThrow(/--force\.\n {2}src\/b\.ts$/);
  await finish(directory, {}, true);
  expect(read(directory, 'src/b.ts')).toBe('new');
});
