// What can be simulated of Windows: its line ends, its missing shell and null device, and its virus scanners.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runFormatter, splitPlainCommand } from '../../../src/review/git/formatter';
import { read, scratch, writeTree } from '../../support/files';
import { BIN, cli, git, repository, run, succeed } from '../../support/processes';
import { TS, TS_MIGRATED } from '../../support/samples';

const TO_CRLF = `sed -i 's/\\r*$/\\r/'`;

function cloneWith(...settings: string[]) {
  const clone = scratch();
  git(clone, 'clone', '--quiet', ...settings.flatMap((setting) => ['-c', setting]), repository({ 'a.ts': TS }), '.');
  return clone;
}

const cliAfter = (preamble: string, cwd: string, ...args: string[]) =>
  run(cwd, process.execPath, ['--require', join(scratch({ 'first.cjs': preamble }), 'first.cjs'), BIN, ...args]);

test.each([[[]], [['--formatter', `sed -i 's/\\r$//'`]], [['--formatter', TO_CRLF]]])(
  'commit %j and verify work under core.autocrlf and core.safecrlf',
  (flags) => {
    const clone = cloneWith('core.autocrlf=true', 'core.safecrlf=true');
    expect(cli(clone, 'commit', ...flags).status).toBe(0);
    expect(succeed(clone, 'git', ['show', 'HEAD:a.ts'])).toBe(TS_MIGRATED);
    expect(read(clone, '.field-to-setter/recipe.json')).toMatch(/^\{\r\n/);
    expect(cli(clone, 'verify', '--run-formatter').status).toBe(0);
  },
);

test('without core.autocrlf, the line ends that a formatter writes are committed and verified', () => {
  const clone = cloneWith();
  cli(clone, 'commit', '--formatter', TO_CRLF);
  expect(git(clone, 'show', 'HEAD:a.ts')).toContain('\r\n');
  expect(cli(clone, 'verify', '--run-formatter').status).toBe(0);
});

test('verify does not hand git the null device', () => {
  const clone = cloneWith();
  cli(clone, 'commit');
  // Git refuses a folder in the place of a config file, as Git for Windows does the device.
  const preamble = `Object.defineProperty(require('node:os'), 'devNull', { value: ${JSON.stringify(scratch())} });`;
  expect(cliAfter(preamble, clone, 'verify').status).toBe(0);
});

test('a formatter runs without sh on the path', () => {
  const bin = scratch();
  for (const name of ['git', 'sed']) symlinkSync(succeed(bin, 'which', [name]).trim(), join(bin, name));
  const clone = cloneWith();
  succeed(clone, process.execPath, [BIN, 'commit', '--formatter', 'sed -i s/private/protected/'], {
    env: { PATH: bin },
  });
  expect(git(clone, 'show', 'HEAD:a.ts')).toContain('protected name');
});

test.each([
  ['npx prettier --write', ['npx', 'prettier', '--write']],
  [
    `"C:\\Program Files (x86)\\fmt.cmd" --style='a b' .\\x`,
    ['C:\\Program Files (x86)\\fmt.cmd', '--style=a b', '.\\x'],
  ],
  ['lint && format', undefined],
  ['WIDTH=100 format', undefined],
  ['format "$HOME/style"', undefined],
])('on Windows the formatter %s is started as %j', (command, words) => {
  expect(splitPlainCommand(command)).toEqual(words);
});

test.each(['node record.js', 'true && node record.js', 'exec node record.js'])(
  'on Windows, %s gets every name as it is, in calls that cmd.exe can take',
  (command) => {
    const directory = writeTree(repository({ 'a.ts': TS }), {
      'record.js': `require('fs').appendFileSync('calls', process.argv.slice(2).join('|') + '\\n');`,
    });
    const files = Array.from({ length: 100 }, (_, index) => `${'deep/'.repeat(16)}$(a) & %b% ${index}.ts`);
    runFormatter(command, directory, files, true);
    const calls = read(directory, 'calls').trimEnd().split('\n');
    expect(calls.flatMap((call) => call.split('|'))).toEqual(files.map((file) => `./${file}`));
    expect(Math.max(...calls.map((call) => call.length))).toBeLessThan(8191);
  },
);

test('a rename that is refused for a moment is tried again', () => {
  const preamble = `const fs = require('node:fs');
    const { renameSync } = fs;
    let calls = 0;
    fs.renameSync = (...args) => {
      if (++calls % 3 > 0) throw Object.assign(new Error('held open'), { code: calls % 2 ? 'EPERM' : 'EBUSY' });
      renameSync(...args);
    };`;
  const directory = scratch({ 'a.ts': TS });
  expect(cliAfter(preamble, directory, 'apply').status).toBe(0);
  expect(read(directory, 'a.ts')).toBe(TS_MIGRATED);
});
