import { expect, test } from 'vitest';
import { statOf } from '../../../src/review/show/stat';
import { noPaint } from '../../../src/review/show/text';
import { scratch } from '../../support/files';
import { BIN, run } from '../../support/processes';
import { TS } from '../../support/samples';

const change = (file: string, removed: number, added: number) => ({
  path: `/top/${file}`,
  file,
  before: 'old\n'.repeat(removed),
  after: 'new\n'.repeat(added),
  encoding: { name: 'utf-8', bom: false },
});

const CHANGES = [change('core/src/main/java/com/acme/orders/OrderService.java', 40, 160), change('web/注文.ts', 1, 1)];

test('--stat shortens the bar, then the paths', () => {
  expect(statOf(CHANGES, '/top', noPaint, 72).split('\n')[0]).toBe(
    ' core/src/main/java/com/acme/orders/OrderService.java | 200 +++++++++---',
  );
  expect(statOf(CHANGES, '/top', noPaint, 44).split('\n')).toEqual([
    ' .../orders/OrderService.java | 200 ++++--',
    ' web/注文.ts                  |   2 +-',
    ' 2 files, +161 -41',
    '',
  ]);
});

test('no line is wider than the terminal', () => {
  for (let columns = 20; columns <= 100; columns++) {
    const lines = statOf(CHANGES, '/top', noPaint, columns)
      .replace(/[注文]/g, '..')
      .split('\n');
    expect(lines.filter((line) => line.length > columns)).toEqual([]);
  }
});

test('a pipe gets whole paths, unless COLUMNS is set', () => {
  const directory = scratch({ 'a/very/long/way/down/to/builder.ts': TS });
  const stat = (COLUMNS: string) =>
    run(directory, process.execPath, [BIN, 'diff', '--stat'], { env: { COLUMNS } }).stdout;
  expect(stat('')).toContain(' a/very/long/way/down/to/builder.ts | 4 ++--');
  expect(stat('30')).toContain(' .../to/builder.ts | 4 ++--');
});
