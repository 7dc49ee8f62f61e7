import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, linkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { check, migrate, UsageError } from '../../src';
import { prove } from '../../src/prove/prove';
import { isRunning } from '../../src/review/write/writer-process';
import { ENVIRONMENT } from '../support/environment';
import { read, readTree, scratch, writeTree } from '../support/files';
import { BIN, cli, git, repository, runLong } from '../support/processes';
import { TS, TS_MIGRATED } from '../support/samples';

const CONFIG = 'field-to-setter.config.json';
const TWO = { 'a.ts': TS, 'b.ts': TS };

/** Succeeds while the file holds the field's decorator. */
const unmoved = (file: string) => `grep -q PluginBuilderAttribute ${file}`;

const proveCli = (cwd: string, ...args: string[]) => runLong(cwd, process.execPath, [BIN, 'prove', ...args]);

const ended = (pid: number) => vi.waitFor(() => expect(isRunning(pid) && !isZombie(pid)).toBe(false), 20_000);
const isZombie = (pid: number) => existsSync(`/proc/${pid}/stat`) && /\) Z /.test(read(`/proc/${pid}/stat`));

/** Starts a run whose command hangs on the migration, and waits until it does. */
async function hanging(cwd: string) {
  const pidFile = join(scratch(), 'pid');
  const run = `${unmoved('a.ts')} || { sleep 600 & echo $! > ${pidFile}; wait; }`;
  const child = spawn(process.execPath, [BIN, 'prove', '--run', run], { cwd, env: ENVIRONMENT, stdio: 'ignore' });
  await vi.waitFor(() => expect(read(pidFile)).toMatch(/\n/), 60_000);
  expect(read(cwd, 'a.ts')).toBe(TS_MIGRATED);
  return async (signal: NodeJS.Signals) => {
    child.kill(signal);
    const [status] = await once(child, 'exit');
    await ended(Number(read(pidFile)));
    return status;
  };
}

