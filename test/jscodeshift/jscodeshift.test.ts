import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pathsIn } from '../../src/jscodeshift/run';
import { createTransform } from '../../src/jscodeshift/transform';
import { CHECKOUT, read, readTree, scratch } from '../support/files';
import { combined, fixtures } from '../support/fixtures';
import { cli, jscodeshift, run, succeed } from '../support/processes';
import { JAVA, JAVA_MIGRATED, renameAcrossFiles, TS, TS_MIGRATED } from '../support/samples';

test('npx jscodeshift works with no further flags, and --dry --print writes nothing', () => {
  const directory = scratch({ 'src/a.ts': TS, 'src/a.d.ts': TS, 'src/node_modules/x/a.ts': TS });
  const npx = (...flags: string[]) =>
    succeed(CHECKOUT, 'npx', ['jscodeshift', '-t', 'transforms/field-to-setter.ts', ...flags, join(directory, 'src')]);
  expect(npx('--dry', '--print')).toContain(TS_MIGRATED);
  expect(read(directory, 'src/a.ts')).toBe(TS);
  npx();
  expect(readTree(directory)).toEqual({ 'src/a.ts': TS_MIGRATED, 'src/a.d.ts': TS, 'src/node_modules/x/a.ts': TS });
});

test('it migrates Java, keeps a byte-order mark, and warns once about -parameters', () => {
  const directory = scratch({ 'a/Builder.java': `\ufeff${JAVA}`, 'b/Builder.java': JAVA });
  const { stdout } = jscodeshift(directory, 'field-to-setter', '--extensions=java', '--cpus=2', '.');
  expect(stdout.match(/parameter-names-unknown/g)).toHaveLength(1);
  expect(stdout).toContain('\n0 errors');
  expect(readTree(directory)).toEqual({ 'a/Builder.java': `\ufeff${JAVA_MIGRATED}`, 'b/Builder.java': JAVA_MIGRATED });
});

test.each([['--run-in-band'], ['--cpus=1'], ['--cpus=3']])('with %s it gives the bytes of the command', (flag) => {
  const tree = { ...combined(fixtures('typescript', 'strip-is', 'log4j3'), 'input'), ...renameAcrossFiles(120) };
  const [expected, actual] = [scratch(tree), scratch(tree)];
  cli(expected, 'apply', '--compat', 'none');
  jscodeshift(actual, 'field-to-setter', flag, '--compat', 'none', '--extensions=java,js,ts,tsx,mts,cts', '.');
  expect(read(actual, 'src/user119.ts')).toContain('setOpen');
  expect(readTree(actual)).toEqual(readTree(expected));
});

test('the three transforms one after another equal the full migration', () => {
  const tree = combined(fixtures('strip-is', 'chain'), 'input');
  const [expected, actual] = [scratch(tree), scratch(tree)];
  jscodeshift(expected, 'field-to-setter', '--run-in-band', '--extensions=java,ts', '.');
  jscodeshift(actual, 'strip-is-prefix', '--run-in-band', '--extensions=java,ts', '.');
  expect(read(actual, 'strip-is/snippet/snippet.ts')).toContain('setUnicode(isUnicode: boolean)');
  jscodeshift(actual, 'chain-setters', '--run-in-band', '--extensions=java,ts', '.');
  jscodeshift(actual, 'field-to-setter', '--steps=move-annotations', '--run-in-band', '--extensions=java,ts', '.');
  expect(readTree(actual)).toEqual(readTree(expected));
});

test('it takes the options of the command', () => {
  const directory = scratch({ 'a.ts': 'class A {\n  @Old() a?: string;\n  setB(b: string) {}\n}\n' });
  jscodeshift(directory, 'field-to-setter', '--decorators', 'Attr,Old:New', '--all-setters=true', '.');
  expect(read(directory, 'a.ts')).toMatch(/setB\(b: string\): this[^]*setA\(@New\(\) a/);
  expect(jscodeshift(directory, 'field-to-setter', '--compat=full', '--fail-on-error', '.')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"compat": expected'),
  });
});

