import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REASONS } from '../../src';
import { CHECKOUT, read, readTree, scratch } from '../support/files';
import { BIN, cli, report, run } from '../support/processes';
import { JAVA, JAVA_MIGRATED, TS, TS_MIGRATED } from '../support/samples';

const STATIC = 'class Other {\n  @PluginAttribute() static shared?: string;\n}\n';

test('apply migrates both languages and ends with the count', () => {
  const directory = scratch({ 'a.ts': TS, 'Builder.java': JAVA, 'b.ts': STATIC });
  const { status, stdout } = cli(directory, 'apply');
  expect(status).toBe(0);
  expect(stdout).toMatch(/static-field \(1\).*\n +b\.ts:2 +Other\.shared\n/);
  expect(stdout.trimEnd().split('\n').at(-1)).toBe('moved 2 of 3 fields (2 files changed)');
  expect(readTree(directory)).toEqual({ 'a.ts': TS_MIGRATED, 'Builder.java': JAVA_MIGRATED, 'b.ts': STATIC });
});

test('--json prints the versioned report alone, with positions in the text before any step', () => {
  const source =
    'class A {\n  @PluginAttribute() a?: string;\n  setA(a: string) {\n    this.a = a;\n  }\n  @PluginAttribute() static b?: string;\n}\n';
  const { version, summary, changedFiles, findings } = report(scratch({ 'src/a.ts': source }), 'diff');
  expect({ version, changedFiles }).toEqual({ version: 1, changedFiles: ['src/a.ts'] });
  expect(summary).toEqual({ files: 1, fields: 2, moved: 1, renamed: 0, chained: 1, settersAdded: 0 });
  expect(findings.at(-1)).toEqual({
    file: 'src/a.ts',
    line: 6,
    column: 29,
    class: 'A',
    member: 'b',
    step: 'move-annotations',
    outcome: 'left',
    reason: 'static-field',
    message: 'The field is static. Make it an instance field.',
  });
});

test('a file that does not parse is reported and untouched, and the others go on', () => {
  const broken = {
    'broken.ts': 'class A {\n  @PluginAttribute() a = ;\n}',
    'Broken.java': 'class A {\n  @PluginAttribute int a\n}',
  };
  const directory = scratch({ ...broken, 'a.ts': TS });
  const { status, stdout } = cli(directory, 'apply');
  expect(status).toBe(2);
  expect(stdout).toMatch(/Broken\.java:2 .*\n.*broken\.ts:2 /);
  expect(readTree(directory)).toEqual({ ...broken, 'a.ts': TS_MIGRATED });
});

test('when nothing matches it lists what it saw, with a flag that works', () => {
  const directory = scratch({
    'a.ts': 'class A {\n  @Attr() a?: string;\n}',
    'A.java': 'import com.acme.Setting;\nclass A {\n  @Setting String a;\n}',
  });
  const { status, stderr } = cli(directory, 'diff');
  expect(status).toBe(0);
  expect(stderr).toMatch(/@Attr +1 +--decorators Attr\n +@Setting +1 +--annotations com\.acme\.Setting/);
  expect(report(directory, 'diff', '--decorators', 'Attr', '--annotations', 'com.acme.Setting').summary.moved).toBe(2);
});

describe('options', () => {
  const config = (options: object) => ({ 'field-to-setter.config.json': JSON.stringify(options) });

  test('come from the config file, and flags replace them', () => {
    const directory = scratch({
      ...config({ version: 1, exclude: ['src/generated'] }),
      'src/a.ts': TS,
      'src/generated/b.ts': TS,
    });
    expect(report(join(directory, 'src'), 'diff').changedFiles).toEqual(['src/a.ts']);
    expect(report(directory, 'diff', '--exclude', '**/{a,c}.ts').changedFiles).toEqual(['src/generated/b.ts']);
    expect(report(directory, 'diff', '--include', '*.java').changedFiles).toEqual([]);
  });

  test('--pin-names writes every name in', () => {
    expect(cli(scratch({ 'Builder.java': JAVA }), 'diff', '--pin-names').stdout).toContain(
      '@PluginAttribute("follow") boolean follow',
    );
  });

  test('--profile decides what the old Log4j annotations mean', () => {
    const directory = scratch({
      'Builder.java': `import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;\n${JAVA}`,
    });
    expect(report(directory, 'diff').summary).toMatchObject({ fields: 1, moved: 0 });
    expect(report(directory, 'diff', '--profile', 'log4j3').summary).toMatchObject({ fields: 1, moved: 1 });
  });

  test.each([
    [['diff', 'missing'], {}, 'missing: no such file or directory'],
    [['diff', '--stpes', 'x'], {}, "unknown option '--stpes'"],
    [['diff', '--steps', 'chain'], {}, '"steps.0": expected ("strip-is-prefix" |'],
    [['diff', '--compat', 'full'], {}, 'but found "full"'],
    [['diff', '--decorators', '@Attr'], {}, 'expected "Name" or "Old:New"'],
    [['diff', '--encoding', 'klingon'], {}, '"klingon" is not a known encoding'],
    [['diff', '--root', 'sub', 'a.ts'], { 'sub/b.ts': '' }, 'is outside the project root'],
    [['diff', '--config', 'none.json'], {}, 'none.json: no such file'],
    [['diff', '--output', 'missing/out.patch'], {}, 'missing/out.patch could not be written'],
    [['apply'], config({ bestEfort: true }), 'field-to-setter.config.json: unknown option "bestEfort"'],
    [['apply'], config({ decorators: [{ name: 'A', whenAbsnt: 'skips' }] }), 'unknown option "decorators.0.whenAbsnt"'],
    [['apply'], config({ version: 2 }), '"version": expected 1'],
    [['apply'], { 'field-to-setter.config.json': '{ oops' }, 'field-to-setter.config.json: not valid JSON'],
    [['explain', 'constructor'], {}, '"constructor" is not a reason'],
    [['migrate'], {}, "unknown command 'migrate'"],
  ])('%j with %j exits 2 and names the cause', (args, files, message) => {
    const directory = scratch({ ...files, 'a.ts': TS });
    const { status, stderr } = cli(directory, ...args);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
    expect(read(directory, 'a.ts')).toBe(TS);
  });
});

