// Which files make up a project.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, migrate } from '../../../src';
import { resolveRequest } from '../../../src/options/resolve';
import { relativePath } from '../../../src/project/files/paths';
import { selectFiles } from '../../../src/project/files/selection';
import { read, scratch, writeTree } from '../../support/files';
import { BIN, cli, git, repository, run } from '../../support/processes';
import { JAVA, TS, TS_MIGRATED } from '../../support/samples';
import { withSubmodule } from '../../support/submodules';

const overriding = (module: string) =>
  `import { Builder } from '${module}';\nclass B extends Builder { setName(name: string) { return this; } }\n`;

const empty = (...files: string[]) => Object.fromEntries(files.map((file) => [file, '']));

async function selected(cwd: string, ...given: string[]) {
  const { root, paths, options } = await resolveRequest({ cwd, paths: given });
  const { files, sources, targets, unparsed } = await selectFiles(root, paths, options);
  const named = (list: string[]) => list.map((path) => relativePath(cwd, path));
  return { files: named(files), sources: named(sources), targets: named(targets), unparsed: named(unparsed) };
}

const reasonsIn = async (cwd: string, ...paths: string[]) =>
  (await migrate({ cwd, paths, steps: ['move-annotations'] })).findings.map(({ reason }) => reason);

describe('in a repository', () => {
  test('a tracked file counts although .gitignore matches it', async () => {
    const cwd = repository({ 'src/a.ts': TS, 'src/build/b.ts': overriding('../a'), 'src/build/Builder.java': JAVA });
    writeTree(cwd, { '.gitignore': 'build/\n' });
    expect(await reasonsIn(cwd, 'src/a.ts')).toEqual(['setter-overridden']);
    expect(await check({ cwd, paths: ['src/build'] })).toMatchObject([{ file: 'src/build/Builder.java' }]);
  });

  test('an untracked file counts unless git ignores it, or it is installed or in another repository', async () => {
    const ignoreFile = join(scratch({ ignore: 'global.ts\n' }), 'ignore');
    const cwd = repository({ '.gitignore': 'ignored.ts\n' }, { 'core.excludesFile': ignoreFile });
    writeTree(cwd, empty('[new] é.ts', 'ignored.ts', 'local.ts', 'global.ts', 'node_modules/a.ts', 'other/a.ts'));
    writeTree(cwd, { '.git/info/exclude': 'local.ts\n' });
    git(join(cwd, 'other'), 'init', '--quiet');
    expect((await selected(cwd)).sources).toEqual(['[new] é.ts']);
    for (const path of ['node_modules', 'other']) expect((await selected(cwd, path)).targets).toEqual([`${path}/a.ts`]);
  });

  test('committed output is read, and changes only when it is named', async () => {
    const cwd = repository(empty('package.json', 'build/a.ts', 'dist/b.js', 'node_modules/c/c.js', '.yarn/d.cjs'));
    expect(await selected(cwd)).toMatchObject({
      sources: ['build/a.ts', 'dist/b.js', 'node_modules/c/c.js'],
      targets: ['build/a.ts'],
    });
    expect((await selected(cwd, '.', 'dist')).targets).toEqual(['build/a.ts', 'dist/b.js']);
  });

  test('a tracked file that is deleted, or has come to lie behind a link, is gone', async () => {
    const cwd = repository(empty('a.ts', 'deleted.ts', 'file.ts', 'folder/b.ts'));
    const outside = scratch(empty('b.ts'));
    for (const name of ['deleted.ts', 'file.ts', 'folder']) rmSync(join(cwd, name), { recursive: true });
    symlinkSync(join(outside, 'b.ts'), join(cwd, 'file.ts'));
    symlinkSync(outside, join(cwd, 'folder'));
    expect((await selected(cwd)).files).toEqual(['a.ts']);
  });

  test("a hook's variables do not lead git to another repository", () => {
    const env = { GIT_DIR: join(repository(empty('other.ts')), '.git') };
    const cwd = writeTree(repository({ 'a.ts': TS }), { '.gitignore': 'a.ts' });
    expect(run(cwd, process.execPath, [BIN, 'diff'], { env }).stderr).toContain('moved 1 of 1');
  });
});

