// Files that each release read or wrote, for the sources in its project.json. They must never be regenerated.
import { describe, expect, test } from 'vitest';
import { migrate, reportOf } from '../../src';
import { resolveRequest } from '../../src/options/resolve';
import { CONFIG_FILE } from '../../src/project/files/root';
import { parseRecipe, RECIPE_FILE } from '../../src/review/git/recipe';
import { JOURNAL_FILE } from '../../src/review/write/journal';
import { CHECKOUT, read, readTree, scratch, type Tree, writeTree } from '../support/files';
import { cli, git, repository } from '../support/processes';

const stored = (release: string, name: string) => read(CHECKOUT, 'test/stored', release, `${name}.json`);
const parsed = (release: string, name: string) => JSON.parse(stored(release, name));

const projectOf = (release: string) => ({ ...parsed(release, 'project'), [CONFIG_FILE]: stored(release, 'config') });

/** Some other process may have the stored number here. */
const withoutProcess = (text: string) => text.replace(/"pid":\d+/, '"pid":0');

/** The two commits that the release made, after one that adds `more`. */
function migratedBy(release: string, more: Tree = {}) {
  const directory = repository(projectOf(release));
  for (const tree of [more, { [RECIPE_FILE]: stored(release, 'recipe') }, parsed(release, 'generated')]) {
    git(writeTree(directory, tree), 'add', '--all', '--force');
    git(directory, 'commit', '--quiet', '--allow-empty', '--message=Change');
  }
  return directory;
}

describe.each(['0.1.0', '0.2.0'])('from %s', (release) => {
  const project = projectOf(release);
  const generated = parsed(release, 'generated');

  test('a config file with every key gives the options that it gave then', async () => {
    const { options } = await resolveRequest({ cwd: scratch(project) });
    expect(options).toMatchObject(parsed(release, 'recipe').options);
  });

  test('a recipe opens whole, and verifies with the forms of that version', () => {
    expect(parseRecipe(stored(release, 'recipe'))).toMatchObject(parsed(release, 'recipe'));
    expect(parseRecipe(stored(release, 'recipe')).options).toMatchObject({ accessors: 'pair', setterOrder: 'any' });
    expect(cli(migratedBy(release), 'verify')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Verified: '),
    });
  });

  test('a report is contained in the one that the same run gives', async () => {
    const { tool, findings, ...rest } = parsed(release, 'report');
    expect(reportOf(await migrate({ cwd: scratch(project), paths: ['src'] }))).toMatchObject({
      ...rest,
      tool: { name: tool.name },
      findings: expect.arrayContaining(
        findings.map((finding) => expect.objectContaining({ ...finding, message: expect.any(String) })),
      ),
    });
  });

  test('a descriptor opens whole, and matches its sources', () => {
    const directory = scratch({ ...project, 'surface.json': stored(release, 'descriptor') });
    expect(JSON.parse(cli(directory, 'describe', 'surface.json').stdout)).toMatchObject({
      ...parsed(release, 'descriptor'),
      version: expect.any(Number),
    });
    expect(cli(directory, 'describe', '--against', 'surface.json', 'src').status).toBe(0);
  });

  test('a run that was killed after its first file is finished', () => {
    const directory = writeTree(repository(project), {
      [JOURNAL_FILE]: withoutProcess(stored(release, 'journal')),
      'src/door.ts': generated['src/door.ts'],
      'src/main/java/shop/.Checkout.java.field-to-setter': 'package sh',
    });
    expect(cli(directory, 'apply', 'src')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`Finished an interrupted run: ${Object.keys(generated).length} files`),
    });
    expect(readTree(directory)).toEqual({ ...project, ...generated });
  });
});

test('a recipe of 0.1.0 whose output differs asks for that version', () => {
  // 0.1.0 did not see a tracked file that .gitignore matches, and made the same commits with this one.
  const gate = `import { Door } from '../door';

export class Gate extends Door {
  override setIsOpen(isOpen: boolean): this {
    return super.setIsOpen(!isOpen);
  }
}
`;
  const directory = migratedBy('0.1.0', { '.gitignore': 'build/\n', 'src/build/gate.ts': gate });
  expect(cli(directory, 'verify')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('use field-to-setter 0.1.0 to verify'),
  });
});

test('the sources come back from the record of a proof that was killed under 0.2.0', () => {
  const directory = writeTree(repository(projectOf('0.2.0')), {
    ...parsed('0.2.0', 'generated'),
    '.git/field-to-setter-prove.json': withoutProcess(stored('0.2.0', 'prove-record')),
  });
  expect(cli(directory, 'prove', '--restore').status).toBe(0);
  expect(readTree(directory)).toEqual(projectOf('0.2.0'));
});