// Runs are a second apart, so the tests wait side by side.
describe.concurrent('prove', () => {
  test('lists the culprit with its line of output, and commit and verify go by the list alone', async () => {
    const directory = repository({ ...TWO, [CONFIG]: '{\n\t"compat":  "binary"\n}\n' });
    const log = join(scratch(), 'log');
    const run = `echo run >> ${log}; echo Building a.ts; ${unmoved('b.ts')} || { echo "$PWD/b.ts: error: no"; exit 3; }`;
    const { status, stdout, stderr } = await proveCli(directory, '--run', run);
    expect(status).toBe(0);
    expect(stderr.replace(/ \(.*\)/g, '').split('\n')).toEqual([
      'Run 1, the unchanged project: passed',
      'Run 2, 2 files broken on purpose: passed',
      'Run 3, 2 of 2 changes: exited with 3',
      'Run 4, 1 of 2 changes: exited with 3',
      'Run 5, 1 of 2 changes: exited with 3',
      'Withdrawing Builder.name',
      'Run 6, 1 of 2 changes: passed',
      'Run 7, 1 of 2 changes: exited with 3',
      'Run 8, 1 of 2 changes: passed',
      '',
    ]);
    expect(stdout).toContain('Partly proved in 8 runs: the command passes with 1 of 2 changes.');
    expect(stdout).toMatch(/Not covered: .* 1 of the 2 changed files.*\n {2}a\.ts\n$/);
    const entry =
      '{ "member": "Builder.name", "file": "b.ts", "steps": ["move-annotations"], "reason": "With this change the command exited with 3: b.ts: error: no" }';
    expect(readTree(directory)).toEqual({
      ...TWO,
      [CONFIG]: `{\n\t"compat":  "binary",\n\t"leave": [\n\t\t${entry}\n\t]\n}\n`,
    });

    git(directory, 'commit', '--all', '--message=Leave what fails');
    expect([cli(directory, 'commit').status, cli(directory, 'verify').status]).toEqual([0, 0]);
    expect(readTree(directory)).toMatchObject({ 'a.ts': TS_MIGRATED, 'b.ts': TS });
    expect(await check({ cwd: directory })).toEqual([]);
    expect(read(log)).toBe('run\n'.repeat(8));
  });

  test('withdraws a rename that a caller minds, and still moves the field', async () => {
    const door = TS.replaceAll('name', 'isOpen').replace('setName', 'setIsOpen');
    const cwd = scratch({ 'a.ts': door, 'b.ts': TS });
    const run = `! grep -q setOpen a.ts || { echo "TypeError: cannot spy on setIsOpen"; false; }`;
    const { culprits, plan, runs } = await prove({ cwd, run });
    expect(culprits).toMatchObject([{ member: 'Builder.setIsOpen', steps: ['strip-is-prefix'] }]);
    expect(plan.findings.filter(({ reason }) => reason === 'moved')).toHaveLength(2);
    expect(runs).toBe(8);
  });

  test('of the fields of one declaration, it lists the one that the output names', async () => {
    const cwd = scratch({ 'A.java': 'import jakarta.inject.Inject;\nclass A {\n  @Inject B left, right;\n}\n' });
    const proof = await prove({ cwd, run: `grep -q '@Inject B' A.java || { echo 'error: right is null'; false; }` });
    expect(proof).toMatchObject({ end: 'passed', withdrawn: 2, culprits: [{ member: 'A.right' }] });
  });

  test('a failure on the unchanged project is exit 2, with the end of the output and then the advice', async () => {
    const directory = scratch(TWO);
    const { status, stderr } = await proveCli(directory, '--run', 'seq 5000; echo err >&2; exit 4');
    expect(status).toBe(2);
    expect(stderr).toMatch(/exited with 4 on the unchanged project.*\n.*\n(\d+\n){29}err\nNo change was tried.*\n$/);
    expect(readTree(directory)).toEqual(TWO);
  });

  test('at --max-runs it says that it found none', async () => {
    const directory = scratch(TWO);
    const { status, stdout, stderr } = await proveCli(directory, '--run', unmoved('a.ts'), '--max-runs', '2', '--json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).proof).toMatchObject({ end: 'out-of-runs', runs: 2, culprits: [] });
    expect(stderr).toContain('no migration that passes was found in 2 runs');
    expect(readTree(directory)).toEqual(TWO);
  });

  test('says when the command is flaky', async () => {
    const log = join(scratch(), 'log');
    const { status, stdout } = await proveCli(scratch(TWO), '--run', `echo >> ${log}; test $(wc -l < ${log}) -ne 3`);
    expect({ status, stdout }).toMatchObject({ status: 0, stdout: expect.stringMatching(/^The command is flaky/) });
  });

  test('a run that outlasts the timeout has failed, and its children are ended', async () => {
    const pidFile = join(scratch(), 'pids');
    const run = `${unmoved('a.ts')} || { sleep 600 & echo $! >> ${pidFile}; wait; }`;
    const { culprits } = await prove({ cwd: scratch({ 'a.ts': TS }), run, timeout: 2 });
    expect(culprits).toMatchObject([{ reason: 'With this change the command did not end within 2 s.' }]);
    await Promise.all(read(pidFile).trim().split('\n').map(Number).map(ended));
  });

  test('a build that compares whole seconds sees every write, also the last', async () => {
    const cwd = scratch({ 'a.ts': TS });
    const seconds = (file: string) => `$(date -r ${file} +%s)`;
    const build = `if [ ! -f out ] || [ ${seconds('a.ts')} -gt ${seconds('out')} ]; then cp a.ts out; fi; cmp a.ts out`;
    expect(await prove({ cwd, run: build })).toMatchObject({ runs: 3, culprits: [] });
    expect(read(cwd, 'out')).toBe(TS_MIGRATED);
    expect((await runLong(cwd, 'sh', ['-c', build])).status).toBe(0);
  });

  test('restores every byte, also after a formatter in the build', async () => {
    const cwd = scratch({ 'a.ts': Buffer.from(`// caf\xe9\n${TS}`.replaceAll('\n', '\r\n'), 'latin1') });
    const before = readTree(cwd, 'latin1');
    await prove({ cwd, run: `${unmoved('a.ts')} || echo >> a.ts` });
    expect(readTree(cwd, 'latin1')).toEqual(before);
  });

  test('never writes over an edit that is made while it runs', async () => {
    const cwd = scratch(TWO);
    await expect(prove({ cwd, run: 'echo "// mine" >> b.ts' })).rejects.toThrow('b.ts was edited while prove ran');
    expect(readTree(cwd)).toEqual({ ...TWO, 'b.ts': `${TS}// mine\n` });
  });

  /** Stands for the user, who acts once while the migration is being tried. */
  const onceDuringTrial = (action: string) => {
    const marker = join(scratch(), 'done');
    return `${unmoved('a.ts')} || test -e ${marker} || { touch ${marker}; ${action}; }`;
  };

  test.each([
    ['a string', 's/Hello world/Hello, world/', 'Hello, world', 'a.ts'],
    ['the spacing of a string', 's/Hello world/Hello  world/', 'Hello  world', 'a.ts'],
    ['the layout', 's/greeting =/greeting   =/', 'greeting   =', 'a.ts.during-prove'],
  ])('keeps an edit of %s in a file that is being tried', async (_, script, edit, keptIn) => {
    const cwd = scratch({ 'a.ts': `${TS}const greeting = 'Hello world';\n` });
    await expect(prove({ cwd, run: onceDuringTrial(`sed -i '${script}' a.ts`) })).rejects.toThrow(keptIn);
    expect(read(cwd, keptIn)).toContain(edit);
  });

  test('a run during which the sources were reverted proves nothing', async () => {
    const cwd = repository(TWO);
    await expect(prove({ cwd, run: onceDuringTrial('git checkout -q a.ts') })).rejects.toThrow(
      /reverted.*\n {2}a\.ts$/,
    );
    expect(readTree(cwd)).toEqual(TWO);
  });

  test('says that a command which reads no source proves nothing, and exits 0', async () => {
    const { status, stdout, stderr } = await proveCli(scratch(TWO), '--run', 'true', '--json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout).proof.coverage).toEqual({ read: [], unread: ['a.ts', 'b.ts'], unknown: [] });
    expect(stderr).toContain('Nothing proved in 3 runs');
  });

  test.each([
    ['names the first broken file', 'grep -l "for one run" $file && exit 1', ['one/a.ts', 'one/b.ts'], []],
    ['is silent', 'grep -q "for one run" $file && exit 1', [], ['one/a.ts', 'one/b.ts']],
  ])('finds the module that a build skips, if the build %s', async (_, compile, read, unknown) => {
    const cwd = scratch({
      'one/package.json': '{}',
      'one/a.ts': TS,
      'one/b.ts': TS,
      'two/package.json': '{}',
      'two/a.ts': TS,
    });
    const { coverage } = await prove({ cwd, run: `for file in one/*.ts; do ${compile}; done; true` });
    expect(coverage).toEqual({ read, unread: ['two/a.ts'], unknown });
  });

  test('a process that only has the id of the killed run does not block the restore', async () => {
    const cwd = scratch(TWO);
    await (
      await hanging(cwd)
    )('SIGKILL');
    const record = '.field-to-setter-prove.json';
    writeTree(cwd, { [record]: read(cwd, record).replace(/"pid":\d+/, `"pid":${process.pid}`) });
    expect((await proveCli(cwd, '--restore')).status).toBe(0);
    expect(readTree(cwd)).toEqual(TWO);
  });

  test('Ctrl-C ends the command and restores the sources', async () => {
    const directory = scratch(TWO);
    const stop = await hanging(directory);
    await expect(prove({ cwd: directory, run: 'true' })).rejects.toThrow('is still proving here');
    expect(await stop('SIGINT')).toBe(130);
    expect(readTree(directory)).toEqual(TWO);
  });

  test('after a kill the other commands refuse, and the next run restores', async () => {
    const cwd = repository(TWO);
    await (
      await hanging(cwd)
    )('SIGKILL');
    for (const command of [migrate, check]) await expect(command({ cwd })).rejects.toThrow('prove --restore');
    expect((await runLong(cwd, process.execPath, [BIN, 'commit'])).stderr).toContain('prove --restore');
    expect(await prove({ cwd, run: 'true' })).toMatchObject({ end: 'passed', changes: 2 });
    expect(readTree(cwd)).toEqual(TWO);
  });

  test('a file that was edited after a kill stays, with its original beside it', async () => {
    const directory = scratch(TWO);
    await (
      await hanging(directory)
    )('SIGKILL');
    appendFileSync(join(directory, 'b.ts'), '// mine\n');
    expect(await proveCli(directory, '--restore')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('b.ts (before: b.ts.before-prove)'),
    });
    expect(readTree(directory)).toEqual({ 'a.ts': TS, 'b.ts': `${TS_MIGRATED}// mine\n`, 'b.ts.before-prove': TS });
  });

  test('a hard link is not split', async () => {
    const cwd = scratch({ 'a.ts': TS });
    linkSync(join(cwd, 'a.ts'), join(cwd, 'a.txt'));
    await expect(prove({ cwd, run: 'true' })).rejects.toThrow('have other hard links');
  });

  test.each([
    [{ run: ' ' }, {}, 'prove needs a command'],
    [{ timeout: NaN }, {}, '--timeout: expected a number'],
    [{ maxRuns: 0 }, {}, '--max-runs: expected a whole number'],
    [{}, { [CONFIG]: '{"run":"true"}' }, 'unknown option "run"'],
    [{}, { '.field-to-setter-prove.json': '{}' }, 'cannot be used to restore the sources'],
  ])('%j with %j is refused', async (request, files, message) => {
    const proof = prove({ cwd: scratch({ ...TWO, ...files }), run: 'true', ...request });
    await expect(proof).rejects.toThrow(message);
    await expect(proof).rejects.toThrow(UsageError);
  });
});
