// jscodeshift's helpers for testing a transform, under the real Jest and Vitest.
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, scratch } from '../support/files';
import { packages } from '../support/npm';
import { runLong } from '../support/processes';
import { JAVA, JAVA_MIGRATED, TS, TS_MIGRATED } from '../support/samples';

const JEST = ['jest@29.7.0', '@babel/preset-typescript@7.29.17', '@babel/plugin-transform-modules-commonjs@7.29.17'];

const JSX = 'const title = <h1>Title</h1>;\n';
const json = JSON.stringify;
const TESTS = `
  defineInlineTest(transform, {}, ${json(TS)}, ${json(TS_MIGRATED)}, 'TypeScript');
  defineInlineTest(transform, {}, ${json(JSX + TS)}, ${json(JSX + TS_MIGRATED)}, 'TSX');
  defineInlineTest(transform, {}, ${json(JAVA)}, ${json(JAVA_MIGRATED)}, 'Java');
  defineInlineTest(strip, { allSetters: true }, 'class A { setIsOn(on) {} }', 'class A { setOn(on) {} }', 'options');
  test('applyTransform', async () => {
    expect(await applyTransform(transform, {}, { path: 'a.ts', source: ${json(TS)} })).toBe(${json(TS_MIGRATED.trim())});
    await expect(applyTransform(transform, { compat: 'full' }, ${json(TS)})).rejects.toThrow('compat');
  });`;

/** The package is a real folder in node_modules, which the test runners treat differently from a link. */
function project(tree: Record<string, string>) {
  const directory = scratch({ 'package.json': '{}', ...tree });
  const installed = join(directory, 'node_modules/field-to-setter');
  for (const name of ['package.json', 'dist', 'transforms'])
    cpSync(join(CHECKOUT, name), join(installed, name), { recursive: true });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(installed, 'node_modules'));
  symlinkSync(join(CHECKOUT, 'node_modules/jscodeshift'), join(directory, 'node_modules/jscodeshift'));
  return directory;
}

test('under Jest', async () => {
  const modules = await packages(JEST);
  const babel = {
    presets: [join(modules, '@babel/preset-typescript')],
    plugins: [join(modules, '@babel/plugin-transform-modules-commonjs')],
  };
  const directory = project({
    'babel.config.json': json(babel),
    'a.test.js': `const { applyTransform, defineInlineTest } = require('jscodeshift/dist/testUtils');
      const transform = require('field-to-setter/transforms/field-to-setter.ts');
      const strip = require('field-to-setter/transforms/strip-is-prefix.ts');${TESTS}`,
    'jest.config.json': json({ transformIgnorePatterns: ['/node_modules/(?!field-to-setter/transforms/)'] }),
    'b.test.js': `const { applyTransform, defineInlineTest } = require('jscodeshift/dist/testUtils');
      const { createTransform } = require('field-to-setter');
      const [transform, strip] = [createTransform(), createTransform(['strip-is-prefix'])];${TESTS}`,
  });
  const args = [join(modules, 'jest/bin/jest.js'), '--cacheDirectory', scratch({})];
  expect((await runLong(directory, process.execPath, args)).stderr).toMatch(/Tests: +10 passed, 10 total/);
});

test.each(['forks', 'vmThreads'])('under Vitest, in %s', async (pool) => {
  const directory = project({
    'a.test.mjs': `import { applyTransform, defineInlineTest } from 'jscodeshift/dist/testUtils.js';
      import transform from 'field-to-setter/transforms/field-to-setter.ts';
      import strip from 'field-to-setter/transforms/strip-is-prefix.ts';${TESTS}`,
    'b.test.mjs': `import { applyTransform, defineInlineTest } from 'jscodeshift/dist/testUtils.js';
      import { createTransform } from 'field-to-setter';
      const [transform, strip] = [createTransform(), createTransform(['strip-is-prefix'])];${TESTS}`,
  });
  const args = [
    join(CHECKOUT, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--globals',
    `--pool=${pool}`,
    '--reporter=json',
  ];
  const { stdout } = await runLong(directory, process.execPath, args);
  expect(JSON.parse(stdout), stdout).toMatchObject({ numPassedTests: 10, numFailedTests: 0 });
});
