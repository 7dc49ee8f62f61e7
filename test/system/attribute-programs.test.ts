// Builds each program with attribute decorators by the compiler that it is set up for, and runs it before and after.
import { symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { scratch } from '../support/files';
import { fixtures } from '../support/fixtures';
import { packages } from '../support/npm';
import { succeedLong } from '../support/processes';
import { compileTypeScript } from '../support/typescript';

const COMPILERS = [
  '@babel/core@7.29.21',
  '@babel/plugin-proposal-decorators@7.29.17',
  '@babel/plugin-transform-class-properties@7.29.17',
  'babel-plugin-parameter-decorator@1.0.16',
  '@swc/core@1.16.31',
];

async function build(tree: Record<string, string>) {
  const directory = scratch(tree);
  if (tree['tsconfig.json']) {
    const { compilerOptions } = JSON.parse(tree['tsconfig.json']);
    const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, directory);
    expect(compileTypeScript(directory, options)).toEqual([]);
    return directory;
  }
  symlinkSync(await packages(COMPILERS), join(directory, 'node_modules'));
  const compiler = createRequire(join(directory, 'main.js'))(tree['.swcrc'] ? '@swc/core' : '@babel/core');
  for (const file of Object.keys(tree).filter((name) => /\.[jt]s$/.test(name))) {
    const { code } = compiler.transformFileSync(join(directory, file), { cwd: directory });
    writeFileSync(join(directory, file.replace(/ts$/, 'js')), code);
  }
  return directory;
}

const outputOf = async (tree: Record<string, string>) => succeedLong(await build(tree), process.execPath, ['main.js']);

const programs = fixtures('attributes').filter(({ fragment }) => !fragment);

test.each(programs)('$name prints the same', async ({ input, output }) => {
  const before = await outputOf(input);
  expect(before).not.toBe('');
  expect(await outputOf(output)).toBe(before);
});

test.each(['babel-without-plugin', 'swc-proposal'])('%s would not load with a decorated parameter', async (name) => {
  const { input } = programs.find((fixture) => fixture.name === name)!;
  const moved = programs.find((fixture) => fixture.name === 'babel-with-plugin')!.output['main.js'];
  await expect(outputOf({ ...input, 'main.js': moved })).rejects.toThrow('SyntaxError');
});
