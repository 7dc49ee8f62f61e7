import { describe, expect, test } from 'vitest';
import { migrate } from '../../src';
import { typescript } from '../../src/languages/typescript';
import { scratch } from '../support/files';
import { JAVA_SYNTAX } from '../support/java-syntax';

const AUTOWIRED = 'import org.springframework.beans.factory.annotation.Autowired;\n';

async function run(file: string, text: string) {
  const { changes, findings } = await migrate({ cwd: scratch({ [file]: text }), parameterNames: 'kept' });
  return { after: changes[0]?.after, findings, reasons: findings.map(({ reason }) => reason) };
}

describe('Java', () => {
  test.each(Object.entries(JAVA_SYNTAX))('%s is read and kept', async (_name, code) => {
    const { after, reasons } = await run('A.java', `${AUTOWIRED}${code}\nclass Bean { @Autowired Runnable task; }\n`);
    expect(reasons).toContain('moved');
    expect(after).toContain(code);
  });

  test('a name with an escape keeps its spelling, also in new code', async () => {
    const { after } = await run(
      'A.java',
      `${AUTOWIRED}class A {\n    @\\u0041utowired\n    private Map<Gr\\u00f6\\u00dfe, A> gr\\u00f6sse;\n}\n`,
    );
    expect(after).toContain('class A {\n    private Map<Gr\\u00f6\\u00dfe, A> gr\\u00f6sse;\n');
    expect(after).toMatch(/ setGr\\u00f6sse\((final )?Map<Gr\\u00f6\\u00dfe, A> gr\\u00f6sse\) \{\n/);
    expect(after).toContain('this.gr\\u00f6sse = gr\\u00f6sse;\n');
  });

  test('a name is the same with and without escapes', async () => {
    const { after } = await run(
      'A.java',
      `${AUTOWIRED}class A {
        @Autowired Boolean isOn;
        void setIsO\\u006e(Boolean isOn) { this.is\\u004fn = isOn; }
        void reset() { \\u0073etIsOn(true); }
      }`,
    );
    expect(after).toContain(' setOn(Boolean isOn) { this.is\\u004fn = isOn;');
    expect(after).toContain('void reset() { setOn(true); }');
  });

  test('a name and an argument above U+FFFF reach the new code as they are', async () => {
    const { after } = await run(
      'A.java',
      `import org.springframework.beans.factory.annotation.*;\nclass A {\n    @Value("🚀")\n    private String 𠮷;\n}\n`,
    );
    expect(after).toMatch(/@Value\("🚀"\)\s.* set𠮷\(.*String 𠮷\) \{\s+this.𠮷 = 𠮷;/u);
  });

  test('a final Ctrl-Z stays', async () => {
    const { after } = await run('A.java', `${AUTOWIRED}class A { @Autowired Runnable task; }\n\x1a`);
    expect(after).toMatch(/setTask[^]*\n\x1a$/); // eslint-disable-line no-control-regex
  });
});

describe('TypeScript', () => {
  const INJECTED = "import { inject } from 'inversify';\nexport class Bean { @inject('a') a!: string; }\n";

  test.each([
    ['a.ts', 'class A { constructor(@unmanaged() ...layers: string[]) {} }'],
    ['a.ts', 'class A { run(a?: 1, @b @c.d ...[e, f]: string[]) {} }'],
    ['a.ts', "import defer * as lazy from './lazy';\nconst later = import.defer('./lazy');"],
    ['a.ts', "enum E { ['a'] = 1, [`b`] = [2][0], c }"],
    ['a.tsx', "const enum E { ['a-b'] }\nconst p = <p>it's</p>;"],
    ['a.ts', 'declare function f(...all: string[],): void;'],
    ['a.js', 'function f() { with (Math) return 010; }'],
  ])('%s may hold %s', async (file, code) => {
    const injected = file.endsWith('.js') ? INJECTED.replace('!: string', '') : INJECTED;
    const { after, reasons } = await run(file, `${code}\n${injected}`);
    expect(reasons).toContain('moved');
    expect(after).toContain(code);
  });

  test('a decorated rest parameter is one parameter', () => {
    const { classes } = typescript.read('a.ts', 'class A { run(a: 1, @d() ...rest: string[]) { this.b = rest; } }');
    const [method] = classes[0].methods;
    expect(method.parameters).toMatchObject([
      { name: 'a' },
      { name: 'rest', isRest: true, type: { text: 'string[]' }, annotations: [{ name: 'd' }] },
    ]);
    expect([...method.body()!.writes]).toEqual(['b']);
  });
});

test.each([
  ['A.java', `${AUTOWIRED}class A { @Autowired Runnable task; int = ; }`],
  ['a.ts', "import { inject } from 'inversify';\nclass A { @inject('a') a = ; }"],
])('the message for %s says whose parser it is that stops', async (file, text) => {
  const { findings } = await run(file, text);
  expect(findings).toMatchObject([{ reason: 'parse-error', message: expect.stringMatching(/^This tool's .*parser/) }]);
});

test('a chain of calls that is deeper than the stack is renamed throughout', async () => {
  const builder =
    'class B { @PluginAttribute() isOn?: boolean; setIsOn(isOn: boolean): this { this.isOn = isOn; return this; } }';
  const { after } = await run('b.ts', `${builder}\nnew B()${'.setIsOn(true)'.repeat(10_000)};\n`);
  expect(after?.match(/\.setOn\(true\)/g)).toHaveLength(10_000);
});
