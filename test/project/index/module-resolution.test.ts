import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { languageOf, loadLanguage } from '../../../src/languages';
import { documentOf } from '../../../src/project/files/documents';
import { Sources } from '../../../src/project/files/sources';
import { TypeScriptModules } from '../../../src/project/index/typescript/module-resolution';
import { buildsIn } from '../../support/builds';
import { type Tree, writeTree } from '../../support/files';

const json = JSON.stringify;
const options = (compilerOptions: object, rest = {}) => json({ compilerOptions, ...rest });
const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

async function projectOf(tree: Tree) {
  const { root, builds } = buildsIn(tree);
  const paths = Object.keys(tree).flatMap((name) => (languageOf(name) ? join(root, name) : []));
  const documents = new Map(paths.map((path) => [path, documentOf(path, '')]));
  const modules = new TypeScriptModules(new Sources(await loadLanguage('typescript'), documents), builds);
  const locate = (specifier: string, from: string) => {
    const resolution = modules.locate(specifier, join(root, from));
    return resolution.kind === 'project' ? relative(root, resolution.path) : resolution.kind;
  };
  return { root, builds, locate };
}

/** What tsc finds once the packages are installed, which links each into node_modules. */
function tscResolver(root: string, tree: Tree, config: string) {
  for (const name of Object.keys(tree).filter((file) => file.endsWith('/package.json'))) {
    const link = join(root, 'node_modules', JSON.parse(String(tree[name])).name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, dirname(name)), link);
  }
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => expect.fail(`tsc cannot read ${config}`) };
  const parsed = ts.getParsedCommandLineOfConfigFile(join(root, config), {}, host)!.options;
  return (specifier: string, from: string) => {
    const mode = ts.getImpliedNodeFormatForFile(join(root, from), undefined, ts.sys, parsed);
    const { resolvedModule } = ts.resolveModuleName(
      specifier,
      join(root, from),
      parsed,
      ts.sys,
      undefined,
      undefined,
      mode,
    );
    return resolvedModule ? relative(root, resolvedModule.resolvedFileName) : 'tsc finds nothing';
  };
}

const BUNDLER = { module: 'esnext', moduleResolution: 'bundler', allowJs: true };
const FROM = 'src/main.ts';
const DUAL = {
  'a/package.json': json({ name: 'a', main: 'old.ts', exports: { import: './esm.ts', require: './cjs.ts' } }),
  ...empty('a/old.ts', 'a/esm.ts', 'a/cjs.ts'),
};

