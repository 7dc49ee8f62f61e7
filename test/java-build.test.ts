import { expect, test } from 'vitest';
import { migrate } from '../src';
import { scratch } from './support/files';
import { POM_WITH_PARAMETERS } from './support/fixtures';
import { JAVA } from './support/samples';

const pom = (content: string) =>
  `<?xml version="1.0"?><project xmlns="http://maven.apache.org/POM/4.0.0">${content}</project>`;
const compiler = (content: string) =>
  `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>${content}</plugin></plugins></build>`;
const PARAMETERS = '<configuration><parameters>true</parameters></configuration>';
const parent = (group: string, artifact: string) =>
  pom(`<parent><groupId>${group}</groupId><artifactId>${artifact}</artifactId></parent>`);

test.each([
  ['a property', { 'm/pom.xml': POM_WITH_PARAMETERS }, true],
  ['a plugin setting', { 'm/pom.xml': pom(compiler(PARAMETERS)) }, true],
  [
    'an argument',
    {
      'm/pom.xml': pom(
        compiler('<configuration><compilerArgs><arg>-g</arg><arg>-parameters</arg></compilerArgs></configuration>'),
      ),
    },
    true,
  ],
  ['a parent on disk', { 'm/pom.xml': parent('a', 'b'), 'pom.xml': POM_WITH_PARAMETERS }, true],
  ["Log4j's parent", { 'm/pom.xml': parent('org.apache.logging', 'logging-parent') }, true],
  ['an unknown parent', { 'm/pom.xml': parent('a', 'b') }, false],
  ['an aggregator that is no parent', { 'm/pom.xml': pom(''), 'pom.xml': POM_WITH_PARAMETERS }, false],
  [
    'a setting for tests only',
    {
      'm/pom.xml': pom(
        compiler(`<executions><execution><id>default-testCompile</id>${PARAMETERS}</execution></executions>`),
      ),
    },
    false,
  ],
  [
    'a setting in a profile',
    { 'm/pom.xml': pom(`<profiles><profile>${compiler(PARAMETERS)}</profile></profiles>`) },
    false,
  ],
  ['a broken POM', { 'm/pom.xml': '<project><a>' }, false],
  ['Gradle', { 'm/build.gradle': "compileJava.options.compilerArgs << '-parameters'" }, true],
  [
    'Gradle for all projects',
    { 'm/build.gradle.kts': '', 'build.gradle.kts': 'subprojects { compilerArgs.add("-parameters") }' },
    true,
  ],
  [
    "Spring Boot's Gradle plugin",
    { 'm/build.gradle': "plugins { id 'org.springframework.boot' version '3.4.0' }" },
    true,
  ],
  ['a comment in Gradle', { 'm/build.gradle': "// '-parameters'" }, false],
])('%s: names are kept: %j %s', async (_name, builds, keepsNames) => {
  const { changes, findings } = await migrate({ cwd: scratch({ ...builds, 'm/src/Builder.java': JAVA }) });
  expect(changes[0].after).toContain(keepsNames ? '(@PluginAttribute boolean' : '(@PluginAttribute("follow") boolean');
  expect(findings.map(({ reason }) => reason)).toEqual(['moved']);
});
