import { describe, expect, test } from 'vitest';
import { migrate } from '../../../src';
import { scratch } from '../../support/files';

const PACKAGE = { 'package.json': '{"name":"app","dependencies":{"inversify":"^6.2.0","library":"1.0.0"}}' };
const INJECTED = "{\n  @inject('L') protected logger!: object;\n}\n";
const BASE = `import { inject } from 'inversify';\nexport class Base ${INJECTED}`;
const IMPORT = "import { Base } from './base';\n";
const REDECLARES = '{ protected logger: object = {}; }';

async function run(tree: Record<string, string>, options = {}) {
  const { changes, findings } = await migrate({ cwd: scratch({ ...PACKAGE, ...tree }), ...options });
  return { findings, after: Object.fromEntries(changes.map(({ file, after }) => [file, after])) };
}

describe('a TypeScript class that may extend ours', () => {
  const shapes: Record<string, (body: string) => Record<string, string>> = {
    'an unresolved import': (body) => ({ 'sub.ts': `import { Base } from '~/base';\nclass Sub extends Base ${body}` }),
    'an unresolved import of a renamed export': (body) => ({
      'api.ts': "export { Base as Public } from './base';",
      'sub.ts': `import { Public as P } from '~/api';\nclass Sub extends P ${body}`,
    }),
    'an unresolved namespace': (body) => ({
      'sub.ts': `import * as all from '~';\nclass Sub extends all.Base ${body}`,
    }),
    'an unresolved default import': (body) => ({
      'main.ts': `${IMPORT}export default Base;`,
      'sub.ts': `import Parent from '~/main';\nclass Sub extends Parent ${body}`,
    }),
    'a barrel that does not resolve': (body) => ({
      'api.ts': "export * from '~/base';",
      'sub.ts': `import { Base } from './api';\nclass Sub extends Base ${body}`,
    }),
    'an alias': (body) => ({ 'sub.ts': `${IMPORT}const Alias = Base\nclass Sub extends Alias ${body}` }),
    'an exported alias of an alias': (body) => ({
      'alias.ts': `${IMPORT}const one = 1, Inner = Base;\nexport const Alias: typeof Inner = Inner;`,
      'sub.ts': `import { Alias as Parent } from './alias';\nclass Sub extends Parent ${body}`,
    }),
    'an alias that is also a type': (body) => ({
      'alias.ts': `${IMPORT}export const Alias = Base;\nexport interface Alias {}`,
      'sub.ts': `import { Alias } from './alias';\nclass Sub extends Alias ${body}`,
    }),
    'a choice': (body) => ({ 'sub.ts': `${IMPORT}class Sub extends (flag ? Base : Object) ${body}` }),
    'a later assignment': (body) => ({ 'sub.ts': `${IMPORT}let B: any;\nB = Base;\nclass Sub extends B ${body}` }),
    'a property': (body) => ({ 'sub.ts': `${IMPORT}const all = { b: Base };\nclass Sub extends all.b ${body}` }),
    'a function': (body) => ({ 'sub.ts': `${IMPORT}function b() { return Base; }\nclass Sub extends b() ${body}` }),
    'a dynamic import': (body) => ({
      'sub.ts': `async function f() { const { Base: B } = await import('./base'); class Sub extends B ${body} }`,
    }),
    'a mixin that is kept in a variable': (body) => ({
      'mixed.ts': `${IMPORT}import { mix } from 'library';\nexport default mix(Base);`,
      'sub.ts': `import Mixed from './mixed';\nclass Sub extends Mixed ${body}`,
    }),
    'the class of a mixin': (body) => ({
      'sub.ts': `export function Logged<T extends new () => {}>(Base: T): T { return class Sub extends Base ${body}; }`,
      'use.ts': `${IMPORT}import { Logged } from './sub';\nconst Mixed = Logged(Base);`,
    }),
    'the class of a mixin that another applies': (body) => ({
      'sub.ts': `export const logged = (B): any => class Sub extends B ${body};`,
      'all.ts': "import { logged } from './sub';\nexport function all(B) { return logged(B); }",
      'use.ts': `${IMPORT}import { all } from './all';\nclass Use extends all(Base) {}`,
    }),
    'a default export that is passed on': (body) => ({
      'one/index.ts': "export { Base as default } from '../base';",
      'two.ts': "export { default as Renamed } from './one';",
      'sub.ts': `import { Renamed } from './two';\nconst B = Renamed;\nclass Sub extends B ${body}`,
    }),
    'a member of a barrel that is imported whole': (body) => ({
      'api.ts': "export * as core from './core';",
      'core.ts': "export * from './base';",
      'sub.ts': `import * as api from './api';\nconst { Base: B } = api.core;\nclass Sub extends B ${body}`,
    }),
    'a static property': (body) => ({
      'all.ts': `${IMPORT}export class All { static Parent = Base; }`,
      'sub.ts': `import { All } from './all';\nclass Sub extends All.Parent ${body}`,
    }),
    'a variable in a namespace': (body) => ({
      'all.ts': `${IMPORT}export namespace All { export const Parent = Base; }`,
      'sub.ts': `import { All } from './all';\nclass Sub extends All.Parent ${body}`,
    }),
    'a hoisted variable': (body) => ({
      'sub.ts': `${IMPORT}function f() { if (flag) { var B = Base; } return class Sub extends B ${body} }`,
    }),
    'a required module': (body) => ({
      'alias.js': "module.exports = require('./base').Base;",
      'sub.ts': `const B = require('./alias');\nclass Sub extends B ${body}`,
    }),
    'a member of a module that CommonJS passes on': (body) => ({
      'bases.js': "module.exports = { Parent: require('./base').Base };",
      'shim.js': "module.exports = require('./bases');",
      'sub.ts': `const shim = require('./shim');\nclass Sub extends shim.Parent ${body}`,
    }),
    'the callback of a dynamic import': (body) => ({
      'sub.ts': `import('./base').then(({ Base: B }) => class Sub extends B ${body});`,
    }),
    'the class of an anonymous default mixin in a list': (body) => ({
      'sub.ts': `export default (B): any => class Sub extends B ${body};`,
      'use.ts': `${IMPORT}import { mix } from 'library';\nimport dated from './sub';\nclass Use extends mix(Base, [dated]) {}`,
    }),
    'the class of a mixin that takes options first': (body) => ({
      'sub.ts': `export const logged = (level) => (B): any => { return class Sub extends B ${body}; };`,
      'warned.ts': "import { logged } from './sub';\nexport const warned = logged('warn');",
      'use.ts': `${IMPORT}import * as mixins from './warned';\nexport const Use = mixins.warned(Base);`,
    }),
    'the class of a mixin that is a static method': (body) => ({
      'sub.ts': `export class Mixins { static logged(B) { return class Sub extends B ${body}; } }`,
      'use.ts': `${IMPORT}import { Mixins } from './sub';\nMixins.logged(Base);`,
    }),
    'the class of a mixin that is a method of a new object': (body) => ({
      'sub.ts': `export class Mixins { logged(B) { return class Sub extends B ${body}; } }`,
      'use.ts': `${IMPORT}import { Mixins } from './sub';\nnew Mixins().logged(Base);`,
    }),
    'the class of a decorator': (body) => ({
      'sub.ts': `export function Logged() { return (B): any => class Sub extends B ${body}; }`,
      'use.ts': `${IMPORT}import { Logged } from './sub';\n@Logged()\nclass Use extends Base {}`,
    }),
    'a callback over a list of classes': (body) => ({
      'sub.ts': `${IMPORT}for (const each of [Base]) [each].map((B) => class Sub extends B ${body});`,
    }),
    'a class inside a mixin that extends another there': (body) => ({
      'sub.ts': `export function mix(B): any { class Inner extends B {} return class Sub extends Inner ${body}; }`,
      'use.ts': `${IMPORT}import { mix } from './sub';\nmix(Base);`,
    }),
    'an unresolved package': (body) => ({
      'main.ts': `${IMPORT}export default Base;`,
      'sub.ts': `import Parent from 'unlisted';\nexport default class Sub extends Parent ${body}`,
    }),
    'a long chain of aliases': (body) => ({
      'sub.ts': `${IMPORT}const B0 = Base;\n${Array.from({ length: 5000 }, (_, n) => `const B${n + 1} = B${n};`).join('\n')}\nclass Sub extends B5000 ${body}`,
    }),
    'a component': (body) => ({ 'sub.vue': `<script lang="ts">\n${IMPORT}class Sub extends Base ${body}\n</script>` }),
  };

  test.each(Object.entries(shapes))('through %s stops only the field that it redeclares', async (_name, shape) => {
    const clash = await run({ 'base.ts': BASE, ...shape(REDECLARES) });
    expect(clash.after).toEqual({});
    expect(clash.findings).toMatchObject([
      { member: 'logger', reason: 'possible-subclass', message: expect.stringMatching(/sub\.(ts|vue)/) },
    ]);
    const harmless = await run({ 'base.ts': BASE, ...shape('{ other = 1; }') });
    expect(Object.keys(harmless.after)).toEqual(['base.ts']);
  });

  test.each([
    ['a library', `import { Base } from 'library';\nclass Sub extends Base ${REDECLARES}`],
    [
      'a mixin of a library',
      `import { Base, mix } from 'library';\nconst B = mix(Base);\nclass Sub extends B ${REDECLARES}`,
    ],
    [
      'the variable before a comma',
      `${IMPORT}class Other {}\nvar A = Other, B = Base;\nclass Sub extends A ${REDECLARES}`,
    ],
    ['another property', `${IMPORT}const all = { a: class {}, b: Base };\nclass Sub extends all.a ${REDECLARES}`],
    [
      'a variable whose namesake in a function is ours',
      `${IMPORT}const B = class {}, C = B;\nfunction f() { const C = Base; return C; }\nclass Sub extends C ${REDECLARES}`,
    ],
    [
      'what a function passes through for another caller',
      `${IMPORT}const same = (B) => B;\nsame(Base);\nclass Sub extends same(class {}) ${REDECLARES}`,
    ],
    ['variables in a cycle', `${IMPORT}let A = B, B = A.next;\nclass Sub extends A ${REDECLARES}`],
    ['a global', `${IMPORT}class Sub extends HTMLElement ${REDECLARES}\nnew Base();`],
    [
      'an unresolved class of another name',
      `${IMPORT}import { Other } from '~';\nclass Sub extends Other ${REDECLARES}`,
    ],
    [
      'a mixin that is applied to both',
      `${IMPORT}const mix = (B) => class extends B {};\nclass Other {}\nclass A extends mix(Base) {}\nclass Sub extends mix(Other) ${REDECLARES}`,
    ],
  ])('is not one that extends %s', async (_name, sub) => {
    expect(Object.keys((await run({ 'base.ts': BASE, 'sub.ts': sub })).after)).toEqual(['base.ts']);
  });

  test('keeps its own field too, which could not move alone', async () => {
    const sub = `import { inject } from 'inversify';\nimport { Base } from '~/base';\nclass Sub extends Base ${INJECTED}`;
    const { findings } = await run({ 'base.ts': BASE, 'sub.ts': sub });
    expect(findings.map(({ reason }) => reason)).toEqual(['possible-subclass', 'possible-subclass']);
  });

  const DOOR = `import { PluginBuilderAttribute } from 'library';
export class Door {
  @PluginBuilderAttribute() protected isOpen?: boolean;
  setIsOpen(isOpen: boolean): void { this.isOpen = isOpen; }
}`;
  const gate = (body: string) => `import { Door } from '~/door';\nclass Gate extends Door { ${body} }`;

  test('gets a guard for the default that it gives', async () => {
    const options = { decorators: [{ name: 'PluginBuilderAttribute', whenAbsent: 'passes-undefined' }] };
    const moveWith = async (body: string) =>
      (await run({ 'door.ts': DOOR, 'gate.ts': gate(body) }, options)).findings.find(
        ({ reason }) => reason === 'moved',
      );
    expect((await moveWith('constructor() { super(); this.isOpen = true; }'))?.message).toContain('with a guard');
    expect((await moveWith(''))?.message).toBe('Moved to setOpen.');
  });

  test('keeps the name and the type of a setter that it may override, and is not edited', async () => {
    const { findings, after } = await run({ 'door.ts': DOOR, 'gate.ts': gate('setIsOpen(): void {}') });
    expect(after).toEqual({});
    expect(findings.filter(({ reason }) => reason === 'possible-subclass').map(({ step }) => step)).toEqual([
      'strip-is-prefix',
      'chain-setters',
    ]);
  });
});

