// Follows docs/migrating.md word for word from a fresh clone, and installs the package in each way that it names.
import { chmodSync, cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { TOOL_VERSION } from '../../src/version';
import { cleanCopy } from '../support/checkout';
import { read, readTree, scratch, writeTree } from '../support/files';
import { blocksOf, GUIDE } from '../support/guide';
import { packages } from '../support/npm';
import { git, repository, succeed, succeedLong } from '../support/processes';
import { JAVA, JAVA_MIGRATED, TS, TS_MIGRATED } from '../support/samples';
import { compileTypeScript } from '../support/typescript';

const TARBALL = `field-to-setter-${TOOL_VERSION}.tgz`;
const SOURCES = { 'a.ts': TS, 'Builder.java': JAVA };
const MIGRATED = { 'a.ts': TS_MIGRATED, 'Builder.java': JAVA_MIGRATED };
const [INSTALL, ...LATER_STEPS] = blocksOf('sh');

const shell = (cwd: string, script: string, env: NodeJS.ProcessEnv) => succeed(cwd, 'bash', ['-ec', script], { env });
const pathWith = (folder: string) => `${folder}${delimiter}${process.env.PATH}`;

let clone: string;
let globalPrefix: string;
beforeAll(() => {
  [clone, globalPrefix] = [cleanCopy(), scratch()];
  shell(clone, INSTALL.replace('/path/to/field-to-setter', clone), { npm_config_prefix: globalPrefix });
});

test('the guide takes a Java project from the first diff to a green gate', () => {
  const origin = repository({
    'src/Builder.java': JAVA,
    'src/Left.java': 'class Left { @PluginBuilderAttribute static int size; }\n',
    'src/Tested.java': JAVA.replaceAll(' Builder ', ' Tested '),
    mvnw: '#!/bin/sh\ngrep -q @PluginBuilderAttribute src/Tested.java\n',
  });
  chmodSync(join(origin, 'mvnw'), 0o755);
  git(origin, 'commit', '--quiet', '--all', '--amend', '--no-edit');
  const project = scratch();
  git(project, 'clone', '--quiet', origin, '.');
  const script = LATER_STEPS.join('').replace('/path/to/your-project', project);
  const output = shell(scratch(), script, { PATH: pathWith(join(globalPrefix, 'bin')) });

  expect(output).toContain('1 of 1 migration in origin/main..HEAD verified');
  expect(read(project, 'src/Builder.java')).toBe(JAVA_MIGRATED);
  expect(git(project, 'show', 'HEAD:field-to-setter.config.json')).toMatch(/Left\.size/);
  expect(read(project, '.field-to-setter/recipe.json')).toContain('Tested.follow');
  expect(git(project, 'status', '--porcelain')).toBe('?? review.html');
});

test.each([
  ['npm', undefined],
  ['pnpm', 'pnpm@10.18.3'],
  ['Yarn', 'yarn@1.22.22'],
])('%s installs the tarball as the guide says', async (manager, specifier) => {
  const [, install, command] = new RegExp(`^\\| ${manager} +\\| \`(.*?)\` +\\| \`(.*?)\``, 'm').exec(GUIDE)!;
  const project = scratch({ 'package.json': '{"private":true}' });
  cpSync(join(clone, TARBALL), join(project, TARBALL));
  const env = {
    PATH: specifier ? pathWith(join(await packages([specifier]), '.bin')) : process.env.PATH,
    // Yarn would serve an earlier tarball of this version from its cache, and has a registry of its own.
    YARN_CACHE_FOLDER: scratch(),
    YARN_REGISTRY: succeed(project, 'npm', ['config', 'get', 'registry']).trim(),
  };
  shell(project, install, env);
  const folder = writeTree(join(project, 'src'), SOURCES);
  shell(project, `${command} apply src`, env);
  expect(readTree(folder)).toEqual(MIGRATED);
  if (manager === 'npm') await expectTransformsAndApi(project);
});

test('npm installs it from a git URL', async () => {
  const project = scratch({ 'package.json': '{"private":true}' });
  await succeedLong(project, 'npm', ['install', `git+${pathToFileURL(clone)}`]);
  const folder = writeTree(join(project, 'src'), SOURCES);
  await succeedLong(project, 'npx', ['--no', 'field-to-setter', 'apply', 'src']);
  expect(readTree(folder)).toEqual(MIGRATED);
});

test('npm installs it globally from a git URL', async () => {
  const prefix = scratch();
  await succeedLong(prefix, 'npm', ['install', '--global', '--prefix', prefix, `git+${pathToFileURL(clone)}`]);
  const folder = scratch(SOURCES);
  await succeedLong(folder, join(prefix, 'bin/field-to-setter'), ['apply']);
  expect(readTree(folder)).toEqual(MIGRATED);
});

async function expectTransformsAndApi(project: string) {
  const transform = 'node_modules/field-to-setter/transforms/field-to-setter.ts';
  const folder = writeTree(join(project, 'lib'), SOURCES);
  await succeedLong(project, 'npx', ['--no', '--', 'jscodeshift', '-t', transform, '--extensions=java,ts', 'lib']);
  expect(readTree(folder)).toEqual(MIGRATED);

  const program = `import { migrateText } from 'field-to-setter';
    migrateText('a.ts', ${JSON.stringify(TS)}, { compat: 'none' }).then(({ findings }) => console.log(findings[0].reason));`;
  const api = writeTree(join(project, 'api'), { 'main.ts': program, 'module.mjs': program });
  expect(compileTypeScript(api)).toEqual([]);
  for (const file of ['main.js', 'module.mjs'])
    expect(await succeedLong(api, process.execPath, [file])).toBe('moved\n');
}
