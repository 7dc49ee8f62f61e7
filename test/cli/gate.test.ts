import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apply, check, migrate } from '../../src';
import { withEntries } from '../../src/options/leave-text';
import { read, readTree, scratch, writeTree } from '../support/files';
import { fixtures, POM_WITH_PARAMETERS, withBuild } from '../support/fixtures';
import { cli, report } from '../support/processes';
import { TS, TS_MIGRATED } from '../support/samples';

const CONFIG = 'field-to-setter.config.json';

const bean = (name: string, members: string) =>
  `package com.acme;\nimport org.springframework.beans.factory.annotation.Autowired;\npublic class ${name} {\n${members}\n}\n`;

const SHOP = { 'src/com/acme/Shop.java': bean('Shop', '  @Autowired Till till;\n  @Autowired static Bank bank;') };

const leaveIn = (directory: string) => JSON.parse(read(directory, CONFIG)).leave;

describe('one verdict', () => {
  test('a field is reported once, with the reason where apply would leave it', async () => {
    const [movable, fixed, ...others] = await check({ cwd: scratch(SHOP) });
    expect(others).toEqual([]);
    expect(movable).toMatchObject({
      reason: 'field-injection',
      message: '@Autowired injects the field till. Run `field-to-setter apply`.',
    });
    expect(fixed).toMatchObject({
      reason: 'field-injection',
      leftBecause: 'static-field',
      message:
        '@Autowired injects the field bank. `apply` leaves it (static-field): The field is static. Make it an instance field.',
    });
  });

  test('an error is not hidden behind a warning on the same field', async () => {
    const cwd = scratch({ 'a.ts': 'class A {\n  @PluginAttribute() a?: string;\n}' });
    const findings = await check({ cwd, rules: { 'field-injection': 'warning' } });
    expect(findings).toMatchObject([{ reason: 'missing-setter', outcome: 'error' }]);
  });

  test('what apply calls suppressed is no finding', async () => {
    const cwd = scratch({
      'a.ts': 'class A {\n  @PluginAttribute() a?: string; // field-to-setter-ignore field-injection\n}',
    });
    expect((await migrate({ cwd })).findings).toMatchObject([{ reason: 'suppressed' }]);
    expect(await check({ cwd })).toEqual([]);
  });

  test('after apply, no fixture is told to run it', async () => {
    const misled: string[] = [];
    for (const fixture of fixtures().filter(({ options }) => !options?.steps)) {
      const root = scratch(withBuild(fixture, fixture.output));
      const findings = await check({ cwd: root, root, paths: fixture.paths, ...fixture.options });
      for (const { step, leftBecause, member, message } of findings)
        if (step === 'check' && !leftBecause) misled.push(`${fixture.topic}/${fixture.name} ${member}: ${message}`);
    }
    expect(misled).toEqual([]);
  });
});

describe('--accept', () => {
  test('makes the gate green, and it fails for a new field', () => {
    const directory = scratch({ ...SHOP, 'pom.xml': POM_WITH_PARAMETERS, 'src/a.ts': TS });
    expect(cli(join(directory, 'src'), 'check', '--accept')).toMatchObject({
      status: 0,
      stdout: `Accepted 3 findings in ../${CONFIG}.\n0 errors, 0 warnings in 2 files\n`,
    });
    expect(leaveIn(directory)).toEqual([
      { member: 'Builder.name', file: 'src/a.ts', reason: expect.stringContaining('field-injection') },
      { member: 'com.acme.Shop.till', reason: expect.stringContaining('field-injection') },
      { member: 'com.acme.Shop.bank', reason: 'Accepted (static-field): The field is static.' },
    ]);
    expect(cli(directory, 'check')).toMatchObject({ status: 0, stdout: '0 errors, 0 warnings in 2 files\n' });

    writeTree(directory, { 'src/b.ts': TS });
    expect(report(directory, 'check').findings).toMatchObject([{ file: 'src/b.ts', outcome: 'error' }]);
  });

  test('names the file where two modules have the same class', () => {
    const shop = bean('Shop', '  @Autowired Till till;');
    const directory = scratch({ 'a/com/acme/Shop.java': shop, 'b/com/acme/Shop.java': shop });
    cli(directory, 'check', '--accept', 'a');
    expect(leaveIn(directory)).toMatchObject([{ member: 'com.acme.Shop.till', file: 'a/com/acme/Shop.java' }]);
  });

  test('prunes what check reports as matching nothing', () => {
    const entries = ['Builder.name', 'com.acme.Shop.till', 'com.acme.Gone.till'];
    const config = { leave: entries.map((member) => ({ member, reason: 'Later.' })) };
    const directory = scratch({ ...SHOP, 'a.ts': TS_MIGRATED, [CONFIG]: JSON.stringify(config, undefined, 2) });
    const { stdout } = cli(directory, 'check', '--format', 'github');
    expect(stdout.match(/^::warning .*?::/gm)).toEqual(
      [3, 11].map((line) => `::warning file=${CONFIG},line=${line},col=5,title=stale-leave-entry::`),
    );
    expect(cli(directory, 'check', '--accept').stdout).toContain('Removed com.acme.Gone.till, which matches nothing.');
    expect(leaveIn(directory)).toMatchObject([config.leave[1], { member: 'com.acme.Shop.bank' }]);
  });

  test.each([
    ['other paths', { paths: ['src/com/acme/Till.java'] }, {}],
    ['another language', { paths: ['web/b.ts'] }, {}],
    ['--only', { only: ['Till.*'] }, {}],
    ['files that do not parse', {}, { 'web/a.ts': `${TS}}`, 'src/com/acme/Shop.java': bean('Shop', '@Autowired int') }],
  ])('no entry is stale for a run with %s', async (_, request, files) => {
    const cwd = scratch({
      ...SHOP,
      'src/com/acme/Till.java': bean('Till', ''),
      'web/a.ts': TS,
      'web/b.ts': '',
      ...files,
    });
    const leave = [
      { member: 'com.acme.Shop', reason: 'Later.' },
      { member: 'Builder.name', file: 'web/a.ts', reason: 'Later.' },
    ];
    expect((await check({ cwd, root: cwd, leave, ...request })).filter(({ step }) => step === 'check')).toEqual([]);
  });

  test('an entry that stops a change stays, although no rule is broken', async () => {
    const cwd = scratch({ 'a.ts': TS_MIGRATED.replace(': this', '') });
    const leave = [{ member: 'Builder.setName', reason: 'The build fails.' }];
    expect(await check({ cwd, leave })).toEqual([]);
    apply(await migrate({ cwd }));
    expect(readTree(cwd)).toEqual({ 'a.ts': TS_MIGRATED });
    expect(await check({ cwd, leave })).toMatchObject([{ reason: 'stale-leave-entry' }]);
  });
});

test.each([
  ['{}', '{\n  "leave": [\n    ENTRY\n  ]\n}\n'],
  ['{\r\n\t"stay":  ["A","B"]\r\n}', '{\r\n\t"stay":  ["A","B"],\r\n\t"leave": [\r\n\t\tENTRY\r\n\t]\r\n}'],
  [
    '{\n    "leave": [{"reason":"Ours", "member":"A.a"}],\n    "tests":true }\n',
    '{\n    "leave": [\n        {"reason":"Ours", "member":"A.a"},\n        ENTRY\n    ],\n    "tests":true }\n',
  ],
])('writing an entry keeps the rest of %j', (before, after) => {
  const entry = '{ "member": "A.b", "reason": "It says \\"no\\"." }';
  expect(withEntries(before, [JSON.parse(entry)], [])).toBe(after.replace('ENTRY', entry));
});