test('it refuses by name a file that it would damage, and reports what it leaves', () => {
  const files = {
    'latin1.ts': Buffer.from(`// é\n${TS}`, 'latin1'),
    'utf16.ts': Buffer.from(`\ufeff${TS}`, 'utf16le'),
    'left.ts': 'class A { @PluginAttribute() static a: string; }',
    'module.mts': TS,
  };
  const directory = scratch(files);
  const before = readTree(directory, 'latin1');
  const { stdout } = jscodeshift(directory, 'field-to-setter', '.');
  expect(stdout).toMatch(/latin1\.ts.*unsupported-encoding/);
  expect(stdout).toMatch(/utf16\.ts.*unsupported-encoding/);
  expect(stdout).toMatch(/left\.ts.*static-field/);
  expect(stdout).toContain('--extensions=ts,tsx,mts,cts');
  expect(readTree(directory, 'latin1')).toEqual(before);
});

test('a caller outside the visited paths keeps compiling', () => {
  const directory = scratch({ ...renameAcrossFiles(1), 'package.json': '{}' });
  jscodeshift(directory, 'strip-is-prefix', 'src/door.ts');
  expect(read(directory, 'src/door.ts')).toContain('return this.setOpen(isOpen);');
  expect(read(directory, 'src/user0.ts')).toContain('setIsOpen');
});

test('under --gitignore a rename reaches the files that are visited, and is never half made', () => {
  const { 'src/door.ts': door, 'src/user0.ts': caller } = renameAcrossFiles(1);
  // Git anchors this pattern at the top, and jscodeshift does not.
  const tree = { '.gitignore': 'src/lib/\n', 'package.json': '{}', 'app/src/lib/door.ts': door };
  const directory = scratch({
    ...tree,
    'app/src/use.ts': caller.replace('./', './lib/'),
    'app/door.ts': door,
    'app/use.ts': caller,
  });
  jscodeshift(directory, 'field-to-setter', '--gitignore', 'app');
  expect(readTree(directory)).toMatchObject({
    ...tree,
    'app/src/use.ts': expect.stringContaining('setIsOpen('),
    'app/door.ts': expect.stringContaining('setOpen('),
    'app/use.ts': expect.stringContaining('setOpen('),
  });
});

test('as a library, where the other files of the run are unknown, no change spans files', () => {
  const directory = scratch(renameAcrossFiles(1));
  const script = `require(process.argv[1]).run(process.argv[2], ['src'], { babel: true, extensions: 'ts' })`;
  run(directory, process.execPath, [
    '-e',
    script,
    join(CHECKOUT, 'node_modules/jscodeshift/src/Runner.js'),
    join(CHECKOUT, 'transforms/field-to-setter.ts'),
  ]);
  expect(read(directory, 'src/door.ts')).toMatch(/setOpen\(@PluginAttribute[^]*setIsOpen/);
  expect(read(directory, 'src/user0.ts')).toContain('setIsOpen');
});

test('the transform can be called on text that is not on disk, or differs from it', async () => {
  const transform = createTransform();
  expect(await transform({ path: 'nowhere/a.ts', source: TS })).toBe(TS_MIGRATED);
  expect(await transform({ path: join(scratch({ 'a.ts': '' }), 'a.ts'), source: TS })).toBe(TS_MIGRATED);
});

test.each([
  ['node bin/jscodeshift.js -t t.ts --dry src lib', ['src', 'lib']],
  ['node .bin/jscodeshift --steps a --cpus=2 src -p', ['src']],
  ['node .bin/jscodeshift --ignore-pattern x src', undefined],
  ['node other.js src', undefined],
])('the paths of "%s" are %j', (commandLine, paths) => {
  expect(pathsIn(commandLine.split(' '))).toEqual(paths);
});
