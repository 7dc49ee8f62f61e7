import { describe, expect, test } from 'vitest';
import { migrate, type Options } from '../../../src';
import { read, scratch, type Tree } from '../../support/files';
import { cli, jscodeshift } from '../../support/processes';
import { TS, TS_MIGRATED } from '../../support/samples';

const DOOR = `export class Door {
  @PluginAttribute() isOpen?: boolean;
  @PluginAttribute() width?: number;

  setIsOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
  }
}
`;

const SHOP = `package com.acme;
import jakarta.inject.Inject;
class Shop {
  @Inject Till till;
  @Inject Shelf left, right;
  static class Cellar {
    @Inject Till till;
  }
}
`;

async function outcomes(tree: Tree, options: Options) {
  const { findings } = await migrate({ cwd: scratch(tree), ...options });
  return findings
    .filter(({ outcome }) => outcome !== 'note' && outcome !== 'warning')
    .map((finding) => `${finding.class}.${finding.member} ${finding.reason}`);
}

describe('leave', () => {
  const leave = (member: string, more = {}) => ({ leave: [{ member, reason: 'Not yet.', ...more }] });

  test.each(['Door.isOpen', 'Door.setIsOpen'])('%s leaves the field with its setter', async (member) => {
    expect(await outcomes({ 'a.ts': DOOR }, leave(member))).toEqual([
      'Door.isOpen on-leave-list',
      'Door.width moved',
      'Door.setIsOpen on-leave-list',
      'Door.setIsOpen on-leave-list',
    ]);
  });

  test('an entry for one step holds under both names of a renamed setter', async () => {
    for (const member of ['Door.setIsOpen', 'Door.setOpen']) {
      expect(await outcomes({ 'a.ts': DOOR }, leave(member, { steps: ['chain-setters'] }))).toEqual([
        'Door.isOpen moved',
        'Door.width moved',
        'Door.setIsOpen renamed',
        'Door.setOpen on-leave-list',
      ]);
    }
  });

  test.each([
    ['com.acme.Shop.till', ['Shop.till']],
    ['Shop.till', ['Shop.till']],
    ['com.acme.Shop.Cellar.till', ['Shop.Cellar.till']],
    ['com.acme.Shop.Cellar', ['Shop.Cellar.till']],
    ['com.acme.Shop.right', ['Shop.left', 'Shop.right']],
    ['com.other.Shop.till', []],
  ])('%s keeps %j', async (member, kept) => {
    const left = (await outcomes({ 'Shop.java': SHOP }, leave(member))).filter((line) => !line.endsWith(' moved'));
    expect(left.map((line) => line.split(' ')[0])).toEqual(kept);
  });

  test('a file tells classes of the same name apart', async () => {
    const cwd = scratch({ 'a.ts': TS, 'b/a.ts': TS });
    const { changes } = await migrate({ cwd, ...leave('Builder.name', { file: 'b/a.ts' }) });
    expect(changes.map(({ file }) => file)).toEqual(['a.ts']);
  });

  test('an override that is left keeps its whole family', async () => {
    const gate = `import { Door } from './a';\nclass Gate extends Door {\n  setIsOpen(isOpen: boolean): void {}\n}\n`;
    const found = await outcomes({ 'a.ts': DOOR, 'b.ts': gate }, leave('Gate.setIsOpen'));
    expect(found.filter((line) => line.includes('.set'))).toEqual(Array(2).fill('Door.setIsOpen on-leave-list'));
  });

  test('an entry needs a reason', () => {
    const directory = scratch({ 'field-to-setter.config.json': '{"leave":[{"member":"A.b"}]}' });
    expect(cli(directory, 'diff')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"leave.0.reason" is missing'),
    });
  });
});

describe('--only', () => {
  test.each([
    [['Shop.till'], ['Shop.till moved']],
    [['*.till'], ['Shop.till moved', 'Shop.Cellar.till moved']],
    [['Cellar'], ['Shop.Cellar.till moved']],
    [['com.acme.*.{left,right}, Cellar.*'], ['Shop.left moved', 'Shop.right moved', 'Shop.Cellar.till moved']],
    [['Shop.left'], ['Shop.left moves-with-another']],
  ])('%j gives %j', async (only, expected) => {
    expect(await outcomes({ 'Shop.java': SHOP }, { only })).toEqual(expected);
  });

  test.each(['Door.isOpen', 'Door.setIsOpen'])('%s takes the field and its setter through every step', async (glob) => {
    expect(await outcomes({ 'a.ts': DOOR, 'b.ts': DOOR.replace('Door', 'Gate') }, { only: [glob] })).toEqual([
      'Door.isOpen moved',
      'Door.setIsOpen renamed',
      'Door.setOpen chained',
    ]);
  });

  test('says when it matches nothing', () => {
    expect(cli(scratch({ 'a.ts': TS }), 'diff', '--only', 'Bulider.*').stderr).toBe(
      'No injected field matches --only Bulider.*.\nmoved 0 of 0 fields (0 files changed)\n',
    );
  });
});

test('jscodeshift honours both', () => {
  const named = (name: string) => TS.replace('class Builder', `class ${name}`);
  const directory = scratch({
    'a.ts': TS,
    'b.ts': named('Listed'),
    'c.ts': named('Other'),
    'field-to-setter.config.json': '{"leave":[{"member":"Listed.name","reason":"Not yet."}]}',
  });
  const { stdout } = jscodeshift(directory, 'field-to-setter', '--run-in-band', '--only={Builder,Listed}.*', '.');
  expect(stdout).toContain('Listed.name left (on-leave-list): Not yet.');
  expect(['a.ts', 'b.ts', 'c.ts'].map((file) => read(directory, file))).toEqual([
    TS_MIGRATED,
    named('Listed'),
    named('Other'),
  ]);
});
