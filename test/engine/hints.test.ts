// What a first run tells a newcomer, and that the flags it names do what it says.
import { expect, test } from 'vitest';
import { migrate, type Options } from '../../src';
import { summaryOf } from '../../src/review/show/summary';
import { scratch } from '../support/files';

function plan(tree: Record<string, string>, options: Options = {}) {
  const root = scratch(tree);
  return migrate({ cwd: root, root, ...options });
}

const MOVES = 'class A { @PluginAttribute() name?: string; }\n';

test('a decorator that was passed over is named even when another field moved', async () => {
  const tree = { 'a.ts': MOVES, 'b.ts': 'class B { @Attribute() host?: string; @Attribute() port?: number; }' };
  expect(summaryOf(await plan(tree))).toContain(
    'Passed over @Attribute (2 fields). If it injects, add --decorators Attribute.',
  );
  expect((await plan(tree, { decorators: ['Attribute'] })).hints).toEqual([]);
});

test('the flag for a profile keeps the profiles of the run', async () => {
  const { hints } = await plan({
    'a.ts': `import { Input } from '@angular/core';\n${MOVES}class B { @Input() b = ''; }`,
  });
  expect(hints).toEqual(['Passed over @Input (1 field). If it injects, add --profile default,angular.']);
});

test("Ember's decorators are named, and no flag is", async () => {
  const summary = summaryOf(
    await plan({
      'user.js': `import Model, { attr } from '@ember-data/model';
        import { service } from '@ember/service';
        export default class User extends Model { @service session; @attr('string') name; }`,
    }),
  );
  expect(summary).toContain('Passed over @attr (1 field), @service (1 field).');
  expect(summary).not.toContain('--');
});

test('no flag is offered for the decorator of an installed library, which may take only a property', async () => {
  const { seen, hints } = await plan({
    'package.json': '{ "dependencies": { "serializer": "1.0.0" } }',
    'a.ts': "import { Key } from 'serializer/decorators';\nclass A { @Key() name?: string; }",
  });
  expect([seen, hints]).toEqual([[], [expect.stringMatching(/^Passed over @Key .* from a library/)]]);
});

test("no flag is offered for a wrapper of a library's decorator, or for a container's own", async () => {
  const { seen, hints } = await plan({
    'numbers.ts': "import { Transform } from 'transformer';\nexport function ToNumber() { return Transform(Number); }",
    'logging.ts': `import { Container } from 'typedi';
      export const Log = () => (object: object, propertyName: string, index?: number) =>
        Container.registerHandler({ object, propertyName, index, value: () => console });`,
    'a.ts': `import { ToNumber } from './numbers';
      import { Log } from './logging';
      class A { @ToNumber() port?: number; @Log() log?: Console; }`,
  });
  expect(seen).toEqual([]);
  expect(hints).toEqual([
    expect.stringMatching(/@Log .* serve a container/),
    expect.stringMatching(/@ToNumber .* wraps one/),
  ]);
});

test('no flag is offered for a decorator that a library made, or whose code serves only fields', async () => {
  const { seen, hints } = await plan({
    'a.ts': `import { inject } from 'inversify';
      const Log = inject('log');
      function Lazy(target: object, key: string, third?: any) { Object.defineProperty(target, key, { get: () => 1 }); }
      class A { @Log log?: Console; @Lazy size?: number; }`,
  });
  expect(seen).toEqual([]);
  expect(hints).toEqual([expect.stringMatching(/@Lazy .* only a property/), expect.stringMatching(/@Log .* library/)]);
});

test('a file that does not parse is no error for a hint', async () => {
  const { findings } = await plan({ 'a.ts': MOVES, 'b.ts': 'class B { @Attribute() host = = 1; }' });
  expect(findings.filter(({ outcome }) => outcome === 'error')).toEqual([]);
});

const DOOR = { 'door.ts': 'class Door { setIsOpen(open: boolean): void {} }' };

test.each<[Options, string | undefined]>([
  [{}, 'renamed'],
  [{ steps: ['strip-is-prefix'] }, 'renamed'],
  [{ steps: ['chain-setters'] }, 'chained'],
  [{ steps: ['move-annotations'] }, undefined],
  [{ allSetters: true }, undefined],
])('with %j, --all-setters is mentioned for what is %s', async (options, verb) => {
  const hint = `Only the setters of injected fields are ${verb}. For others, such as Door.setIsOpen, add --all-setters.`;
  expect((await plan(DOOR, options)).hints).toEqual(verb ? [hint] : []);
});

test.each([
  ['any', 'To keep the name, pass --decorators PluginBuilderAttribute.', 1],
  ['PropertyDecorator', 'let @PluginBuilderAttribute accept a parameter and pass', 0],
])('a missing replacement says how to keep a decorator of type %s', async (type, advice, changed) => {
  const tree = {
    'a.ts': `function PluginBuilderAttribute(): ${type} { return () => {}; }
      class A { @PluginBuilderAttribute() name?: string; }`,
  };
  expect((await plan(tree)).findings[0].message).toContain(advice);
  expect((await plan(tree, { decorators: ['PluginBuilderAttribute'] })).changes).toHaveLength(changed);
});

test.each<[Options, string[]]>([
  [{ accessors: 'setter' }, ['With --stay WithSetting']],
  [{ accessors: 'setter', travel: ['WithSetting'] }, ['With --stay WithSetting']],
  [{ accessors: 'setter', stay: ['WithSetting'] }, []],
  [{ accessors: 'pair' }, ['would replace it']],
  [{ accessors: 'pair', stay: ['WithSetting'] }, ['would replace it']],
])('a companion that defines the property, with %j', async (options, messages) => {
  const source = `import { inject } from 'inversify';
    const WithSetting = (): PropertyDecorator => (target, key) => void Object.defineProperty(target, key, {});
    class Button { @inject('size') @WithSetting() size!: string; }`;
  const left = (await plan({ 'a.ts': source }, options)).findings.filter(({ outcome }) => outcome === 'left');
  expect(left.map(({ message }) => message)).toEqual(messages.map((part) => expect.stringContaining(part)));
  expect(JSON.stringify(left)).not.toContain('--travel');
});

test('no flag is suggested for a Java annotation that is known to inject nothing', async () => {
  const source = `import com.acme.Setting;
import lombok.Getter;

class A { @Getter int size; @Setting String host; }
`;
  expect((await plan({ 'A.java': source })).seen.map(({ flag }) => flag)).toEqual(['--annotations com.acme.Setting']);
});
