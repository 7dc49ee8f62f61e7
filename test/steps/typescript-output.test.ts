import { parse } from '@babel/parser';
import { types } from 'recast';
import { describe, expect, test } from 'vitest';
import { migrateText, type Options } from '../../src';
import { scratch } from '../support/files';
import { combined, fixtures, isJavaFixture } from '../support/fixtures';
import { succeed } from '../support/processes';
import { compileTypeScript } from '../support/typescript';

const cases = fixtures('typescript', 'strip-is', 'chain').filter(
  (fixture) => !isJavaFixture(fixture) && !fixture.fragment,
);

const DECORATORS =
  'PluginBuilderAttribute PluginAttribute PluginElement PluginValue PluginConfiguration PluginNode PluginAliases Required Plugin Memoize Old New Setting Flag';

const DECLARATIONS = {
  'plugins.d.ts': `
    declare module 'plugins' {
      ${DECORATORS.split(' ')
        .map((name) => `export function ${name}(...args: unknown[]): any;`)
        .join('\n')}
      export class Widget { setIsDone(isDone: boolean): void; setDone(done: boolean): void; }
    }
    declare function PluginBuilderAttribute(...args: unknown[]): any;
    declare function PluginAttribute(...args: unknown[]): any;
    declare namespace JSX { interface IntrinsicElements { h1: unknown } }`,
};

const errorsIn = (tree: Record<string, string>) =>
  compileTypeScript(scratch({ ...tree, ...DECLARATIONS }), { noEmit: true });

test.each(['input', 'output'] as const)('every %s type-checks', (side) => {
  expect(errorsIn(combined(cases, side))).toEqual([]);
});

test('callers that were not migrated still type-check', () => {
  const oldCallers = Object.entries(combined(cases, 'input')).filter(([file]) => file.endsWith('/caller.ts'));
  expect(oldCallers).not.toEqual([]);
  expect(errorsIn({ ...combined(cases, 'output'), ...Object.fromEntries(oldCallers) })).toEqual([]);
});

test('every field keeps its name, type, initializer and visibility', () => {
  const fieldsOf = (text: string) => {
    const fields: unknown[] = [];
    JSON.stringify(
      parse(text, { sourceType: 'module', attachComment: false, plugins: ['typescript', 'decorators-legacy'] }).program,
      (_key, node) => {
        if (node?.type === 'ClassProperty')
          fields.push([node.key, node.typeAnnotation, node.value, node.accessibility, node.optional, node.override]);
        return node;
      },
    );
    return fields;
  };
  const outputs = combined(cases, 'output');
  for (const [file, text] of Object.entries(combined(cases, 'input')).filter(([name]) => name.endsWith('.ts'))) {
    expect(types.astNodesAreEquivalent(fieldsOf(text), fieldsOf(outputs[file])), file).toBe(true);
  }
});

describe('with real decorators', () => {
  // As in Log4j, a field is assigned only a value that is present. A setter gets its name from the method.
  const runtime = (callsWhenAbsent: boolean) => `
    const points: { target: object; key: string; name: string; isParameter: boolean }[] = [];
    export const PluginAttribute = (name?: string) => (target: object, key: string, index?: number) => {
      const isParameter = typeof index === 'number';
      points.push({ target, key, isParameter, name: name ?? (isParameter ? key[3].toLowerCase() + key.slice(4) : key) });
    };
    export const PluginBuilderAttribute = PluginAttribute;
    export function inject(object: any, values: Record<string, unknown>) {
      for (const { target, key, name, isParameter } of points) {
        if (!target.isPrototypeOf(object)) continue;
        if (isParameter && (${callsWhenAbsent} || name in values)) object[key](values[name]);
        else if (name in values) object[key] = values[name];
      }
      return object;
    }`;
  const program = `
    import { inject, PluginBuilderAttribute } from './runtime';
    class Builder {
      @PluginBuilderAttribute() private append = true;
      @PluginBuilderAttribute() private readonly isUnicode?: boolean;
      @PluginBuilderAttribute() protected text?: string;
      @PluginBuilderAttribute('file') private fileName?: string;
      setAppend(shouldAppend: boolean) { this.append = shouldAppend; }
      setMatchString(text: string) { this.text = text; return this; }
    }
    class Derived extends Builder {
      constructor() { super(); this.text = 'derived'; }
    }
    const values = [{}, { append: false }, { isUnicode: true, text: 'a', file: 'b' }];
    console.log(JSON.stringify([Builder, Derived].flatMap((type) => values.map((given) => inject(new type(), given)))));`;

  function outputOf(main: string, callsWhenAbsent: boolean, useDefineForClassFields = true) {
    const directory = scratch({ 'main.ts': main, 'runtime.ts': runtime(callsWhenAbsent) });
    expect(compileTypeScript(directory, { useDefineForClassFields })).toEqual([]);
    return JSON.parse(succeed(directory, process.execPath, ['main.js']));
  }
  const guarded: Options = {
    decorators: [{ name: 'PluginBuilderAttribute', to: 'PluginAttribute', whenAbsent: 'passes-undefined' }],
  };

  test.each([
    ['skips absent values', false, {}, true],
    ['calls the setter for absent values', true, guarded, false],
  ])('a runtime that %s builds the same objects', async (_name, callsWhenAbsent, options, useDefine) => {
    const { text } = await migrateText('main.ts', program, options);
    expect(text).not.toContain('@PluginBuilderAttribute');
    expect(outputOf(text, callsWhenAbsent, useDefine)).toEqual(outputOf(program, callsWhenAbsent, useDefine));
  });

  test('the note on an unguarded default is warranted', async () => {
    const { text, findings } = await migrateText('main.ts', program);
    expect(findings.filter(({ reason }) => reason === 'default-unguarded').map(({ member }) => member)).toEqual([
      'append',
      'text',
    ]);
    expect(outputOf(text, true)[0]).toEqual({});
  });
});
