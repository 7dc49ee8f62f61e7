import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CHECKOUT, readTree, scratch, writeTree } from '../support/files';
import { git, repository, succeedLong } from '../support/processes';
import { JAVA, JAVA_MIGRATED, TS, TS_MIGRATED } from '../support/samples';
import { compileTypeScript } from '../support/typescript';

/** What would be committed, so that nothing built or installed here helps. */
function cleanCopy() {
  const directory = repository({ '.keep': '' });
  for (const file of git(CHECKOUT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(Boolean)) {
    cpSync(join(CHECKOUT, file), join(directory, file));
  }
  git(directory, 'add', '--all');
  git(directory, 'commit', '--quiet', '--message=Copy');
  return directory;
}

async function tarball() {
  const directory = cleanCopy();
  await succeedLong(directory, 'npm', ['ci']);
  return join(directory, (await succeedLong(directory, 'npm', ['pack', '--silent'])).trim().split('\n').at(-1)!);
}

test.each([
  ['the packed tarball', tarball],
  ['a git URL', async () => `git+${pathToFileURL(cleanCopy())}`],
])('%s works in an empty project', async (_name, specifier) => {
  const project = scratch({ 'package.json': '{"private":true}' });
  await succeedLong(project, 'npm', ['install', await specifier()]);

  const sources = { 'a.ts': TS, 'Builder.java': JAVA };
  const transform = 'node_modules/field-to-setter/transforms/field-to-setter.ts';
  const [byCommand, byTransform] = ['command', 'transform'].map((folder) => writeTree(join(project, folder), sources));
  await succeedLong(project, 'npx', ['--no', 'field-to-setter', 'apply', 'command']);
  await succeedLong(project, 'npx', ['--no', '--', 'jscodeshift', '-t', transform, 'transform']);
  await succeedLong(project, 'npx', ['--no', '--', 'jscodeshift', '-t', transform, '--extensions=java', 'transform']);
  for (const folder of [byCommand, byTransform])
    expect(readTree(folder)).toEqual({ 'a.ts': TS_MIGRATED, 'Builder.java': JAVA_MIGRATED });

  const program = `import { migrateText } from 'field-to-setter';
    migrateText('a.ts', ${JSON.stringify(TS)}, { compat: 'none' }).then(({ findings }) => console.log(findings[0].reason));`;
  const api = writeTree(join(project, 'api'), { 'main.ts': program, 'module.mjs': program });
  expect(compileTypeScript(api)).toEqual([]);
  for (const file of ['main.js', 'module.mjs'])
    expect(await succeedLong(api, process.execPath, [file])).toBe('moved\n');
});
