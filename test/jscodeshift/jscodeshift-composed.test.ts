// Our transforms inside a user's own, and requests for a dry run that jscodeshift misreads.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeMisreadDryRun } from '../../src/jscodeshift/switches';
import { createTransform } from '../../src/jscodeshift/transform';
import { CHECKOUT, mapTexts, read, readTree, scratch } from '../support/files';
import { cli, jscodeshift, run } from '../support/processes';
import { renameAcrossFiles, TS } from '../support/samples';

/** Runs a transform that passes each file through `stages`: names of ours, or functions of the source as code. */
function compose(directory: string, stages: string[], ...args: string[]) {
  const functions = stages.map((stage) =>
    stage.includes('=>')
      ? `({ source }) => (${stage})(source)`
      : `require(${JSON.stringify(join(CHECKOUT, `transforms/${stage}.ts`))}).default`,
  );
  const transform = `const stages = [${functions.join()}];
    module.exports = async (file, api, options) => {
      let { source } = file;
      for (const stage of stages) source = await stage({ ...file, source }, api, options);
      return source;
    };`;
  const path = join(scratch({ 'composed.ts': transform }), 'composed.ts');
  const launcher = [
    '--require',
    join(CHECKOUT, 'test/support/many-cores.cjs'),
    join(CHECKOUT, 'node_modules/.bin/jscodeshift'),
  ];
  return run(directory, process.execPath, [...launcher, '-t', path, '--fail-on-error', ...args, 'src']);
}

function migrated(tree: Record<string, string>) {
  const directory = scratch(tree);
  cli(directory, 'apply', '--compat=none');
  return readTree(directory);
}

const LICENCE = "(source) => '// Licence\\n' + source";

test('composed, also after another codemod, the transforms rename across the files of several workers', () => {
  const tree = renameAcrossFiles(8);
  const directory = scratch(tree);
  const stages = [LICENCE, 'strip-is-prefix', 'chain-setters', 'field-to-setter'];
  expect(compose(directory, stages, '--cpus=3', '--compat=none').status).toBe(0);
  expect(read(directory, 'src/user7.ts')).toContain('setOpen');
  expect(readTree(directory)).toEqual(migrated(mapTexts(tree, (text) => `// Licence\n${text}`)));
});

test('the second of two transforms works on the result of the first', () => {
  const tree = { 'src/door.ts': 'class Door {\n  setIsOpen(open: boolean): void {\n    this.open = open;\n  }\n}\n' };
  const directory = scratch(tree);
  compose(directory, ['strip-is-prefix', 'chain-setters'], '--all-setters=true', '--run-in-band');
  expect(read(directory, 'src/door.ts')).toContain('setOpen(open: boolean): this');
});

test('what an earlier codemod brings in is migrated, and callers in other batches keep the old name', () => {
  const directory = scratch(mapTexts(renameAcrossFiles(3), (text) => text.replace(/@Plugin/g, '@Legacy')));
  const stages = ["(source) => source.replace(/@Legacy/g, '@Plugin')", 'field-to-setter'];
  expect(compose(directory, stages, '--cpus=2').status).toBe(0);
  expect(read(directory, 'src/door.ts')).toMatch(/setOpen\(@PluginAttribute[^]*setIsOpen/);
  expect(read(directory, 'src/user2.ts')).toContain('setIsOpen');
});

test('where an earlier codemod undoes a rename across files, the run fails and says so', () => {
  const directory = scratch(renameAcrossFiles(3));
  const { status, stdout } = compose(
    directory,
    ["(source) => source.replace(/@Plugin/g, '@Other')", 'strip-is-prefix'],
    '--cpus=2',
  );
  expect([status, stdout]).toEqual([1, expect.stringContaining('Run it and this one separately')]);
});

test.each([['--cpus=2'], ['--run-in-band']])('--dry=true writes nothing, and says what to pass: %s', (flag) => {
  const directory = scratch({ 'a.ts': TS, 'b.ts': TS });
  const { stdout } = jscodeshift(directory, 'field-to-setter', '--dry=true', flag, '.');
  expect(stdout).toContain('does not take --dry=true for a dry run, and would write. Pass --dry alone.');
  expect(readTree(directory)).toEqual({ 'a.ts': TS, 'b.ts': TS });
});

test.each([
  [{ dry: false }, ['-d=yes'], '-d=yes'],
  [{ dry: false, 'dry-run': true }, [], '--dry-run'],
  [{ dry: false, dryRun: 'src' }, [], '--dryRun'],
  [{ dry: false, dp: true }, [], '-dp'],
  [{ dry: false }, ['--dry=false'], undefined],
  [{ dry: false, 'dry-run': false }, [], undefined],
  [{ dry: true }, ['--dry=1'], undefined],
])('with the options %j and the words %j, the misread one is %s', (options, words, spelling) => {
  expect(/take (\S+)/.exec(describeMisreadDryRun(options, words) ?? '')?.[1]).toBe(spelling);
});

test('a switch that has swallowed a path stops the run', async () => {
  const result = createTransform()({ path: 'a.ts', source: TS }, {}, { 'all-setters': 'src' });
  await expect(result).rejects.toThrow('took "src" for the value of --all-setters. Write --all-setters=true.');
});

test('a hint spells a switch as jscodeshift needs it', () => {
  const directory = scratch({ 'door.ts': 'class Door { setIsOpen(open: boolean) {} }' });
  const { stdout } = jscodeshift(directory, 'strip-is-prefix', '--run-in-band', '.');
  expect(stdout).toContain('such as Door.setIsOpen, add --all-setters=true.');
});
