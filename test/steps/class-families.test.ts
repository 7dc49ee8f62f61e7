// Generates small TypeScript class families with callers, and holds that they compile and print the same once migrated.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, migrate, type Options } from '../../src';
import { CONTAINER, families, sourcesOf } from '../support/class-families';
import { readTree, scratch, writeTree } from '../support/files';
import { succeed } from '../support/processes';
import { compileTypeScript } from '../support/typescript';

// One compiler run for each family would take minutes, so all are built together and nothing is shrunk.
const SAMPLE = { seed: Number(process.env.FAMILY_SEED ?? 20_260_101), numRuns: Number(process.env.FAMILY_COUNT ?? 40) };
const sample = fc.sample(families, SAMPLE);

const VARIANTS: Record<string, Options> = {
  setter: {},
  pair: { accessors: 'pair' },
  auto: { accessors: 'auto', compat: 'none' },
};

const tree: Record<string, string> = {
  ...Object.assign({}, ...sample.map((family, index) => sourcesOf(family, `family${index}`))),
  'main.ts': sample.map((_, index) => `import './family${index}/caller';`).join('\n'),
};

test('tsc finds no error and the output is the same', async () => {
  const trees = { before: tree } as Record<string, Record<string, string>>;
  for (const [name, options] of Object.entries(VARIANTS)) {
    const root = scratch(tree);
    const plan = await migrate({ cwd: root, root, ...options });
    apply(plan);
    trees[name] = readTree(root);

    const count = (reason: string) => plan.findings.filter((finding) => finding.reason === reason).length;
    expect(plan.findings.filter(({ outcome }) => outcome === 'error')).toEqual([]);
    expect(count('moved')).toBeGreaterThan(plan.fields / 2);
    expect(Object.values(trees[name]).join().includes('override set injected')).toBe(name === 'setter');
    expect(Math.min(count('renamed'), count('chained'))).toBeGreaterThan(0);
  }

  const directory = scratch(CONTAINER);
  for (const [name, files] of Object.entries(trees)) writeTree(join(directory, name), files);
  expect(
    compileTypeScript(directory, { declaration: true, noImplicitOverride: true, useDefineForClassFields: false }),
  ).toEqual([]);
  const [before, ...after] = Object.keys(trees).map((name) =>
    succeed(directory, process.execPath, [`${name}/main.js`]).split('\n'),
  );
  expect(before.length).toBeGreaterThan(sample.length);
  for (const lines of after) expect(lines).toEqual(before);
});
