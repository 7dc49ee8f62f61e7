import { chmodSync, cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { memoize } from '../../../src/model/collections';
import { RECIPE_FILE } from '../../../src/review/git/recipe';
import { TOOL_VERSION } from '../../../src/version';
import { CHECKOUT, read, readTree, scratch, writeTree } from '../../support/files';
import { BIN, cli, git, repository, run } from '../../support/processes';
import { JAVA, TS, TS_MIGRATED } from '../../support/samples';
import { withSubmodule } from '../../support/submodules';

const TREE = { 'src/a.ts': TS, 'src/Builder.java': JAVA, 'other/b.ts': TS, 'README.md': 'Read me\n' };

const filesOf = (directory: string, revision: string) =>
  git(directory, 'show', '--name-only', '--format=', revision).split('\n');
const commitCount = (directory: string) => Number(git(directory, 'rev-list', '--count', 'HEAD'));

const committedOnce = memoize((flags: string) => {
  const directory = repository(TREE);
  expect(cli(directory, 'commit', ...JSON.parse(flags), 'src')).toMatchObject({ status: 0 });
  return directory;
});

/** A copy of the repository after `commit`, which runs once for each set of flags. */
function committed(...flags: string[]) {
  const copy = scratch();
  cpSync(committedOnce(JSON.stringify(flags)), copy, { recursive: true });
  git(copy, 'update-index', '--refresh');
  return copy;
}

function amend(directory: string) {
  git(directory, 'add', '--all');
  git(directory, 'commit', '--quiet', '--amend', '--no-edit');
}

/** Rewrites the recipe commit, and puts the generated commit on top of it again. */
function alterRecipeCommit(directory: string, alter: (recipe: Record<string, unknown>) => unknown) {
  const generated = git(directory, 'rev-parse', 'HEAD');
  git(directory, 'reset', '--quiet', '--hard', 'HEAD^');
  writeTree(directory, { [RECIPE_FILE]: JSON.stringify(alter(JSON.parse(read(directory, RECIPE_FILE)))) });
  amend(directory);
  git(directory, 'cherry-pick', generated);
  return directory;
}

describe('commit', () => {
  test('makes the recipe commit, then the generated one', () => {
    const directory = committed('--pin-names');
    expect([filesOf(directory, 'HEAD^'), filesOf(directory, 'HEAD')]).toEqual([
      [RECIPE_FILE],
      ['src/Builder.java', 'src/a.ts'],
    ]);
    expect(JSON.parse(read(directory, RECIPE_FILE))).toMatchObject({
      version: 1,
      toolVersion: TOOL_VERSION,
      root: '.',
      paths: ['src'],
      options: { pinNames: true },
    });
    expect(git(directory, 'log', '-1', '--format=%B')).toMatch(/moved 2 of 2 fields[^]*\n {2}field-to-setter verify/);
    expect(git(directory, 'status', '--porcelain')).toBe('');
  });

  test('makes no commit when nothing changes, and two more for a second migration', () => {
    const directory = committed();
    expect(cli(directory, 'commit', 'src')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no commit was made'),
    });
    expect(cli(join(directory, 'other'), 'commit').status).toBe(0);
    expect(commitCount(directory)).toBe(5);
    expect([cli(directory, 'verify').status, cli(directory, 'verify', 'HEAD~2').status]).toEqual([0, 0]);
  });

  test('needs a clean repository', () => {
    expect(cli(writeTree(repository(TREE), { 'new.txt': '' }), 'commit')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('new.txt'),
    });
    expect(cli(scratch(TREE), 'commit')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not in a git repository'),
    });
  });

  test('is not shaped by files that only this clone has, nor stopped by the review page', () => {
    const subclass =
      "import { Builder } from './a';\nclass B extends Builder { setName(name: string) { return this; } }";
    const directory = writeTree(repository(TREE), { '.git/info/exclude': 'local.ts', 'src/local.ts': subclass });
    cli(directory, 'diff', '--html', 'review.html', 'src');
    cli(directory, 'commit', 'src', 'src/local.ts');
    expect([read(directory, 'src/a.ts'), cli(directory, 'verify').status]).toEqual([TS_MIGRATED, 0]);
  });

  const ON_SOURCES = 'git diff --cached --quiet -- src && exit 0';
  test.each([
    [
      'rejects the recipe',
      'echo no thanks >&2; exit 1',
      /no thanks\nNo commit was made, and the repository is as it was/,
      1,
      '',
    ],
    [
      'alters the recipe',
      'echo x >> README.md; git add README.md',
      /altered the recipe commit.*\n {2}README\.md\nThat commit is made/,
      2,
      '',
    ],
    [
      'rejects the changes',
      `${ON_SOURCES}; exit 1`,
      /rejected the generated commit[^]*changes are staged/,
      2,
      'M  src/Builder.java\nM  src/a.ts',
    ],
    [
      'alters the changes',
      `${ON_SOURCES}; echo >> src/a.ts; git add src`,
      /verify will reject it:\n {2}src\/a\.ts\nBoth commits/,
      3,
      '',
    ],
  ])('describes the state when a hook %s', (_name, script, message, commits, status) => {
    const directory = writeTree(repository(TREE), { '.git/hooks/pre-commit': `#!/bin/sh\n${script}\n` });
    chmodSync(join(directory, '.git/hooks/pre-commit'), 0o755);
    expect(cli(directory, 'commit', 'src')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect([commitCount(directory), git(directory, 'status', '--porcelain')]).toEqual([commits, status]);
  });

  test('meets a hook that judges messages, and records leave and --only in the recipe', () => {
    const hook = `head -1 "$1" | grep -Eq '^(chore|refactor): ' && grep -q ^Signed-off-by: "$1" && ! grep -Eq '.{81}' "$1"`;
    const leave = [{ member: 'Builder.follow', reason: 'A test reads it.' }];
    const directory = repository({ ...TREE, 'field-to-setter.config.json': JSON.stringify({ leave }) });
    chmodSync(
      join(writeTree(directory, { '.git/hooks/commit-msg': `#!/bin/sh\n${hook}\n` }), '.git/hooks/commit-msg'),
      0o755,
    );
    expect(cli(directory, 'commit').stderr).toContain('see --recipe-subject, --subject and --signoff');
    expect(cli(directory, 'commit', '--subject', 'one\ntwo').stderr).toContain('--subject takes one line');

    const style = ['--recipe-subject', 'chore: recipe', '--subject', 'refactor: $(setters)', '--signoff'];
    expect(cli(directory, 'commit', ...style, '--only', 'Builder.*', 'src')).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining('A hook changed'),
    });
    expect(git(directory, 'log', '-2', '--format=%s')).toBe('refactor: $(setters)\nchore: recipe');
    expect(JSON.parse(read(directory, RECIPE_FILE)).options).toMatchObject({ leave, only: ['Builder.*'] });
    expect([filesOf(directory, 'HEAD'), cli(directory, 'verify').status]).toEqual([['src/a.ts'], 0]);
  });

  test.each([
    ['fail:1', 'the recipe'],
    ['fail:6', 'a source'],
    ['fail-from:6', 'a source and its undoing'],
    ['kill:6', 'the process'],
  ])('says how to start over after %s, which hits %s', (FAULT) => {
    const directory = repository(TREE);
    const args = ['-r', join(CHECKOUT, 'test/support/fault.cjs'), BIN, 'commit', 'src'];
    const failed = run(directory, process.execPath, args, { env: { FAULT } });
    const { status, stderr } = failed.signal ? cli(directory, 'commit', 'src') : failed;
    expect([status, stderr]).toEqual([2, expect.stringContaining('To start over')]);

    const [, base, journal] = /git reset --hard (\w+)(?:, and delete (.*))?/.exec(stderr) ?? [];
    if (base) git(directory, 'reset', '--hard', base);
    if (journal) rmSync(journal);
    expect([cli(directory, 'commit', 'src').status, commitCount(directory)]).toEqual([0, 3]);
  });

  test('reads a submodule as verify does, and does not commit in it', () => {
    const subclass =
      "import { Builder } from '../a';\nclass B extends Builder { setName(name: string) { return this; } }";
    const directory = withSubmodule({ 'a.ts': TS, 'Builder.java': JAVA }, { 'b.ts': subclass, 'c.ts': TS });
    expect(cli(directory, 'commit', 'lib').stderr).toContain('lib belongs to a submodule');
    cli(directory, 'commit', '--steps', 'move-annotations');
    expect([filesOf(directory, 'HEAD'), cli(directory, 'verify').status]).toEqual([['Builder.java'], 0]);
    git(directory, 'submodule', 'deinit', '--quiet', 'lib');
    expect(cli(directory, 'verify')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git submodule update'),
    });
  });

  test('works again and again in a sparse checkout that lacks nothing of weight', () => {
    const directory = committed();
    git(directory, 'sparse-checkout', 'set', 'src', 'other');
    expect([cli(directory, 'commit', 'other').status, cli(directory, 'verify').status]).toEqual([0, 0]);
    expect(filesOf(directory, 'HEAD^')).toEqual([RECIPE_FILE]);
  });

  test('refuses a file whose change git would not stage', () => {
    const directory = repository(TREE);
    git(directory, 'update-index', '--assume-unchanged', 'src/a.ts');
    expect(cli(directory, 'commit').stderr).toMatch(/told not to look.*\n {2}src\/a\.ts/);
    expect(commitCount(directory)).toBe(1);
  });

  test.each(['false', 'no-such-formatter', 'rm'])('makes no commit when the formatter is %s', (formatter) => {
    const directory = repository(TREE);
    expect(cli(directory, 'commit', '--formatter', formatter)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('No commit was made'),
    });
    expect([commitCount(directory), git(directory, 'status', '--porcelain')]).toEqual([1, '']);
  });
});

