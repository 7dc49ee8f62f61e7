// What protects files either protects them, or says that it does not.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src';
import { planMigration } from '../../src/engine/engine';
import { openWorkspace } from '../../src/engine/workspace';
import { parseConfig } from '../../src/options/config-file';
import { withEntries } from '../../src/options/leave-text';
import { type Request, resolveRequest } from '../../src/options/resolve';
import { addSettingWarnings } from '../../src/review/settings/warnings';
import { read, scratch, writeTree } from '../support/files';
import { cli, git, report, repository } from '../support/processes';
import { JAVA, TS } from '../support/samples';

const CONFIG = 'field-to-setter.config.json';
const SOURCES = { 'm/src/a.ts': TS, 'm/src/gen/g.ts': TS };
const leaving = (entry: object, more = {}) => JSON.stringify({ leave: [{ reason: 'Why.', ...entry }], ...more });

async function plan(request: Request) {
  const job = await resolveRequest(request);
  const workspace = await openWorkspace(job);
  const { changes, findings } = addSettingWarnings(planMigration(workspace).plan, job, workspace);
  const warnings = findings.filter(({ outcome }) => outcome === 'warning');
  return {
    changed: changes.map(({ file }) => file),
    warnings: warnings.map(({ file, line, message }) => `${file}:${line} ${message}`),
  };
}

describe('exclude', () => {
  test.each(['./m/src/gen', 'm\\src\\gen', '.\\m\\src\\gen\\', 'm\\**\\g.ts', '/m/src/gen/', 'ROOT/m/src/gen'])(
    'takes %s',
    async (glob) => {
      const cwd = scratch(SOURCES);
      expect(await plan({ cwd, exclude: [glob.replace('ROOT', cwd)] })).toEqual({
        changed: ['m/src/a.ts'],
        warnings: [],
      });
    },
  );

  test.each(['app/(shop)/[id]', 'app/*/\\[id\\]'])(
    'takes %s for a folder whose name looks like a pattern',
    async (glob) => {
      const cwd = scratch({ 'a.ts': TS, 'app/(shop)/[id]/b.ts': TS });
      expect(await plan({ cwd, exclude: [glob] })).toEqual({ changed: ['a.ts'], warnings: [] });
    },
  );

  test.each([
    ['src/gen', ' Did you mean --exclude "m/src/gen"?'],
    ['g.*', ' Did you mean --exclude "**/g.*"?'],
    ['src.gen', ' Did you mean --exclude "**/src/gen"?'],
    ['m/src/Gen', ' Did you mean --exclude "m/src/gen"?'],
    ['m/src/gen,m/src/a.ts', ' Did you mean --exclude "m/src/gen" --exclude "m/src/a.ts"?'],
    ['absent', ' Write it'],
  ])('warns that %s matches nothing', async (glob, guess) => {
    const { warnings } = await plan({ cwd: join(repository(SOURCES), 'm'), exclude: [glob] });
    expect(warnings).toEqual([expect.stringContaining(`"${glob}" matches no file.${guess}`)]);
  });

  test('warns when the flag takes the place of a configured glob that protected a file', async () => {
    const cwd = scratch({ ...SOURCES, [CONFIG]: '{ "exclude": ["m/src/gen", "m/src/a.ts"] }' });
    expect((await plan({ cwd, exclude: ['m/src/a.ts'] })).warnings).toEqual([
      expect.stringContaining('Pass --exclude "m/src/gen" too.'),
    ]);
  });

  test('is silent on an ignored folder, and on files of other kinds', async () => {
    const cwd = repository({ ...SOURCES, '.gitignore': 'out\n', 'out/x.ts': TS, 'docs/a.md': '' });
    expect((await plan({ cwd, exclude: ['out/**', '**/*.md'] })).warnings).toEqual([]);
  });

  test.each(['diff', 'apply', 'commit', 'check'])('%s reports one in the config file, at its line', (command) => {
    const cwd = repository({ ...SOURCES, [CONFIG]: '{\n"exclude": ["gen"]\n}' });
    expect(report(cwd, command).findings).toContainEqual(
      expect.objectContaining({ file: CONFIG, line: 2, reason: 'glob-matches-nothing' }),
    );
  });
});

describe('an entry of leave', () => {
  test.each(['./m/src/gen/g.ts', 'm\\src\\gen\\g.ts', '/m/src/gen/g.ts', 'm/src/gen/'])(
    'takes the file %s',
    async (file) => {
      const cwd = scratch({ ...SOURCES, [CONFIG]: leaving({ member: 'Builder.name', file }) });
      expect(await plan({ cwd })).toEqual({ changed: ['m/src/a.ts'], warnings: [] });
    },
  );

  test.each([
    [{ member: 'shop.Builder.folow' }, '"shop.Builder.follow"?'],
    [{ member: 'store.Builder.follow' }, '"shop.Builder.follow"?'],
    [{ member: 'shop.Builder#follow' }, '"shop.Builder.follow"?'],
    [{ member: 'Builder.follow', file: 'Builder.java' }, '"shop.Builder.follow", "file": "src/shop/Builder.java"?'],
    [{ member: 'shop.Gone.follow' }, 'names no member. Correct'],
  ])('%j is reported with its likely meaning', async (entry, meaning) => {
    const cwd = scratch({ 'src/shop/Builder.java': `package shop;\n${JAVA}`, [CONFIG]: leaving(entry) });
    expect((await plan({ cwd })).warnings).toEqual([expect.stringContaining(meaning)]);
  });

  test('matches a name whose accents are stored apart from their letters', async () => {
    const config = leaving({ member: 'Builder.größe', file: 'tür.ts' }).normalize('NFD');
    const cwd = scratch({ 'tür.ts': TS.replaceAll('name', 'größe'), [CONFIG]: config });
    expect(await plan({ cwd })).toEqual({ changed: [], warnings: [] });
  });

  test('for a file outside the paths is not judged', async () => {
    const cwd = scratch({ ...SOURCES, [CONFIG]: leaving({ member: 'Builder.gone', file: 'm/src/a.ts' }) });
    expect((await plan({ cwd, paths: ['m/src/gen'], root: '.' })).warnings).toEqual([]);
  });
});

