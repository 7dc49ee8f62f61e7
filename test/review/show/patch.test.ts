import { join } from 'node:path';
import { encode } from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { migrate, reportOf, toPatch } from '../../../src';
import { once } from '../../../src/model/collections';
import { read, readTree, scratch } from '../../support/files';
import { combined, fixtures } from '../../support/fixtures';
import { BIN, cli, report, repository, run, succeed } from '../../support/processes';
import { JAVA, TS } from '../../support/samples';

const AWKWARD = {
  'src/crlf.ts': TS.replaceAll('\n', '\r\n'),
  'src/mixed.ts': TS.replace('\n', '\r\n'),
  'src/cr.ts': TS.replaceAll('\n', '\r'),
  'src/bom.ts': `\ufeffimport { PluginBuilderAttribute } from 'p';\n${TS}`,
  'src/bom-line-removed.ts': `\ufeffimport { PluginBuilderAttribute } from 'p';\nimport { PluginAttribute } from 'p';\n${TS}`,
  'src/no-final-newline.ts': 'class A { @PluginAttribute() a?: string }',
  'src/latin1.ts': encode(`// é\n${TS.replace('{\n', '{ // ü\n')}`, 'latin1'),
  'src/utf16le.ts': encode(TS, 'utf16le', { addBOM: true }),
  'src/Utf16be.java': encode(JAVA.replaceAll('\n', '\r\n'), 'utf16be', { addBOM: true }),
  'src/with space/größe "x".ts': TS,
  'src/with space/plain.ts': TS,
};

describe.each([
  ['awkward files', AWKWARD],
  [
    'every fixture',
    Object.fromEntries(Object.entries(combined(fixtures(), 'input')).map(([file, text]) => [`src/${file}`, text])),
  ],
])('git apply gives what apply writes for %s', (_name, tree) => {
  const applied = once(() => {
    const directory = scratch(tree);
    cli(directory, 'apply');
    return readTree(directory, 'latin1');
  });

  test.each(['.', 'src'])('from the folder %s of a repository', (folder) => {
    const directory = repository(tree);
    const cwd = join(directory, folder);
    succeed(cwd, 'git', ['apply'], { input: cli(cwd, 'diff').bytes });
    expect(readTree(directory, 'latin1')).toEqual(applied());
  });

  test('outside a repository', () => {
    const directory = scratch(tree);
    succeed(directory, 'git', ['apply'], { input: cli(directory, 'diff', 'src').bytes });
    expect(readTree(directory, 'latin1')).toEqual(applied());
  });
});

test('every awkward file is migrated', () => {
  expect(cli(scratch(AWKWARD), 'diff').stderr).toContain('moved 11 of 11 fields');
});

test('--output writes the patch, and --stat counts as git does', () => {
  const directory = repository({ 'a.ts': TS, 'Builder.java': JAVA });
  const output = join(scratch(), 'out.patch');
  expect(cli(directory, 'diff', '--output', output).stdout).toBe('');
  expect(read(output)).toBe(cli(directory, 'diff').stdout);
  const words = (text: string) => text.trim().split(/\s+/);
  expect(words(cli(directory, 'diff', '--stat').stdout)).toEqual(
    words(succeed(directory, 'git', ['apply', '--stat', output])),
  );
});

const moreThanAPipeHolds = () =>
  scratch(Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`a${index}.ts`, TS])));

test('a closed pipe is no error', () => {
  const directory = moreThanAPipeHolds();
  const { status, stderr } = run(directory, 'bash', [
    '-o',
    'pipefail',
    '-c',
    '"$0" "$1" diff | head -c 1',
    process.execPath,
    BIN,
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: cli(directory, 'diff').stderr });
  expect(stderr).toContain('moved 600 of 600 fields');
});

test('a slow reader gets the whole patch, and then the summary', () => {
  const directory = moreThanAPipeHolds();
  const { bytes } = run(directory, 'bash', ['-c', '"$0" "$1" diff 2>&1 | (sleep 2; cat)', process.execPath, BIN]);
  expect(bytes.length).toBeGreaterThan(1 << 16);
  expect(String(bytes).match(/^diff --git/gm)).toHaveLength(600);
  expect(String(bytes).split('\n').at(-2)).toBe('moved 600 of 600 fields (600 files changed)');
});

test('a pipe that a parent made non-blocking gets the whole patch too', () => {
  const directory = moreThanAPipeHolds();
  const script = '"$0" --import "data:text/javascript,process.stdout" "$1" diff | (sleep 2; cat)';
  const { stdout } = run(directory, 'bash', ['-c', script, process.execPath, BIN]);
  expect(stdout.match(/^diff --git/gm)).toHaveLength(600);
});

test('output that cannot be written is an error', () => {
  const script = '"$0" "$1" diff 1<a.ts';
  const { status, stderr } = run(scratch({ 'a.ts': TS }), 'bash', ['-c', script, process.execPath, BIN]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/^error: .* EBADF/m) });
});

test('the API gives the patch and the report of the command', async () => {
  const cwd = repository({ 'a.ts': TS, 'Builder.java': JAVA });
  const plan = await migrate({ cwd });
  expect(toPatch(plan)).toEqual(cli(cwd, 'diff').bytes);
  expect(reportOf(plan)).toEqual(report(cwd, 'apply'));
});