describe('verify', () => {
  test('accepts the generated commit without touching the work tree or the index', () => {
    const directory = writeTree(committed(), { 'src/a.ts': 'work in progress' });
    git(directory, 'add', 'src');
    const state = () => [readTree(directory), read(directory, '.git/index'), git(directory, 'count-objects')];
    const before = state();
    expect(cli(join(directory, 'other'), 'verify')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Verified: /),
    });
    expect(state()).toEqual(before);
  });

  test.each([
    ['src/a.ts: content differs', (directory: string) => writeTree(directory, { 'src/a.ts': `${TS_MIGRATED} ` })],
    ['src/a.ts: content differs', (directory: string) => writeTree(directory, { 'src/a.ts': TS })],
    ['extra.sh: extra file', (directory: string) => writeTree(directory, { 'extra.sh': '' })],
    ['README.md: missing file', (directory: string) => rmSync(join(directory, 'README.md'))],
    ['src/a.ts: mode 100755, not 100644', (directory: string) => chmodSync(join(directory, 'src/a.ts'), 0o755)],
    [`${RECIPE_FILE}: content differs`, (directory: string) => writeTree(directory, { [RECIPE_FILE]: '{}' })],
  ])('shows %s (case %#)', (message, tamper) => {
    const directory = committed();
    tamper(directory);
    amend(directory);
    const { status, stdout } = cli(directory, 'verify');
    expect(stdout).toContain(message);
    expect(stdout).toContain('diff --git generated/');
    expect(status).toBe(1);
  });

  test('names a version mismatch, and what else the recipe commit holds', () => {
    const directory = committed();
    alterRecipeCommit(
      directory,
      (recipe) => (writeTree(directory, { 'smuggled.txt': '' }), { ...recipe, toolVersion: '0.0.1' }),
    );
    expect(cli(directory, 'verify')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/from field-to-setter 0\.0\.1[^]*by hand:\n {2}smuggled\.txt/),
    });
  });

  test('works in a partial clone', () => {
    const [origin, clone] = [committed(), scratch()];
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    git(clone, 'clone', '--quiet', '--filter=blob:none', '--sparse', `file://${origin}`, '.');
    expect(cli(clone, 'verify')).toMatchObject({ status: 0, stderr: '' });
  });

  test('opens a recipe of format version 1', () => {
    const stored = {
      version: 1,
      toolVersion: '0.1.0',
      root: '.',
      paths: ['src'],
      options: { steps: ['move-annotations'], compat: 'source' },
    };
    expect(
      cli(
        alterRecipeCommit(committed(), () => stored),
        'verify',
      ).status,
    ).toBe(0);
  });

  test('runs the formatter only when told to, with file names as plain arguments', () => {
    const marker = join(scratch(), 'ran');
    const directory = repository({ 'src/$(exit 1) a.ts': TS });
    expect(
      cli(directory, 'commit', '--formatter', `touch '${marker}'; sed -i.bak s/private/protected/`).stdout,
    ).toContain('not committed:');
    expect(git(directory, 'show', 'HEAD')).toContain('+  protected name');
    rmSync(marker);
    expect(cli(directory, 'verify')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('pass --run-formatter'),
    });
    expect(existsSync(marker)).toBe(false);
    expect(cli(directory, 'verify', '--run-formatter').status).toBe(0);
  });

  test('runs no filter or diff driver that the commit asks for', () => {
    const marker = join(scratch(), 'ran');
    const directory = repository({ ...TREE, '.gitattributes': '* filter=probe diff=probe\n' });
    cli(directory, 'commit', 'src');
    amend(writeTree(directory, { 'README.md': 'changed' }));
    for (const key of ['filter.probe.smudge', 'filter.probe.clean', 'diff.probe.textconv'])
      git(directory, 'config', key, `touch '${marker}'; cat`);
    expect([cli(directory, 'verify').status, existsSync(marker)]).toEqual([1, false]);
  });

  test.each(['../outside', 'src/../../outside', '/outside', '.git', 'link', 'link/a.ts'])(
    'stays in the tree when the recipe names %s',
    (path) => {
      const outside = scratch({ 'a.ts': TS });
      const directory = committed();
      alterRecipeCommit(
        directory,
        (recipe) => (
          symlinkSync(outside, join(directory, 'link')),
          { ...recipe, paths: [path.replace(/^\/outside/, outside)] }
        ),
      );
      expect(cli(directory, 'verify').status).toBe(path === 'link' ? 1 : 2);
      expect(readTree(outside)).toEqual({ 'a.ts': TS });
    },
  );

  test.each([
    ['core.autocrlf', {}, { 'core.autocrlf': 'true' }],
    ['eol=crlf', { '.gitattributes': '* text eol=crlf\n' }, {}],
    ['export-ignore', { '.gitattributes': 'src export-ignore\n* text=auto\n' }, { 'core.eol': 'crlf' }],
  ])('works with %s, here and in a plain clone', (_name, files, config) => {
    const directory = repository({ ...TREE, ...files }, config);
    rmSync(join(directory, 'src'), { recursive: true });
    git(directory, 'checkout', '.');
    expect(read(directory, 'src/a.ts')).toContain('\r\n');
    expect(cli(directory, 'commit', 'src').status).toBe(0);
    const clone = scratch();
    git(clone, 'clone', '--quiet', directory, '.');
    expect([cli(directory, 'verify').status, cli(clone, 'verify').status]).toEqual([0, 0]);
  });

  test.each([
    ['nonsense', 'is not a commit'],
    ['HEAD^', `has no ${RECIPE_FILE}`],
    ['HEAD~2', 'has no parent'],
  ])('explains why %s cannot be verified', (revision, message) => {
    expect(cli(committed(), 'verify', revision)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
