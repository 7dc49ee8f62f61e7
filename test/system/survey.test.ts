import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { CACHE } from '../support/cache';
import { CHECKOUT, read, readTree, scratch, writeTree } from '../support/files';
import { unpacked } from '../support/maven';
import { published } from '../support/npm';
import { git, report, repository, runLong } from '../support/processes';

const BUNDLE = join(CACHE, 'survey-under-test/run.js');

// `npm run survey` would also build dist anew, under the other tests.
beforeAll(() =>
  build({ entryPoints: [join(CHECKOUT, 'survey/run.ts')], bundle: true, platform: 'node', outfile: BUNDLE }),
);

const survey = (...args: string[]) => runLong(CHECKOUT, process.execPath, [BUNDLE, ...args]);

const rowsOf = (output: string) =>
  output
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) => line.slice(2, -2).split(' | '));

const SHOP = {
  'Shop.java': `import javax.inject.Inject;

class Shop {
    @Inject
    static Runnable audit;

    @Inject
    Runnable till;
}
`,
};

test('it gives the figures of a checkout, keeps its patch, and changes nothing', async () => {
  const [shop, saved] = [scratch(SHOP), scratch()];
  const { status, stdout } = await survey('--save', saved, shop);
  const [[name, ...figures]] = rowsOf(stdout);
  expect(status).toBe(0);
  expect(figures.slice(0, 4)).toEqual(['1 of 2', '1', 'static-field 1', '4.0']);
  expect(figures.slice(4).join(' ')).toMatch(/^\d+\.\d s \d+\.\d s [1-9]\d+ MB$/);
  expect(read(saved, `${name}.patch`)).toContain('+    protected void setTill(Runnable till) {');
  expect(readTree(shop)).toEqual(SHOP);
});

test('its counts for published corpora are those of the report', async () => {
  const [theia, log4j] = [scratch(), scratch()];
  for (const entry of ['src', 'package.json'])
    cpSync(join(await published('@theia/core@1.60.2'), entry), join(theia, entry), { recursive: true });
  cpSync(await unpacked('org.apache.logging.log4j:log4j-core:3.0.0-beta3:sources'), log4j, { recursive: true });

  const { status, stdout } = await survey(theia, log4j);
  const summaries = [theia, log4j].map((folder) => report(folder, 'diff', '.').summary);
  expect(status).toBe(0);
  expect(summaries.every(({ moved }) => moved > 100)).toBe(true);
  expect(rowsOf(stdout).map((row) => row[1])).toEqual(summaries.map(({ moved, fields }) => `${moved} of ${fields}`));
  expect(stdout).not.toContain('could not read');
});

test('it names the fields whose outcome differs from a saved survey', async () => {
  const [shop, saved] = [scratch(SHOP), scratch()];
  await survey('--save', saved, shop);
  const { stdout } = await survey('--against', saved, '--flags=--only Shop.audit', shop);
  expect(stdout).toContain('moved 1 of 2 -> 0 of 1, half done 1 -> 0');
  expect(stdout).toContain('  moved -> not found (1)\n    Shop.java:8  Shop.till\n');
  expect(stdout).not.toContain('Shop.audit');
});

test('it counts the fields that reach a constructor', async () => {
  const { stdout } = await survey('--flags=--prefer constructor', scratch(readTree(join(CHECKOUT, 'examples/shop'))));
  expect(rowsOf(stdout)[0][1]).toBe('2 of 2, 2 to constructors');
});

test('it does not compare two revisions of a repository', async () => {
  const [shop, saved] = [repository(SHOP), scratch()];
  await survey('--save', saved, shop);
  git(shop, 'commit', '--quiet', '--allow-empty', '--message=Later');
  expect((await survey('--against', saved, shop)).stdout).toContain('not compared, since it was at another revision');
});

test('it compares with a revision of the tool', async () => {
  const { stdout } = await survey('--against', 'HEAD', scratch(SHOP));
  expect(stdout).toContain('moved 1 of 2 -> 1 of 2');
  expect(stdout).toContain('No field has another outcome.');
});

test('a run that fails or meets the limit has its row, and the others go on', async () => {
  const misconfigured = scratch({ ...SHOP, 'field-to-setter.config.json': '{ "compat": 1 }' });
  const unreadable = writeTree(scratch(SHOP), { 'Broken.java': SHOP['Shop.java'].replace('class Shop {', 'class {') });
  const { status, stdout } = await survey(misconfigured, unreadable);
  expect(status).toBe(1);
  expect(rowsOf(stdout).map((row) => row[1])).toEqual([expect.stringMatching(/^Failed: .*"compat"/), '1 of 2']);
  expect(stdout).toContain('could not read Broken.java (parse-error)');

  const stopped = await survey('--limit', '0.001', scratch(SHOP));
  expect([stopped.status, rowsOf(stopped.stdout)[0][1]]).toEqual([1, 'Not done in 0.001 s']);
});

test.each([
  [['no-such-folder'], 'no-such-folder is not a folder'],
  [['--against', 'no-such-thing', 'examples'], 'no-such-thing is not a saved survey'],
  [['examples', 'examples'], 'would both be called examples'],
  [['--limit', 'soon', 'examples'], 'Expected a number of seconds'],
])('%j is refused', async (args, message) => {
  expect(await survey(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
