import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apply, migrate, type Options } from '../../src';
import { BEAN_CHOICES, programOf, springPom } from '../support/bean-choices';
import { read, readTree, scratch, type Tree } from '../support/files';
import { jars } from '../support/maven';
import { compiler, parent, pom, profile, profiles, properties, PROPERTY, tag } from '../support/maven-cases';
import { cli, succeedLong } from '../support/processes';
import { compile, java } from './support/java';
import { programsIn } from './support/programs';

const PROGRAMS: Tree = Object.assign({}, ...BEAN_CHOICES.map(programOf));
const DECIDING = BEAN_CHOICES.filter(({ decides }) => decides).map(({ name }) => name);
const springJars = (version: string) => jars([`org.springframework:spring-context:${version}`]);

/** What each `Main` among the classes returns. */
async function runPrograms(classes: string, libraries: string[], cwd: string) {
  const results = join(scratch({ results: '' }), 'results');
  await java([classes, ...libraries], ['Programs', classes, results], cwd);
  return Object.fromEntries(
    read(results)
      .trim()
      .split('\n')
      .map((line) => line.split('\t')),
  );
}

async function compileAndRun(programs: Tree, version: string, flags: string[]) {
  const cwd = scratch({ ...programs, ...programsIn('runner') });
  const libraries = await springJars(version);
  return runPrograms(await compile(cwd, libraries, flags), libraries, cwd);
}

/** Each program is a project of its own. `stayed` names those whose field did not move. */
async function migrateEach(build: string, options: Options = {}) {
  const programs: Tree = {};
  const stayed: string[] = [];
  for (const entry of BEAN_CHOICES) {
    const cwd = scratch({ 'pom.xml': build, ...programOf(entry) });
    const plan = await migrate({ cwd, ...options });
    apply(plan);
    Object.assign(programs, readTree(cwd));
    if (plan.changes.length === 0) stayed.push(entry.name);
  }
  return { programs, stayed };
}

const listDiffering = (before: Record<string, string>, after: Record<string, string>) =>
  BEAN_CHOICES.map(({ name }) => name).filter((name) => before[name] !== after[name]);

test('on Spring 6.2 without -parameters, just those fields stay whose move would break the program', async () => {
  const before = await compileAndRun(PROGRAMS, '6.2.11', ['-g']);
  expect(Object.keys(before)).toHaveLength(BEAN_CHOICES.length);
  expect(Object.values(before).filter((result) => !/disk|Context/i.test(result) || /fails/.test(result))).toEqual([]);

  const safe = await migrateEach(springPom('6.2.11'));
  expect(safe.stayed).toEqual(DECIDING);
  expect(await compileAndRun(safe.programs, '6.2.11', ['-g'])).toEqual(before);

  const all = await migrateEach(springPom('6.2.11', PROPERTY));
  expect(all.stayed).toEqual([]);
  expect(await compileAndRun(all.programs, '6.2.11', ['-parameters'])).toEqual(before);
  expect(listDiffering(before, await compileAndRun(all.programs, '6.2.11', ['-g']))).toEqual(DECIDING);
});

test.each(['5.3.39', '6.0.23'])('on Spring %s, debug information is enough for every field', async (version) => {
  const { programs, stayed } = await migrateEach(springPom(version));
  expect(stayed).toEqual([]);
  expect(await compileAndRun(programs, version, ['-g'])).toEqual(await compileAndRun(PROGRAMS, version, ['-g']));
});

const JAVA_17 = properties({ 'maven.compiler.release': '17' });
const PINNED = compiler(tag('version', '3.13.0'));
const TWO_BEANS = programOf(BEAN_CHOICES.find(({ name }) => name === 'two_classes')!);

function createProject(build: Tree) {
  const sources = Object.entries({ ...TWO_BEANS, ...programsIn('runner') });
  return scratch({ ...build, ...Object.fromEntries(sources.map(([file, text]) => [`src/main/java/${file}`, text])) });
}

const readLastLine = (cwd: string) => cli(cwd, 'diff').stderr.trim().split('\n').at(-1)!;

async function expectMovedAndWorking(cwd: string, flags: string[], spring: string) {
  expect(cli(cwd, 'apply', '--force', ...flags).stdout).toContain('moved 1 of 1 fields');
  await succeedLong(cwd, 'mvn', ['--batch-mode', '--quiet', 'compile']);
  expect(await runPrograms(join(cwd, 'target/classes'), await springJars(spring), cwd)).toEqual({
    two_classes: 'Disk',
  });
}

test("the line that the summary gives for the POM moves the field, and Maven's classes work", async () => {
  const cwd = createProject({ 'pom.xml': springPom('6.2.11', JAVA_17, PINNED) });
  const [, file, line] = /^One change would move 1 of the 1 field .* properties of (\S+): (.*)/.exec(
    readLastLine(cwd),
  )!;
  writeFileSync(join(cwd, file), read(cwd, file).replace('<properties>', `<properties>${line}`));
  await expectMovedAndWorking(cwd, [], '6.2.11');
});

test("the flag that the summary gives moves the field, and Maven's classes work", async () => {
  const byJdk = profiles(profile('modern', tag('jdk', '[11,)'), PROPERTY));
  const cwd = createProject({ 'pom.xml': springPom('6.2.11', JAVA_17, PINNED, byJdk) });
  const [, flag] = /^One change would move 1 of the 1 field .* pass (.*)/.exec(readLastLine(cwd))!;
  await expectMovedAndWorking(cwd, flag.split(' '), '6.2.11');
});

test("Spring Boot's parent brings the flag under an old Maven wrapper too", async () => {
  const context = tag('dependency', tag('groupId', 'org.springframework'), tag('artifactId', 'spring-context'));
  const boot = parent('org.springframework.boot:spring-boot-starter-parent:2.5.12', '<relativePath/>');
  const cwd = createProject({
    'pom.xml': pom('a:a:1', boot, properties({ 'java.version': '17' }), tag('dependencies', context)),
    '.mvn/wrapper/maven-wrapper.properties': 'distributionUrl=https://example.org/apache-maven-3.6.3-bin.zip',
  });
  // Spring 6.2 reads no debug information, so only the flag can make this work.
  await expectMovedAndWorking(cwd, [], '6.2.11');
});
