// What a TypeScript run says: why a field is a pair, which flags may help, and what it counts and names.
import { expect, test } from 'vitest';
import { migrate, type Options } from '../../src';
import { scratch } from '../support/files';
import { cli } from '../support/processes';

function plan(tree: Record<string, string>, options: Options = {}) {
  const root = scratch(tree);
  return migrate({ cwd: root, root, ...options });
}

const service = (...members: string[]) =>
  `import { inject } from 'inversify';\nexport class Service {\n${members.join('\n')}\n}\n`;
const FIELD = "@inject('a') a!: string;";
const manifest = (devDependencies: object) => ({ 'package.json': JSON.stringify({ devDependencies }) });
const tsconfig = (compilerOptions: object) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });

test.each([
  ['TypeScript before 4.9', manifest({ typescript: '~4.8.4' })],
  ['Inversify takes no auto-accessor', manifest({ inversify: '^5.1.1' })],
  ["Babel's legacy decorators", manifest({ 'babel-plugin-transform-typescript-metadata': '0.4.0' })],
  ['a target of ES2015', tsconfig({ target: 'ES5' })],
  ['a target of ES2015', tsconfig({ module: 'commonjs' })],
  ['test.ts:2', { 'test.ts': "import { Service } from './service';\nObject.create(Service.prototype);" }],
])('--accessors auto writes a pair, and names the cause: %s', async (cause, files) => {
  const { changes, findings } = await plan({ 'service.ts': service(FIELD), ...files }, { accessors: 'auto' });
  expect(changes[0].after).toContain('set a(');
  expect(findings.find(({ reason }) => reason === 'moved')?.message).toContain(cause);
});

test('--accessors auto adds the keyword and nothing else', async () => {
  const files = { ...manifest({ typescript: '^4.9.0' }), ...tsconfig({ target: 'ES2017' }) };
  const { changes } = await plan(
    { 'service.ts': service('@inject(X) protected readonly x: X;'), ...files },
    { accessors: 'auto' },
  );
  expect(changes[0].after).toBe(service('@inject(X) protected accessor x!: X;'));
});

test('check takes an auto-accessor for migrated', () => {
  const statusOf = (member: string) => cli(scratch({ 'service.ts': service(member) }), 'check', '.').status;
  expect([statusOf(FIELD), statusOf("@inject('a') accessor a!: string;")]).toEqual([1, 0]);
});

test('a large run counts the visible fields once, and mentions --accessors auto', async () => {
  const fields = Array.from(
    { length: 21 },
    (_, index) => `@inject('a') ${index ? 'protected' : 'private'} a${index}!: string;`,
  );
  const notesOf = async (options: Options) =>
    (await plan({ 'service.ts': service(...fields) }, options)).findings.flatMap(({ reason, fields: count }) =>
      ['many-accessor-pairs', 'binary-break'].includes(reason) ? `${reason} ${count}` : [],
    );
  expect(await notesOf({ accessors: 'pair' })).toEqual(['many-accessor-pairs 21', 'binary-break 20']);
  expect(await notesOf({ accessors: 'auto' })).toEqual(['binary-break 20']);
});

test('a backing name differs from that of a library class with the same name', async () => {
  const source = service(FIELD).replace('class Service', 'class Service extends Base');
  const { changes } = await plan(
    { 'service.ts': `import { Service as Base } from 'library';\n${source}` },
    { accessors: 'pair' },
  );
  expect(changes[0].after).toContain('private __aOfService');
});

test('--decorators is suggested only for decorators that may take a parameter', async () => {
  const { seen } = await plan({
    'user.ts': `import { Column } from 'typeorm';
      import { Option } from 'options';
      const Tag = (): PropertyDecorator => () => {};
      class User { @Column() a!: string; @Option() b!: string; @Tag() c!: string; }`,
  });
  expect(seen.map(({ flag }) => flag)).toEqual(['--decorators Option']);
});

test('an attribute on a set accessor is described under the name of the accessor', () => {
  const source = 'export class Server { @PluginAttribute() set port(value: number) {} }';
  const { stdout } = cli(scratch({ 'server.ts': source }), 'describe', '.');
  expect(stdout).toContain('"port"');
});