describe('another config file', () => {
  const MODULES = { 'one/a.ts': TS, 'two/a.ts': TS };

  test.each([
    ['in git', repository, {}],
    ['outside git', scratch, {}],
    ['with a root of its own', repository, { root: '.' }],
  ])('of a module %s has its leave list honoured there alone', async (_, create, more) => {
    const entry = { member: 'Builder.name', file: 'root' in more ? 'a.ts' : undefined };
    const cwd = create({ ...MODULES, [`one/${CONFIG}`]: leaving(entry, more) });
    expect(await plan({ cwd })).toEqual({ changed: ['two/a.ts'], warnings: [] });
    expect((await check({ cwd })).map(({ file }) => file)).toEqual(['two/a.ts']);
    expect((await plan({ cwd, config: false })).changed).toHaveLength(2);
  });

  test('at the top has its leave list honoured by a run in a module', async () => {
    const top = repository({ ...MODULES, [CONFIG]: leaving({ member: 'Builder' }), [`one/${CONFIG}`]: '{}' });
    expect(await plan({ cwd: join(top, 'one') })).toEqual({ changed: [], warnings: [] });
  });

  test('is named with the settings that are passed over, unless its folder is excluded', async () => {
    const cwd = repository({ ...MODULES, [`one/${CONFIG}`]: '{ "compat": "source", "exclude": ["one/a.ts"] }' });
    expect((await plan({ cwd })).warnings).toEqual([expect.stringContaining(`go by "exclude" in one/${CONFIG}.`)]);
    expect((await plan({ cwd, exclude: ['one'] })).warnings).toEqual([]);
  });

  test('has its entries in the recipe, and keeps them under check --accept', () => {
    const config = leaving({ member: 'Builder.name' });
    const cwd = repository({ ...MODULES, [`one/${CONFIG}`]: config });
    expect([cli(cwd, 'commit').status, cli(cwd, 'verify').status, cli(cwd, 'check', '--accept').status]).toEqual([
      0, 0, 0,
    ]);
    expect([read(cwd, 'one/a.ts'), read(cwd, 'one', CONFIG)]).toEqual([TS, config]);
  });
});

describe('the text of a config file', () => {
  const entry = (member: string) => ({ member, reason: 'Why.' });
  const line = (member: string) => `{ "member": "${member}", "reason": "Why." }`;

  test.each([
    [
      `{\n  "leave": [\n    // Legacy\n    ${line('A')}, // ask, then [remove]\n\n    ${line('Old')}, /* gone */\n    ${line('B')} // last\n  ]\n}`,
      `{\n  "leave": [\n    // Legacy\n    ${line('A')}, // ask, then [remove]\n\n    /* gone */\n    ${line('B')}, // last\n    ${line('New')}\n  ]\n}`,
    ],
    [`{\r\n\t"leave": [${line('Old')},],\r\n}`, `{\r\n\t"leave": [\r\n\t\t${line('New')},\r\n\t],\r\n}`],
    ['{\n  "version": 1 // a, b\n}', `{\n  "version": 1, // a, b\n  "leave": [\n    ${line('New')}\n  ]\n}`],
    ['{\n  "version": 1,\n}', `{\n  "version": 1,\n  "leave": [\n    ${line('New')},\n  ],\n}`],
    ['// Top\n{ /* none */ }', `// Top\n{ /* none */\n  "leave": [\n    ${line('New')}\n  ]\n }`],
  ])('keeps its comments and commas when leave is rewritten (case %#)', (before, after) => {
    expect(withEntries(before, [entry('New')], [entry('Old')])).toBe(after);
    expect(parseConfig(after, CONFIG).leave?.at(-1)).toEqual(entry('New'));
  });

  test.each([
    ['{\n  "exclude": ["src\\gen"]\n}', 'invalid escape character at line 2, column 15. Write a path with /'],
    ['{ "tests": true "compat": "none" }', 'comma expected at line 1, column 17'],
    ['{ "leave": [], "leave": [] }', '"leave" stands twice'],
    ['', 'not valid JSON'],
  ])('%j is refused', (text, message) => {
    expect(() => parseConfig(text, CONFIG)).toThrow(message);
  });
});

test('check --tracked judges added files, and not untracked ones', () => {
  const cwd = writeTree(repository({ 'README.md': '' }), { 'added.ts': TS, 'scratch.ts': TS });
  git(cwd, 'add', 'added.ts');
  expect(report(cwd, 'check', '--tracked').findings).toMatchObject([{ file: 'added.ts' }]);
});