describe('as tsc resolves', () => {
  test.each<[string, Tree, string[], string?]>([
    [
      'paths and extensions',
      {
        'tsconfig.json': options(BUNDLER),
        'src/p/package.json': json({ name: 'p', main: 'entry.js' }),
        ...empty(
          'index.ts',
          'src.ts',
          'src/index.ts',
          'src/a.ts',
          'src/a.js',
          'src/a.mts',
          'src/a.cts',
          'src/a/index.ts',
        ),
        ...empty('src/b.tsx', 'src/c.js', 'src/d.service.ts', 'src/p/entry.ts', 'src/p/index.ts'),
      },
      [
        './a',
        './a.js',
        './a.ts',
        './a.mjs',
        './a.cjs',
        './a/',
        './b',
        './b.jsx',
        './c',
        './d.service',
        '.',
        '..',
        './p',
      ],
    ],
    [
      'the longest prefix of paths, then baseUrl',
      {
        'tsconfig.json': options({
          ...BUNDLER,
          baseUrl: 'src',
          paths: { '@/*': ['none/*', '*'], '@/core/*': ['../lib/*'], one: ['core/a'] },
        }),
        ...empty('src/core/a.ts', 'lib/a.ts', 'src/b.ts'),
      },
      ['@/core/a', '@/b', 'one', 'core/a'],
    ],
    [
      'several bases, and ${configDir}',
      {
        'tsconfig.json': `// A comment.\n{ "extends": ["./cfg/first", "./cfg/second.json"], }`,
        'cfg/first.json': options({ ...BUNDLER, paths: { '@/*': ['./wrong/*'] } }),
        'cfg/second.json': options({ paths: { '@/*': ['${configDir}/src/*'], '~/*': ['./near/*'] } }),
        ...empty('src/a.ts', 'cfg/wrong/a.ts', 'cfg/near/a.ts'),
      },
      ['@/a', '~/a'],
    ],
    [
      'a base in a workspace package',
      {
        'tsconfig.json': json({ extends: '@x/config/base' }),
        'config/package.json': json({ name: '@x/config', exports: { './base': './shared.json' } }),
        'config/shared.json': options({ ...BUNDLER, paths: { '@/*': ['../src/*'] } }),
        ...empty('src/a.ts'),
      },
      ['@/a'],
    ],
    [
      'a solution',
      {
        'tsconfig.json': options(
          { strict: true },
          { files: [], references: [{ path: './tsconfig.node.json' }, { path: './cfg' }] },
        ),
        'tsconfig.node.json': options({ paths: { '@/*': ['./tools/*'] } }, { include: ['tools'] }),
        'cfg/tsconfig.json': options({ ...BUNDLER, paths: { '@/*': ['../src/*'] } }, { include: ['../src'] }),
        ...empty('src/a.ts', 'tools/a.ts'),
      },
      ['@/a'],
      'cfg/tsconfig.json',
    ],
    ['a jsconfig', { 'jsconfig.json': options({ baseUrl: '.' }), ...empty('src/a.js') }, ['src/a'], 'jsconfig.json'],
    [
      'a config in UTF-16',
      { 'tsconfig.json': Buffer.from(`\ufeff${options({ baseUrl: '.' })}`, 'utf16le'), ...empty('src/a.ts') },
      ['src/a'],
    ],
    [
      'rootDirs and moduleSuffixes',
      {
        'tsconfig.json': options({ ...BUNDLER, rootDirs: ['src', 'generated'], moduleSuffixes: ['.ios', ''] }),
        ...empty('generated/a.ts', 'src/b.ts', 'src/b.ios.ts'),
      },
      ['./a', './b'],
    ],
    [
      'imports, and the package by its own name',
      {
        'tsconfig.json': options({ module: 'nodenext', rootDir: 'src', outDir: 'emitted' }),
        'package.json': json({
          name: 'me',
          exports: { './*': './emitted/*.js' },
          imports: { '#core/*': './src/core/*.ts', '#built': { node: './emitted/b.js' }, '#other': 'a' },
        }),
        ...DUAL,
        ...empty('src/core/a.ts', 'src/b.ts'),
      },
      ['#core/a', '#built', '#other', 'me/b'],
    ],
    [
      'exports',
      {
        'tsconfig.json': options({ ...BUNDLER, customConditions: ['ours'] }),
        'b/package.json': json({
          name: '@x/b',
          exports: {
            '.': { ours: './src/main.ts', default: './other.ts' },
            './*': './src/*.ts',
            './di/*': './src/inject/*.js',
          },
        }),
        ...DUAL,
        ...empty('b/src/main.ts', 'b/other.ts', 'b/src/di/a.ts', 'b/src/inject/a.ts'),
      },
      ['@x/b', '@x/b/main', '@x/b/di/a', 'a'],
    ],
    ['exports from CommonJS', { 'tsconfig.json': options({ module: 'node16' }), ...DUAL }, ['a']],
    [
      'exports from a module',
      { 'tsconfig.json': options({ module: 'node16' }), 'package.json': json({ type: 'module' }), ...DUAL },
      ['a'],
    ],
    [
      'the older fields',
      {
        'tsconfig.json': options({ module: 'commonjs' }),
        'b/package.json': json({
          name: 'b',
          types: 'api/main.ts',
          typesVersions: { '*': { 'extra/*': ['api/more/*'] } },
        }),
        ...DUAL,
        ...empty('b/api/main.ts', 'b/api/more/c.ts', 'b/deep/index.ts'),
      },
      ['a', 'b', 'b/extra/c', 'b/deep'],
    ],
  ])('%s', async (_name, files, specifiers, config = 'tsconfig.json') => {
    const tree = { ...files, [FROM]: '' };
    const { root, locate } = await projectOf(tree);
    const ours = specifiers.map((specifier) => [specifier, locate(specifier, FROM)]);
    const byTsc = tscResolver(root, tree, config);
    expect(ours).toEqual(specifiers.map((specifier) => [specifier, byTsc(specifier, FROM)]));
  });
});