test('--help has examples', () => {
  for (const args of [[], ['diff'], ['apply'], ['prove'], ['check'], ['commit'], ['verify'], ['explain']]) {
    expect(cli(CHECKOUT, ...args, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Examples:\n  field-to-setter '),
    });
  }
});

test('explain says why and what to do', () => {
  const { why, fix } = REASONS['setter-has-logic'];
  expect(cli(CHECKOUT, 'explain', 'setter-has-logic').stdout).toContain(`${why}\n\nWhat to do: ${fix}`);
  expect(cli(CHECKOUT, 'explain').stdout.trim().split('\n')).toHaveLength(Object.keys(REASONS).length);
});

test('the demo moves every field, has nothing to remark, and writes nothing', () => {
  const before = readTree(join(CHECKOUT, 'examples'));
  const { status, stdout, stderr } = run(CHECKOUT, 'npm', ['run', '--silent', 'demo']);
  expect(status).toBe(0);
  expect(stdout).toContain('+    public ConsoleBuilder setFollow(@PluginAttribute boolean follow) {');
  expect(stdout).toContain('+    protected void setPrices(PriceList prices) {');
  expect(stderr).toBe('moved 6 of 6 fields, renamed 1 setter, chained 1 setter (5 files changed)\n');
  expect(readTree(join(CHECKOUT, 'examples'))).toEqual(before);
});

test('a pipe gets no colour, also in CI', () => {
  const env = { CI: 'true', TERM: 'xterm', NO_COLOR: '' };
  for (const command of ['diff', 'check']) {
    const { stdout, stderr } = run(scratch({ 'a.ts': TS }), process.execPath, [BIN, command], { env });
    expect(stdout).toContain('a.ts');
    expect(stdout + stderr).not.toContain('\x1b');
  }
});

describe('on a terminal', () => {
  const onTerminal = (env: NodeJS.ProcessEnv) =>
    run(
      scratch({ 'a.ts': `${TS}// \x1b[2J\n`.replace('{\n', '{ // \x1b[2J\n') }),
      process.execPath,
      ['-r', join(CHECKOUT, 'test/support/terminal.cjs'), BIN, 'diff'],
      {
        env: { TERM: 'xterm', NO_COLOR: '', ...env },
      },
    );

  test('the patch has colour, and escapes in the source do not reach it', () => {
    const { stdout } = onTerminal({});
    expect(stdout).toContain('\x1b[32m+  private name?: string;');
    expect(stdout).toContain('// \\u001b[2J');
  });

  test('NO_COLOR turns colour off', () => {
    expect(onTerminal({ NO_COLOR: '1' }).stdout).not.toContain('\x1b');
  });

  test('a long run shows progress, and clears it', () => {
    const { stderr } = onTerminal({});
    expect(stderr).toContain('\r\x1b[KScanning 1/1');
    expect(stderr).toContain('\r\x1b[KParsing 1/1');
    expect(stderr).toContain('\r\x1b[Kmove-annotations 1/1 Builder.name\r\x1b[K');
    expect(cli(scratch({ 'a.ts': TS }), 'diff').stderr).not.toContain('Parsing');
  });
});

test('the summary lists a setter once when two steps leave it for the same cause', () => {
  const directory = scratch({
    'door.ts': 'export class Door { @PluginAttribute() isOpen?: boolean; setIsOpen(v: boolean) { this.isOpen = v; } }',
    'gate.ts': "import { Door } from './door';\nexport class Gate extends Door { setIsOpen(v: boolean) {} }",
  });
  const { stderr } = cli(directory, 'diff', 'door.ts');
  expect(stderr).toContain('outside-paths (1)');
  expect(stderr.match(/would have to change too/g)).toHaveLength(1);
});
