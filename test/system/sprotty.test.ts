// Migrates sprotty, and runs its own compiler settings and specs before and after.
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Report } from '../../src';
import { once } from '../../src/model/collections';
import { ACCESSOR_FORMS } from '../../src/options/options';
import { CHECKOUT, read, scratch } from '../support/files';
import { packages } from '../support/npm';
import { report, runLong } from '../support/processes';

const DEPENDENCIES = [
  'sprotty@1.4.0',
  'inversify@6.2.2',
  'reflect-metadata@0.2.2',
  'happy-dom@15.11.7',
  'snabbdom-to-html@7.1.0',
  '@types/file-saver@2.0.7',
  'vitest@2.1.9',
];

const compilerOptions = {
  target: 'ES2019',
  lib: ['ESNext', 'DOM'],
  module: 'ESNext',
  moduleResolution: 'bundler',
  strict: true,
  strictPropertyInitialization: false,
  strictFunctionTypes: false,
  useUnknownInCatchVariables: false,
  noImplicitOverride: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  jsx: 'react',
  skipLibCheck: true,
  noEmit: true,
  types: ['reflect-metadata'],
};

async function checkout() {
  const modules = await packages(DEPENDENCIES);
  const directory = scratch({ 'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }) });
  cpSync(join(modules, 'sprotty/src'), join(directory, 'src'), { recursive: true });
  symlinkSync(modules, join(directory, 'node_modules'));
  return directory;
}

async function resultsIn(directory: string) {
  const compiler = await runLong(directory, process.execPath, [join(CHECKOUT, 'node_modules/typescript/bin/tsc')]);
  await runLong(directory, process.execPath, [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--reporter=json',
    '--outputFile=specs.json',
  ]);
  const { testResults } = JSON.parse(read(directory, 'specs.json'));
  const specs: string[] = testResults.flatMap(
    ({ assertionResults }: { assertionResults: { status: string; fullName: string }[] }) =>
      assertionResults.map(({ status, fullName }) => `${status} ${fullName}`),
  );
  return {
    errors: compiler.stdout.replace(/\(\d+,\d+\)/g, ''),
    specs: specs.sort(),
    suites: testResults.map(({ status }: { status: string }) => status),
  };
}

const resultsBefore = once(async () => resultsIn(await checkout()));

test.each(ACCESSOR_FORMS)('sprotty has no new tsc error and its specs pass with --accessors %s', async (form) => {
  const migrated = await checkout();
  const { summary }: Report = report(migrated, 'apply', '--accessors', form, 'src');
  expect(summary).toMatchObject({ fields: 95, moved: 95 });
  expect(report(migrated, 'diff', 'src').changedFiles).toEqual([]);
  const sample = { setter: 'set injectedLogger(', pair: 'set logger(', auto: 'accessor logger' }[form];
  expect(read(migrated, 'src/base/actions/action-dispatcher.ts')).toContain(sample);

  const before = await resultsBefore();
  expect(before.suites).toEqual(Array(38).fill('passed'));
  expect(before.specs.filter((spec) => spec.startsWith('passed'))).toHaveLength(197);
  expect(await resultsIn(migrated)).toEqual(before);
});
