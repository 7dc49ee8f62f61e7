import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PUBLISHED_PARENTS, publishedParent } from '../../src/project/builds/maven/published-parents';
import { parseXml, select, textAt } from '../../src/project/builds/maven/xml';
import { isBefore } from '../../src/project/builds/versions';
import { buildsIn } from '../support/builds';
import { read } from '../support/files';
import {
  AGGREGATES,
  MAIN_FILE,
  MAVEN_CASES,
  mavenReactor,
  moduleOfCase,
  parent,
  pom,
  tag,
  TEST_FILE,
} from '../support/maven-cases';
import { succeedLong } from '../support/processes';

const maven = (cwd: string, ...args: string[]) => succeedLong(cwd, 'mvn', ['--batch-mode', '--quiet', ...args]);
const stateOf = (isKept: boolean) => (isKept ? 'kept' : 'dropped');

test('javap finds parameter names in just those classes for which the tool says so', async () => {
  const { root, parameterNames, writesDebugNames } = buildsIn(mavenReactor());
  await maven(root, 'test-compile');

  const compiled = MAVEN_CASES.flatMap(({ name }, index) => [
    { name, source: `${moduleOfCase(index)}/${MAIN_FILE}`, output: `${moduleOfCase(index)}/target/classes/Main.class` },
    {
      name,
      source: `${moduleOfCase(index)}/${TEST_FILE}`,
      output: `${moduleOfCase(index)}/target/test-classes/MainTest.class`,
    },
  ]);
  const listings = (await succeedLong(root, 'javap', ['-v', ...compiled.map(({ output }) => output)]))
    .split(/^Classfile /m)
    .slice(1);
  expect(compiled.map(({ name, source }) => [name, source, parameterNames(source).state])).toEqual(
    compiled.map(({ name, source }, index) => [name, source, stateOf(listings[index].includes('MethodParameters'))]),
  );
  expect(compiled.map(({ name, source }) => [name, writesDebugNames(source)])).toEqual(
    compiled.map(({ name }, index) => [name, listings[index].includes('LocalVariableTable')]),
  );
});

/** The ends of each range of versions. */
const PARENTS = Object.entries({
  'org.apache.logging:logging-parent': ['9', '10.0.0', '10.1.0', '12.1.1'],
  'org.apache.logging.log4j:log4j': ['2.20.0', '2.23.1', '3.0.0-beta1', '3.0.0-beta3'],
  'org.apache.logging.log4j:log4j-bom': ['2.21.0', '2.23.1', '3.0.0-beta1', '3.0.0-beta3'],
  'org.springframework.boot:spring-boot-starter-parent': ['1.4.0.RELEASE', '1.5.22.RELEASE', '2.0.0.RELEASE', '4.0.0'],
  'org.springframework.cloud:spring-cloud-starter-parent': ['2020.0.0', '2025.0.0'],
  'org.apache:apache': ['21', '35'],
  'org.sonatype.oss:oss-parent': ['7', '9'],
}).flatMap(([name, versions]) => versions.map((version) => ({ name, version })));

test("each published parent is what Maven's effective POM says", async () => {
  expect(new Set(PARENTS.map(({ name, version }) => publishedParent(name, version)))).toEqual(
    new Set(PUBLISHED_PARENTS),
  );

  // Some parents import a BOM of the child's version, so the child keeps theirs.
  const children = PARENTS.map(({ name, version }, index) => [
    `m${index}/pom.xml`,
    pom(`cases:m${index}`, parent(`${name}:${version}`, '<relativePath/>')),
  ]);
  const modules = tag('modules', ...PARENTS.map((_, index) => tag('module', `m${index}`)));
  const { root, parameterNames, moduleOf } = buildsIn({
    ...Object.fromEntries(children),
    'pom.xml': pom('cases:top:1', AGGREGATES, modules),
  });
  await maven(
    root,
    'org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom',
    `-Doutput=${join(root, 'effective.xml')}`,
  );
  const projects = select(parseXml(read(root, 'effective.xml')), 'project');

  PARENTS.forEach(({ name, version }, index) => {
    const project = projects.find((candidate) => textAt(candidate, 'artifactId') === `m${index}`);
    const plugin = select(project, 'build', 'plugins', 'plugin').find(
      (candidate) => textAt(candidate, 'artifactId') === 'maven-compiler-plugin',
    );
    const [execution] = select(plugin, 'executions', 'execution').filter(
      (candidate) => textAt(candidate, 'id') === 'default-compile',
    );
    const setting =
      textAt(execution, 'configuration', 'parameters') ?? textAt(project, 'properties', 'maven.compiler.parameters');
    const hasArgument = JSON.stringify(execution).includes('"-parameters"');
    const file = `m${index}/${MAIN_FILE}`;
    expect.soft(parameterNames(file).state, `${name}:${version}`).toBe(stateOf(setting === 'true' || hasArgument));
    if (moduleOf(file).dependencies().isComplete)
      expect.soft(select(project, 'dependencies', '*'), `${name}:${version}`).toEqual([]);
    const { oldCompiler, leavesCompilerUnpinned } = publishedParent(name, version)!;
    const pinned = select(project, 'build', 'pluginManagement', 'plugins', 'plugin')
      .filter((candidate) => textAt(candidate, 'artifactId') === 'maven-compiler-plugin')
      .map((candidate) => textAt(candidate, 'version') ?? '0');
    const pinsModernCompiler = pinned.some((pinnedVersion) => !isBefore(pinnedVersion, '3.6.2'));
    expect.soft(pinsModernCompiler, `${name}:${version}`).toBe(!oldCompiler && !leavesCompilerUnpinned);
    if (oldCompiler) expect.soft(textAt(plugin, 'version'), `${name}:${version}`).toBe(oldCompiler);
  });
});
