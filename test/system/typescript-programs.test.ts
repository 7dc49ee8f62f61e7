// Compiles and runs the small TypeScript programs among the fixtures, before the migration and after each form of it.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { apply, migrate, type Options } from '../../src';
import { ACCESSOR_FORMS } from '../../src/options/options';
import { read, readTree, scratch } from '../support/files';
import { combined, type Fixture, fixtures } from '../support/fixtures';
import { packages } from '../support/npm';
import { runLong } from '../support/processes';
import { compileTypeScript } from '../support/typescript';

const LIBRARIES = [
  'inversify@6.2.2',
  'reflect-metadata@0.2.2',
  'mobx@6.16.1',
  'sinon@19.0.5',
  'typedi@0.10.0',
  '@midwayjs/core@3.20.24',
  '@types/sinon@17.0.4',
  '@types/node@20.19.43',
  '@types/react@18.3.33',
  '@babel/core@7.29.21',
  '@babel/preset-typescript@7.29.17',
  '@babel/plugin-proposal-decorators@7.29.17',
  '@babel/plugin-transform-class-properties@7.29.17',
  '@babel/plugin-transform-modules-commonjs@7.29.17',
  'babel-plugin-transform-typescript-metadata@0.4.0',
];

const cases = fixtures('set-accessor', 'accessors', 'decorators', 'structural').filter(({ fragment }) => !fragment);
const named = (name: string) => cases.find((fixture) => fixture.name === name)!;

async function migrated(fixture: Fixture, options: Options): Promise<Fixture> {
  const root = scratch(fixture.input);
  apply(await migrate({ cwd: root, root, paths: fixture.paths, ...fixture.options, ...options }));
  return { ...fixture, output: readTree(root) };
}

async function install(tree: Record<string, string>) {
  const directory = scratch(tree);
  symlinkSync(await packages(LIBRARIES), join(directory, 'node_modules'));
  return directory;
}

async function build(tree: Record<string, string>, options: ts.CompilerOptions = {}) {
  const directory = await install(tree);
  const errors = compileTypeScript(directory, {
    rootDir: directory,
    outDir: join(directory, 'out'),
    typeRoots: [join(directory, 'node_modules/@types')],
    types: ['node'],
    allowJs: true,
    esModuleInterop: true,
    emitDecoratorMetadata: true,
    declaration: true,
    stripInternal: true,
    noUnusedLocals: true,
    ...options,
  });
  // Some programs declare what they never use, or redeclare a field that is injected after construction.
  return {
    directory,
    errors: errors.filter((error) => !/TS(6133|6196|2612)/.test(error) || /directives|'injected/.test(error)),
  };
}

async function outputOf(directory: string, ...args: string[]) {
  const { status, stdout, stderr } = await runLong(directory, process.execPath, args);
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

describe('built by tsc', () => {
  const programs = cases.filter(({ name }) => name !== 'exact-optional');
  const builds = new Map<string, Awaited<ReturnType<typeof build>>>();

  beforeAll(async () => {
    builds.set('before', await build(combined(programs, 'input')));
    for (const accessors of ACCESSOR_FORMS) {
      const results = await Promise.all(programs.map((fixture) => migrated(fixture, { accessors })));
      builds.set(accessors, await build(combined(results, 'output')));
    }
  }, 300_000);

  test.each(['before', ...ACCESSOR_FORMS])('every program compiles: %s', (side) => {
    expect(builds.get(side)!.errors).toEqual([]);
  });

  const runnable = programs.flatMap(({ topic, name, input }) =>
    Object.entries(input)
      .filter(([file, text]) => file.endsWith('.ts') && text.includes('console.log('))
      .map(([file]) => `${topic}/${name}/${file.replace(/ts$/, 'js')}`),
  );

  test.each(runnable)('%s prints the same in each form', async (file) => {
    const [before, ...after] = await Promise.all(
      [...builds.values()].map(({ directory }) => outputOf(directory, `out/${file}`)),
    );
    expect(before).not.toBe('');
    expect(after).toEqual(ACCESSOR_FORMS.map(() => before));
  });

  test.each(ACCESSOR_FORMS)('an internal property stays out of the declarations: %s', (form) => {
    const declarations = read(builds.get(form)!.directory, 'out/accessors/directives/directives.d.ts');
    expect(declarations).toContain('context');
    expect(declarations).not.toMatch(/secret|other/i);
  });
});

test('an optional field compiles with exactOptionalPropertyTypes', async () => {
  const { errors } = await build(named('exact-optional').output, { exactOptionalPropertyTypes: true, types: [] });
  expect(errors).toEqual([]);
});

test.each(['typedi.ts', 'midway.ts'])("%s prints the same when Babel's metadata plugin builds it", async (file) => {
  const runWithBabel = async (tree: Record<string, string>) =>
    outputOf(await install(tree), '--eval', `eval(require('@babel/core').transformFileSync('${file}').code)`);
  const fixture = named('babel');
  expect(await runWithBabel(fixture.input)).toBe('42\n');
  for (const accessors of ACCESSOR_FORMS) {
    const { output } = await migrated(fixture, { accessors });
    expect(output[file]).toContain(accessors === 'setter' ? 'set injectedClock(' : 'set clock(');
    expect(await runWithBabel(output)).toBe('42\n');
  }
});

test.each(['1.3.100', '1.13.21'])('TypeDI prints the same in each form when swc %s builds it', async (version) => {
  const jsc = {
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true },
    target: 'es2020',
  };
  const input = {
    'main.ts': named('babel').input['typedi.ts'],
    '.swcrc': JSON.stringify({ jsc, module: { type: 'commonjs' } }),
    'package.json': JSON.stringify({ devDependencies: { '@swc/core': version } }),
  };
  const modules = await packages(['reflect-metadata@0.2.2', 'typedi@0.10.0', `@swc/core@${version}`]);
  for (const accessors of ACCESSOR_FORMS) {
    const { output } = await migrated({ ...named('babel'), input }, { accessors });
    expect(output['main.ts']).toMatch(/set (injectedC|c)lock\(/);
    const directory = scratch(output);
    symlinkSync(modules, join(directory, 'node_modules'));
    expect(await outputOf(directory, '--eval', "eval(require('@swc/core').transformFileSync('main.ts').code)")).toBe(
      '42\n',
    );
  }
});

test('an auto-accessor throws behind a Proxy that the project does not show, and a pair does not', async () => {
  const library = `import 'reflect-metadata';
    import { inject } from 'inversify';
    const wrap = <T extends object>(object: T): T => Reflect.construct(Proxy, [object, {}]);
    class Service { @inject('name') name = 'name'; }
    try { console.log(wrap(new Service()).name); } catch { console.log('throws'); }`;
  const fixture = { ...named('auto'), input: { 'main.ts': library } };
  const [, pair, auto] = await Promise.all(ACCESSOR_FORMS.map((accessors) => migrated(fixture, { accessors })));
  const { directory } = await build({ 'pair.ts': pair.output['main.ts'], 'auto.ts': auto.output['main.ts'] });
  expect([await outputOf(directory, 'out/pair.js'), await outputOf(directory, 'out/auto.js')]).toEqual([
    'name\n',
    'throws\n',
  ]);
});
