// What the build reader makes of Babel's and swc's settings.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildsOf } from '../../../src/project/builds/builds';
import { scratch } from '../../support/files';

function transpilersOf(file: string, settings: Record<string, string | object>) {
  const texts = Object.entries(settings).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const root = scratch(Object.fromEntries(texts));
  const paths = Object.keys(settings).map((name) => join(root, name));
  return buildsOf(root, paths)
    .packages.transpilers.of(join(root, file))
    .map((found) => `${found.tool} ${found.source} ${found.decorators} ${found.takesParameterDecorators}`);
}

const LEGACY = ['@babel/plugin-proposal-decorators', { version: 'legacy' }];
const installing = (...names: string[]) => ({
  'package.json': { devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) },
});

test.each([
  ['src/a.js', { '.babelrc': { plugins: [LEGACY] } }, ['Babel .babelrc legacy no']],
  ['src/a.js', { '.babelrc': { plugins: [LEGACY, 'parameter-decorator'] } }, ['Babel .babelrc legacy yes']],
  ['src/a.js', { 'package.json': { babel: { plugins: [LEGACY] } } }, ['Babel package.json legacy no']],
  ['src/a.js', { 'other/.babelrc': { plugins: [LEGACY] } }, []],
  ['src/a.ts', { '.babelrc': { plugins: [LEGACY] } }, []],
  [
    'src/a.ts',
    { '.babelrc': { presets: ['@babel/preset-typescript'], plugins: [[LEGACY[0], { version: '2023-11' }]] } },
    ['Babel .babelrc standard no'],
  ],
  [
    'src/a.js',
    {
      'babel.config.js': `module.exports = { plugins: [['@babel/proposal-decorators', { legacy: true }]] };
        // 'parameter-decorator'`,
      ...installing('babel-plugin-parameter-decorator'),
    },
    ['Babel babel.config.js legacy no'],
  ],
  [
    'src/a.js',
    installing('@babel/plugin-proposal-decorators', 'babel-plugin-parameter-decorator'),
    ['Babel package.json unknown yes'],
  ],
  ['src/a.ts', { '.swcrc': { jsc: { parser: { syntax: 'typescript' } } } }, ['swc .swcrc legacy yes']],
  ['src/a.ts', { '.swcrc': { jsc: { transform: { decoratorVersion: '2022-03' } } } }, ['swc .swcrc standard no']],
  ['src/a.js', { '.swcrc': { jsc: { parser: { decorators: true } } } }, ['swc .swcrc standard no']],
  ['src/a.js', { '.swcrc': { jsc: { transform: { legacyDecorator: true } } } }, ['swc .swcrc legacy yes']],
  ['src/a.ts', { '.swcrc': '[{ "test": ".ts$" }]' }, ['swc .swcrc unknown unknown']],
  ['src/a.ts', installing('@swc/jest'), ['swc package.json unknown unknown']],
  ['src/a.ts', installing('typescript'), []],
])('%s under %j is built by %j', (file, settings, expected) => {
  expect(transpilersOf(file, settings)).toEqual(expected);
});