describe('beyond tsc', () => {
  const tree = {
    'package.json': json({
      dependencies: { inversify: '^6', linked: 'file:packages/plain', gone: 'workspace:*', packed: 'file:a.tgz' },
      devDependencies: { '@types/vscode': '1' },
      imports: { '#di': 'inversify' },
    }),
    'packages/plain/package.json': json({ name: 'plain', main: 'lib/common/index.js', dependencies: { hoisted: '1' } }),
    'packages/mapped/package.json': json({ name: 'mapped', exports: { '.': { types: './.out/index.d.ts' } } }),
    'packages/mapped/tsconfig.build.json': options({ outDir: '.out' }, { include: ['code'] }),
    'packages/bundled/package.json': json({
      name: 'bundled',
      exports: { '.': './dist/bundled.min.js', './a': './dist/esm/a.mjs' },
    }),
    'one/package.json': json({ name: 'twice' }),
    'two/package.json': json({ name: 'twice' }),
    ...empty(
      'packages/plain/src/common/index.ts',
      'packages/plain/src/a.ts',
      'packages/plain/lib/a.js',
      'packages/mapped/code/index.ts',
    ),
    ...empty('packages/bundled/src/index.ts', 'packages/bundled/src/a.ts', 'one/index.ts', 'two/index.ts'),
  };
  const project = projectOf(tree);

  test.each([
    ['plain', 'packages/plain/src/common/index.ts'],
    ['plain/lib/common', 'packages/plain/src/common/index.ts'],
    ['plain/lib/a', 'packages/plain/src/a.ts'],
    ['../packages/plain/lib/a.js', 'packages/plain/src/a.ts'],
    ['linked/lib/a', 'packages/plain/src/a.ts'],
    ['mapped', 'packages/mapped/code/index.ts'],
    ['bundled', 'packages/bundled/src/index.ts'],
    ['bundled/a', 'packages/bundled/src/a.ts'],
    ...['events', 'node:test', 'inversify/lib/x', 'hoisted', 'vscode', 'packed', '#di'].map((name) => [
      name,
      'outside',
    ]),
    ...['./absent', '@/alias', 'undeclared', 'gone', 'twice', 'plain/lib/generated', '#absent'].map((name) => [
      name,
      'unknown',
    ]),
  ])('%s is %s', async (specifier, expected) => {
    expect((await project).locate(specifier, FROM)).toBe(expected);
  });
});

describe('the config of a file', () => {
  const configOf = (tree: Tree, file: string) => {
    const { root, builds } = buildsIn(tree);
    return relative(root, builds.typeScriptConfig(join(root, file))!.path);
  };

  test.each<[string, Tree, string]>([
    [
      'skips a nearer one that leaves it out',
      { 'tsconfig.json': '{}', 'src/tsconfig.json': json({ include: ['other'] }) },
      'tsconfig.json',
    ],
    [
      'may reach it by imports',
      { 'tsconfig.json': '{}', 'src/tsconfig.json': json({ files: ['entry.ts'] }) },
      'src/tsconfig.json',
    ],
    [
      'may be a variant',
      { 'tsconfig.json': json({ include: ['other'] }), 'tsconfig.src.json': json({ include: ['src'] }) },
      'tsconfig.src.json',
    ],
    [
      'is the nearest when none includes it',
      { 'tsconfig.json': json({ exclude: ['src'] }), 'tsconfig.base.json': '{}' },
      'tsconfig.json',
    ],
  ])('%s', (_name, tree, expected) => expect(configOf(tree, FROM)).toBe(expected));

  test.each([
    ['node_modules', '@tsconfig/strict', 'node_modules/@tsconfig/strict/tsconfig.json'],
    ['a file that git ignores', './.generated/tsconfig.json', '.generated/tsconfig.json'],
  ])('takes nothing from %s', (_name, base, file) => {
    const { root, builds } = buildsIn({ 'tsconfig.json': options({ target: 'es5' }, { extends: base }) });
    writeTree(root, { [file]: options({ experimentalDecorators: true }) });
    const { compilerOptions, isPartial } = builds.typeScriptConfig(join(root, FROM))!;
    expect([compilerOptions, isPartial]).toEqual([{ target: 'es5' }, true]);
  });

  test.each([json({ extends: './tsconfig.json' }), json({ include: 5 }), '[]'])('is partial when it is %s', (text) => {
    const { root, builds } = buildsIn({ 'tsconfig.json': text });
    expect(builds.typeScriptConfig(join(root, FROM))?.isPartial).toBe(true);
  });
});

test.each([
  ['~5.4.2', [5, 4]],
  ['^6 || ^5.1', [5, 1]],
  ['npm:fork@4.9.0', [4, 9]],
  ['<5', undefined],
  ['catalog:ts5', undefined],
])('the lowest version of %s is %j', (range, version) => {
  const { root, builds } = buildsIn({
    'package.json': json({ devDependencies: { typescript: range } }),
    'src/package.json': '{}',
  });
  expect(builds.dependencyVersion(join(root, FROM), 'typescript')).toEqual(version);
});

test("Babel's metadata plugin counts for the packages at and below the file that names it", () => {
  const { root, builds } = buildsIn({
    'a/.babelrc': json({ plugins: ['transform-typescript-metadata'] }),
    'b/.babelrc': '{}',
  });
  expect(['a', 'b'].map((name) => builds.usesBabelMetadata(join(root, name, FROM)))).toEqual([true, false]);
});