describe('a class that may extend a Java class', () => {
  const SENDER = `package demo;
import org.apache.logging.log4j.plugins.PluginBuilderAttribute;
public class Sender {
    @PluginBuilderAttribute protected String host;
    public Sender setHost(String host) { this.host = host; return this; }
}`;
  const OVERRIDE = '{ public Sender setHost(String host) { this.host = host.trim(); return this; } }';
  const move = async (tree: Record<string, string>) => {
    const { findings } = await run({ 'a/demo/Sender.java': SENDER, ...tree }, { parameterNames: 'kept' });
    return findings.find(({ file, step }) => file === 'a/demo/Sender.java' && step === 'move-annotations')!;
  };

  test.each([
    ['Loud.groovy', 'package demo\nclass Loud extends Sender { Sender setHost(String host) { this } }'],
    ['Loud.groovy', 'def loud = new demo.Sender() {\n String host\n}'],
    [
      'Loud.kt',
      'import demo.Sender as S\nclass Loud<T : () -> Unit>(val t: T) : I, S() { override fun setHost(h: String) = this }',
    ],
    ['Loud.kt', 'import demo.*\nval loud = object : Sender() { override fun setHost(h: String) = this }'],
    [
      'Loud.scala',
      'package demo\nclass Loud[T](t: T) extends Sender with I:\n  override def setHost(h: String) = this',
    ],
  ])('in %s is named when it overrides the setter (%#)', async (file, text) => {
    expect(await move({ [file]: text })).toMatchObject({
      reason: 'possible-subclass',
      message: expect.stringContaining(file),
    });
  });

  test.each([
    [
      'by a Kotlin class between',
      { 'Mid.kt': 'package demo\nopen class Mid : Sender()' },
      'package demo; class Loud extends Mid',
    ],
    ['by a module import', {}, 'import module senders; class Loud extends Sender'],
    ['as a copy in another module', { '0/demo/Sender.java': SENDER }, 'package demo; class Loud extends Sender'],
  ])('%s is named when it overrides the setter', async (_name, others, header) => {
    expect(await move({ ...others, 'b/Loud.java': `${header} ${OVERRIDE}` })).toMatchObject({
      outcome: 'left',
      message: expect.stringContaining('Loud'),
    });
  });

  test('gets a guard for a default that Kotlin gives', async () => {
    const { message } = await move({ 'Local.kt': 'package demo\nclass Local : Sender() { init { host = "local" } }' });
    expect(message).toBe('Moved to the new injectHost, with a guard.');
  });

  test.each([
    'package demo\nimport other.Sender\nclass Loud : Sender() { override fun setHost(h: String) = this }',
    'package demo\nclass Loud(val sender: Sender) : List<Sender> { fun setHost(h: String) {} }',
    'package demo\n// class Loud : Sender() { override fun setHost(h: String) = this }',
    'package demo\nclass Quiet : Sender() { val port = 1 }',
  ])('is no obstacle in Kotlin file %#', async (text) => {
    expect((await move({ 'Loud.kt': text })).message).toBe('Moved to setHost.');
  });
});

test('a call on a class from an unresolved import is not taken for one on a library', async () => {
  const door = `import { PluginBuilderAttribute } from 'library';
export class Door { @PluginBuilderAttribute() isOpen?: boolean; setIsOpen(isOpen: boolean): this { this.isOpen = isOpen; return this; } }`;
  const use = "import { Door as Gate } from '~/door';\nnew Gate().setIsOpen(true);";
  const { findings } = await run({ 'door.ts': door, 'use.ts': use }, { compat: 'none' });
  expect(findings).toContainEqual(expect.objectContaining({ file: 'use.ts', line: 2, reason: 'unresolved-call' }));
});