test.each([
  ['in', repository],
  ['outside', scratch],
])('%s a repository the other files are listed too, but not the review page', async (_where, create) => {
  const cwd = create({ 'src/a.ts': TS, ...empty('pom.xml', 'app/A.kt', 'app/page.html') });
  expect(cli(cwd, 'diff', '--html', 'review.html').status).toBe(0);
  expect(await selected(cwd, 'src')).toEqual({
    files: ['app/A.kt', 'app/page.html', 'pom.xml', 'src/a.ts'],
    sources: ['src/a.ts'],
    targets: ['src/a.ts'],
    unparsed: ['app/A.kt', 'app/page.html'],
  });
});

test('where .git is no repository, the folders are walked', async () => {
  const cwd = scratch({
    '.git': 'gitdir: nowhere',
    '.gitignore': 'b.ts',
    ...empty('a.ts', 'b.ts', 'pom.xml', 'target/c.ts'),
  });
  expect((await selected(cwd)).sources).toEqual(['a.ts']);
});

test('on a machine without git the folders are walked, and a repository is written only by force', () => {
  const env = { PATH: scratch() };
  const withoutGit = (cwd: string, ...args: string[]) => run(cwd, process.execPath, [BIN, ...args], { env });
  const cwd = repository({ 'a.ts': TS, 'b.ts': TS, '.gitignore': 'b.ts' });
  expect(withoutGit(cwd, 'apply')).toMatchObject({ status: 2, stderr: expect.stringContaining('git cannot be asked') });
  expect(withoutGit(cwd, 'apply', '--force').status).toBe(0);
  expect([read(cwd, 'a.ts'), read(cwd, 'b.ts')]).toEqual([TS_MIGRATED, TS]);
});

describe('a submodule', () => {
  test('is read, and changes only when it is named', async () => {
    const cwd = withSubmodule(
      { 'a.ts': TS, 'd.ts': overriding('./lib/c') },
      { 'b.ts': overriding('../a'), 'c.ts': TS },
    );
    expect((await selected(cwd)).targets).toEqual(['a.ts', 'd.ts']);
    expect(await reasonsIn(cwd, 'a.ts')).toEqual(['setter-overridden']);
    expect(await reasonsIn(cwd, 'lib/c.ts')).toEqual(['setter-overridden']);
    expect((await selected(join(cwd, 'lib'))).sources).toEqual(['b.ts', 'c.ts']);
  });

  test('that is not checked out is reported', () => {
    const cwd = withSubmodule({ 'a.ts': TS }, empty('b.ts'));
    git(cwd, 'submodule', 'deinit', '--quiet', 'lib');
    expect(cli(cwd, 'diff')).toMatchObject({ status: 0, stderr: expect.stringMatching(/folder-unseen[^]*lib/) });
  });
});

test('a sparse checkout is refused when it lacks a file that bears on the paths', async () => {
  const cwd = repository({ 'a/a.ts': TS, 'b/b.ts': overriding('../a/a'), ...empty('c/C.java', 'c/notes.md') });
  git(cwd, 'sparse-checkout', 'set', 'a');
  await expect(reasonsIn(cwd, 'a')).rejects.toThrow(/sparse checkout.*\n {2}b\/b\.ts$/);
  expect((await migrate({ cwd, paths: ['a'], root: 'a' })).changes).toHaveLength(1);
  git(cwd, 'sparse-checkout', 'add', 'b');
  await expect(reasonsIn(cwd, '.')).rejects.toThrow(/\n {2}c\/C\.java$/);
  expect(await reasonsIn(cwd, 'a')).toEqual(['setter-overridden']);
});
