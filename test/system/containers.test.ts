// Runs the TypeScript containers before and after the migration, and shows why some fields must stay.
import { symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { apply, migrate, migrateText, type Options } from '../../src';
import { ACCESSOR_FORMS } from '../../src/options/options';
import { mapTexts, read, scratch, writeTree } from '../support/files';
import { fixtures } from '../support/fixtures';
import { packages } from '../support/npm';
import { runLong } from '../support/processes';
import { compileTypeScript } from '../support/typescript';

const REFLECT = 'reflect-metadata@0.2.2';
const ANGULAR = ['core', 'common', 'compiler', 'platform-browser', 'platform-server'].map(
  (name) => `@angular/${name}@20.3.36`,
);

type Tree = Record<string, string>;

/** Compiles programs as their users would, each in a folder of its own but all at once, and runs them. */
async function executeAll(trees: Tree[], dependencies: string[], options: ts.CompilerOptions) {
  const directory = scratch();
  trees.forEach((tree, index) => writeTree(join(directory, `${index}`), tree));
  symlinkSync(await packages([REFLECT, ...dependencies]), join(directory, 'node_modules'));
  const errors = compileTypeScript(directory, {
    emitDecoratorMetadata: true,
    module: ts.ModuleKind.Node20,
    moduleResolution: ts.ModuleResolutionKind.Node16,
    ...options,
  });
  return Promise.all(
    trees.map(async (tree, index) => {
      const main = 'main.ts' in tree ? 'main.ts' : Object.keys(tree)[0];
      const script = `${index}/${main.replace(/ts$/, 'js')}`;
      const { stdout, stderr, status } = await runLong(directory, process.execPath, [script]);
      return {
        errors: errors.filter((error) => error.startsWith(`${index}/`)).map((error) => error.replace(/^\d+\//, '')),
        output: status === 0 ? stdout.trim() : `throws: ${stderr}`,
      };
    }),
  );
}

const execute = async (tree: Tree, dependencies: string[], useDefineForClassFields: boolean) =>
  (await executeAll([tree], dependencies, { useDefineForClassFields }))[0];

const fixtureAt = (path: string) => fixtures(dirname(path)).find(({ name }) => name === basename(path))!;

/** The program after a run in a package that depends on this version. */
async function migrated(input: Tree, dependency: string, options: Options) {
  const [, name, version] = /(.+)@(.+)/.exec(dependency)!;
  const root = scratch({ ...input, 'package.json': JSON.stringify({ dependencies: { [name]: version } }) });
  apply(await migrate({ cwd: root, root, ...options }));
  return mapTexts(input, (_text, file) => read(root, file));
}

const INVERSIFY = '"the kind",["a","b"],"red","blue"';
const TYPEDI = '[100,"red",["left","right"],100]';
const MIDWAY_NAMES = '[100,"fuel","spare","logger","MidwayEnvironmentService","bus","input"]';

describe.each([true, false])('with useDefineForClassFields %s', (useDefineForClassFields) => {
  test.each([
    ['inversify/version-5', 'inversify@5.1.1', '[["item"],"label",3,null,{"now":1},"item"]', false],
    ['inversify/services', 'inversify@6.0.2', INVERSIFY, true],
    ['inversify/services', 'inversify@6.1.6', INVERSIFY, true],
    ['inversify/services', 'inversify@6.2.2', INVERSIFY, true],
    ['inversify/services', 'inversify@7.11.0', INVERSIFY, false],
    ['inversify/services', 'inversify@8.3.0', INVERSIFY, false],
    ['typedi/services', 'typedi@0.8.0', TYPEDI, true],
    ['typedi/services', 'typedi@0.10.0', TYPEDI, true],
    ['midway/services', '@midwayjs/core@3.20.24', '[100,"red","red"]', false],
    ['midway/names', '@midwayjs/core@3.20.24', MIDWAY_NAMES, false],
  ])('%s on %s gives what it gave before, in each form', async (path, dependency, sample, takesAuto) => {
    const { input } = fixtureAt(path);
    const outputs = await Promise.all(ACCESSOR_FORMS.map((accessors) => migrated(input, dependency, { accessors })));
    const [setter, , auto] = outputs.map((tree) => Object.values(tree).join());
    expect(setter).toContain('protected set injected');
    expect(auto.includes(' accessor ')).toBe(takesAuto);

    const [before, ...after] = await executeAll([input, ...outputs], [dependency], { useDefineForClassFields });
    expect(before.output).toContain(sample);
    for (const { output, errors } of after) {
      expect(output).toBe(before.output);
      expect(errors.filter((error) => !before.errors.includes(error))).toEqual([]);
    }
  });

  test('Angular keeps the pair, and gives what it gave before', async () => {
    const { input, output } = fixtureAt('angular/inputs');
    expect(Object.values(output).join()).toContain(' get ');
    const [before, after] = await executeAll([input, output], [...ANGULAR, 'rxjs@7.8.2'], { useDefineForClassFields });
    expect(before.output).toContain('>a|b|3|default|');
    expect(after.output).toBe(before.output);
    expect(after.errors.filter((error) => !before.errors.includes(error))).toEqual([]);
  });
});

test('overriding setters compile with noImplicitOverride and noUnusedLocals', async () => {
  const { input, output } = fixtureAt('set-accessor/injected-again');
  const options = { noImplicitOverride: true, noUnusedLocals: true, useDefineForClassFields: false };
  const [before, after] = await executeAll([input, output], ['inversify@6.2.2'], options);
  expect(before).toEqual({ errors: [], output: expect.stringContaining("[ 'left', 'base', 'base' ]") });
  expect(after).toEqual(before);
});

test.each([
  ['6.2.2', 'base'],
  ['7.11.0', 'derived'],
])('on Inversify %s, a subclass that redeclares the field gets the %s value', async (version, winner) => {
  const program = (member: string) => ({
    'main.ts': `import 'reflect-metadata'; import * as inversify from 'inversify';
      const { Container, inject, injectable } = inversify;
      const inherits: ClassDecorator = Reflect.get(inversify, 'injectFromBase')?.({ extendProperties: true }) ?? (() => {});
      @injectable() class Base { store!: string; @inject('base') protected set injectedStore(store: string) { this.store = store; } }
      @injectable() @inherits class Derived extends Base { @inject('derived') ${member} }
      const container = new Container();
      for (const name of ['base', 'derived']) container.bind(name).toConstantValue(name);
      container.bind(Derived).toSelf();
      console.log(container.get(Derived).store);`,
  });
  const members = [
    'declare store: string;',
    'protected override set injectedStore(store: string) { this.store = store; }',
  ];
  const results = await executeAll(members.map(program), [`inversify@${version}`], {});
  expect(results.map(({ output }) => output)).toEqual([winner, 'derived']);
});

describe('why fields are left', () => {
  const accessor = (decorator: string, type: string) =>
    `private stored!: ${type}; get value(): ${type} { return this.stored; } ${decorator} set value(value: ${type}) { this.stored = value; }`;
  const bothForms = (program: (member: string) => string, decorator: string, type: string, dependencies: string[]) =>
    Promise.all(
      [`${decorator} value!: ${type};`, accessor(decorator, type)].map(
        async (member) =>
          (await execute({ 'main.ts': `import 'reflect-metadata';\n${program(member)}` }, dependencies, false)).output,
      ),
    );

  test.each([
    [
      'NestJS injects nothing',
      ['@nestjs/common@11.2.14', '@nestjs/core@11.2.14', 'rxjs@7.8.2'],
      (
        member: string,
      ) => `import { Inject, Injectable, Module } from '@nestjs/common'; import { NestFactory } from '@nestjs/core';
        @Injectable() class Part { id = 1; } @Injectable() class Whole { ${member} }
        @Module({ providers: [Part, Whole] }) class Root {}
        NestFactory.createApplicationContext(Root, { logger: false }).then((context) => console.log(context.get(Whole).value?.id));`,
      '@Inject(Part)',
      /^undefined$/,
    ],
    [
      'Midway 4 injects nothing',
      ['@midwayjs/core@4.0.0'],
      (member: string) => `import { Inject, MidwayContainer, Provide } from '@midwayjs/core';
        @Provide() class Part { id = 1; } @Provide() class Whole { ${member} }
        const container = new MidwayContainer(); container.bind(Part); container.bind(Whole);
        container.getAsync(Whole).then((whole) => console.log(whole.value?.id));`,
      '@Inject()',
      /^undefined$/,
    ],
    [
      'OpenSumi never calls the setter',
      ['@opensumi/di@2.1.0'],
      (member: string) => `import { Autowired, Injectable, Injector } from '@opensumi/di';
        @Injectable() class Part { id = 1; } @Injectable() class Whole { ${member} }
        // It replaces the accessor, so only the backing field shows whether the setter was called.
        const whole = new Injector().get(Whole); const { value } = whole;
        console.log((${member.includes('stored')} ? Reflect.get(whole, 'stored') : value)?.id);`,
      '@Autowired(Part)',
      /^undefined$/,
    ],
    [
      'LoopBack throws',
      ['@loopback/context@8.0.15'],
      (member: string) => `import { Context, inject } from '@loopback/context';
        class Part { id = 1; } class Whole { ${member} }
        const context = new Context(); context.bind('part').toClass(Part); context.bind('whole').toClass(Whole);
        console.log(context.getSync<Whole>('whole').value.id);`,
      "@inject('part')",
      /^throws/,
    ],
    [
      'Ts.ED throws',
      ['@tsed/di@8.38.8', '@tsed/core@8.38.8', '@tsed/hooks@8.38.8', '@tsed/logger@8.0.4'],
      (member: string) => `import { Inject, Injectable, InjectorService } from '@tsed/di';
        @Injectable() class Part { id = 1; } @Injectable() class Whole { ${member} }
        const injector = new InjectorService();
        injector.load().then(() => console.log(injector.get<Whole>(Whole)!.value.id));`,
      '@Inject()',
      /^throws/,
    ],
    [
      'typescript-ioc throws',
      ['typescript-ioc@3.2.2'],
      (member: string) => `import { Container, Inject } from 'typescript-ioc';
        class Part { id = 1; } class Whole { ${member} }
        console.log(Container.get(Whole).value.id);`,
      '@Inject',
      /^throws/,
    ],
  ])('%s', async (_name, dependencies, program, decorator, withSetter) => {
    expect(await bothForms(program, decorator, 'Part', dependencies)).toEqual(['1', expect.stringMatching(withSetter)]);
  });

  test.each([
    ['5.1.1', 2],
    ['6.0.2', 2],
    ['6.1.6', 1],
  ])('Inversify %s calls an inherited setter %i times', async (version, calls) => {
    const program = `import 'reflect-metadata'; import { Container, inject, injectable } from 'inversify';
      @injectable() class Base { calls = 0; @inject('a') set value(_value: string) { this.calls++; } }
      @injectable() class Derived extends Base {}
      const container = new Container(); container.bind('a').toConstantValue('a');
      console.log(container.resolve(Derived).calls);`;
    expect((await execute({ 'main.ts': program }, [`inversify@${version}`], false)).output).toBe(String(calls));
  });

  test('@optional() does not compile on an accessor in Inversify 5', async () => {
    const program = `import { inject, optional } from 'inversify'; export class A { ${accessor("@inject('a') @optional()", 'string')} }`;
    expect((await execute({ 'main.ts': program }, ['inversify@5.1.1'], false)).errors).toEqual([
      expect.stringContaining('TS1241'),
    ]);
  });

  test.each([
    ['@midwayjs/core', '3.20.24', 'Inject', 'TS1240'],
    ['inversify', '7.11.0', 'inject', 'TS1271'],
  ])('the decorator of %s %s does not compile on an auto-accessor', async (name, version, decorator, error) => {
    const program = `import { ${decorator} } from '${name}'; export class A { @${decorator}('a') accessor a!: string; }`;
    const { errors } = await execute({ 'main.ts': program }, [`${name}@${version}`], false);
    expect(errors).toEqual([expect.stringContaining(error)]);
  });

  test('class-transformer would show the backing field', async () => {
    const program = (member: string) => `import { Expose, instanceToPlain } from 'class-transformer';
      class Whole { ${member} } const whole = new Whole(); whole.value = 1; console.log(Object.keys(instanceToPlain(whole)).join());`;
    expect(await bothForms(program, '@Expose()', 'number', ['class-transformer@0.5.1'])).toEqual([
      'value',
      'stored,value',
    ]);
  });

  test('a class that copies itself would copy the backing field', async () => {
    const { input } = fixtures('inversify').find(({ name }) => name === 'left')!;
    const { text } = await migrateText('main.ts', input['left.ts'].replace('copied!: string', 'copied = "a"'), {
      accessors: 'pair',
      bestEffort: true,
    });
    expect(await execute({ 'main.ts': text }, ['inversify@6.2.2'], false)).toEqual({
      errors: [],
      output: expect.stringContaining('{"_copied":"a"}'),
    });
  });

  test('a decorator on a parameter injects nothing, and both accessors may not be decorated', async () => {
    const program = (member: string) => `import 'reflect-metadata'; import { Container, Inject, Service } from 'typedi';
      @Service() class Whole { stored?: string; ${member} }
      Container.set('a', 'a'); console.log(Container.get(Whole).stored);`;
    const outcome = (member: string) => execute({ 'main.ts': program(member) }, ['typedi@0.10.0'], false);
    expect((await outcome("@Inject('a') set value(value: string) { this.stored = value; }")).output).toBe('a');
    expect((await outcome("setValue(@Inject('a') value: string) { this.stored = value; }")).output).toBe('undefined');
    expect((await outcome("set value(@Inject('a') value: string) { this.stored = value; }")).output).toBe('undefined');
    const both = await outcome("@Inject('a') get value() { return ''; } @Inject('a') set value(_value: string) {}");
    expect(both.errors).toEqual([expect.stringContaining('TS1207')]);
  });

  test('class-validator reads a property through the getter, so every setter gets one', async () => {
    const program = (member: string) => `import { IsString, validateSync } from 'class-validator';
      class Whole { ${member} } const whole = new Whole(); whole.value = 'a'; console.log(validateSync(whole).length);`;
    const problems = async (member: string) =>
      (await execute({ 'main.ts': program(member) }, ['class-validator@0.15.1'], false)).output;
    expect([
      await problems(accessor('@IsString()', 'string')),
      await problems('@IsString() set value(_value: string) {}'),
    ]).toEqual(['0', '1']);
  });

  test('a subclass may not redeclare an accessor as a field', async () => {
    const program = `class Base { ${accessor('', 'string')} } export class Derived extends Base { override value = 'a'; }`;
    expect((await execute({ 'main.ts': program }, [], false)).errors).toEqual([expect.stringContaining('TS2610')]);
  });
});
