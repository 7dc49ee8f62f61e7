import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { springReadsDebugNames, springSortsInjectedMethods } from '../../../src/project/builds/framework-versions';
import { LOG4J, SPRING, SPRING_BOOT } from '../../../src/project/builds/frameworks';
import { buildsIn } from '../../support/builds';
import type { Tree } from '../../support/files';
import { AGGREGATES, coordinates, parent, pom, profile, profiles, properties, tag } from '../../support/maven-cases';

const FILE = 'app/src/main/java/A.java';
const BOOT = 'org.springframework.boot';
const dependency = (name: string, ...more: string[]) => tag('dependency', coordinates(name), ...more);
const uses = (...names: string[]) => tag('dependencies', ...names.map((name) => dependency(name)));
const manages = (...entries: string[]) => tag('dependencyManagement', tag('dependencies', ...entries));
const bom = (name: string) => dependency(name, tag('type', 'pom'), tag('scope', 'import'));
const bootParent = (version: string) => parent(`${BOOT}:spring-boot-starter-parent:${version}`);
const bootBom = (version: string) => bom(`${BOOT}:spring-boot-dependencies:${version}`);
const maven = (...content: string[]): Tree => ({ 'app/pom.xml': pom('a:app:1', ...content) });
const gradle = (app: string, more: Tree = {}): Tree => ({
  'settings.gradle': "include 'app', 'lib'",
  'app/build.gradle': app,
  ...more,
});
const versionsIn = (tree: Tree, framework = SPRING) => buildsIn(tree).moduleOf(FILE).versionsOf(framework);

describe("Spring's version under Maven", () => {
  test.each<[string, Tree, string[]]>([
    ['a dependency', maven(properties({ v: '5.3.39' }), uses('org.springframework:spring-context:${v}')), ['5.3.39']],
    ["Boot's parent", maven(bootParent('2.7.18')), ['5.3.30']],
    [
      "a property of Boot's parent",
      maven(bootParent('3.1.0'), properties({ 'spring-framework.version': '6.1.2' })),
      ['6.1.2'],
    ],
    [
      "Boot's BOM, which ignores that property",
      maven(manages(bootBom('3.1.0')), properties({ 'spring-framework.version': '6.1.2' })),
      ['6.0.0'],
    ],
    [
      'the first of two BOMs',
      maven(manages(bom('org.springframework:spring-framework-bom:6.2.1'), bootBom('3.1.0'))),
      ['6.2.1'],
    ],
    [
      'a managed library over a BOM',
      maven(manages(bootBom('2.7.18'), dependency('org.springframework:spring-beans:5.3.9'))),
      ['5.3.9'],
    ],
    ['a BOM over a starter', maven(manages(bootBom('3.4.0')), uses(`${BOOT}:spring-boot-starter:2.6.1`)), ['6.2.0']],
    ['a starter', maven(uses(`${BOOT}:spring-boot-starter-web:2.1.3.RELEASE`)), ['5.1.0']],
    [
      'a property beside a remote parent',
      maven(parent('corp:parent:7'), properties({ 'spring-boot.version': '3.3.4' })),
      ['6.1.0'],
    ],
    [
      "the project's own BOM",
      {
        ...maven(manages(bom('a:bom:1'))),
        'pom.xml': pom('a:top:1', AGGREGATES, tag('modules', tag('module', 'app'), tag('module', 'bom'))),
        'bom/pom.xml': pom('a:bom:1', AGGREGATES, properties({ v: '2.7.3' }), manages(bom('a:bom:1'), bootBom('${v}'))),
      },
      ['5.3.0'],
    ],
    [
      'a profile that goes by the JDK',
      maven(
        properties({ v: '2.7.18' }),
        manages(bootBom('${v}')),
        profiles(profile('new', tag('jdk', '[17,)'), properties({ v: '3.2.0' }))),
      ),
      ['5.3.30', '6.1.0'],
    ],
    ['a remote parent', maven(parent('corp:parent:7'), uses('org.springframework:spring-context')), []],
    ['an undefined property', maven(manages(bootBom('${elsewhere}'))), []],
    ['a range', maven(uses('org.springframework:spring-context:[5.3,)')), []],
    ['a library with versions of its own', maven(uses('org.springframework:springloaded:1.2.8.RELEASE')), []],
  ])('%s', (_, tree, versions) => expect(versionsIn(tree)).toEqual(versions));
});

describe("Spring's version under Gradle", () => {
  const CATALOG = {
    'gradle/libs.versions.toml': `[versions]\nboot = "3.2.0"\n[plugins]\nboot = { id = "${BOOT}", version.ref = "boot" }
      [libraries]\nboot-bom = { module = "${BOOT}:spring-boot-dependencies", version.ref = "boot" }`,
  };
  const MANAGED = `plugins { id '${BOOT}' version '3.1.0'; id 'io.spring.dependency-management' }`;
  test.each<[string, Tree, string[]]>([
    ["Boot's plugin", gradle(`plugins { id("${BOOT}") version "3.4.1" }`), ['6.2.0']],
    [
      'the plugin in the root',
      gradle('', { 'build.gradle': `plugins { id '${BOOT}' version '2.7.18' apply false }` }),
      ['5.3.30'],
    ],
    [
      'pluginManagement and gradle.properties',
      gradle(`plugins { id '${BOOT}' }`, {
        'settings.gradle': `pluginManagement { plugins { id '${BOOT}' version "\${bootVersion}" } }\ninclude 'app'`,
        'gradle.properties': 'bootVersion = 3.0.11\r\n',
      }),
      ['6.0.12'],
    ],
    [
      'buildscript',
      gradle(
        `buildscript { ext { v = '2.0.4.RELEASE' }\n dependencies { classpath("${BOOT}:spring-boot-gradle-plugin:$v") } }`,
      ),
      ['5.0.0'],
    ],
    [
      'buildSrc',
      gradle('', {
        'buildSrc/build.gradle': `dependencies { implementation '${BOOT}:spring-boot-gradle-plugin:3.3.0' }`,
      }),
      ['6.1.0'],
    ],
    ['a plugin of the catalog', gradle('plugins { alias(libs.plugins.boot) }', CATALOG), ['6.1.0']],
    [
      'a platform of the catalog',
      gradle('dependencies { implementation(platform(libs.boot.bom)) }', CATALOG),
      ['6.1.0'],
    ],
    [
      'mavenBom',
      gradle(
        `extra["v"] = "2.6.1"\ndependencyManagement { imports { mavenBom("${BOOT}:spring-boot-dependencies:\${property("v")}") } }`,
      ),
      ['5.3.0'],
    ],
    [
      'named coordinates',
      gradle("def v = '4.3.2'\ndependencies { compile group: 'org.springframework', name: 'spring-web', version: v }"),
      ['4.3.2'],
    ],
    ["a property that overrides Boot's", gradle(`${MANAGED}\next['spring-framework.version'] = '6.1.1'`), ['6.1.1']],
    [
      'two that differ',
      gradle(`${MANAGED}\ndependencies { api 'org.springframework:spring-beans:6.1.1' }`),
      ['6.1.1', '6.0.0'],
    ],
    [
      "another project's",
      gradle('', { 'lib/build.gradle': "dependencies { api 'org.springframework:spring-beans:6.1.1' }" }),
      [],
    ],
    ['a computed version', gradle('def v = latest()\ndependencies { api "org.springframework:spring-beans:$v" }'), []],
    ['a dynamic version', gradle("dependencies { api 'org.springframework:spring-beans:5.+' }"), []],
    [
      'a remote platform',
      gradle("dependencies { api platform('corp:bom:1'); api 'org.springframework:spring-web' }"),
      [],
    ],
  ])('%s', (_, tree, versions) => expect(versionsIn(tree)).toEqual(versions));
});

test('Log4j and Spring Boot have versions too', () => {
  const log4j = 'org.apache.logging.log4j';
  const core = uses(`${log4j}:log4j-core`);
  expect(versionsIn(maven(manages(bom(`${log4j}:log4j-bom:2.26.1`)), core), LOG4J)).toEqual(['2.26.1']);
  expect(versionsIn(gradle(`dependencies { api platform('${log4j}:log4j-bom:2.26.1') }`), LOG4J)).toEqual(['2.26.1']);
  expect(versionsIn(maven(bootParent('3.4.0'), properties({ 'log4j2.version': '2.26.0' })), LOG4J)).toEqual(['2.26.0']);
  expect(versionsIn(maven(bootParent('3.4.0'), core), LOG4J)).toEqual([]);
  expect(versionsIn(maven(bootParent('3.4.2')), SPRING_BOOT)).toEqual(['3.4.2']);
});

test.each([
  [['5.3.29'], 'no', 'yes'],
  [['5.3.30'], 'yes', 'yes'],
  [['6.0.11'], 'no', 'yes'],
  [['6.0.12'], 'yes', 'yes'],
  [['6.1.0'], 'yes', 'no'],
  [['5.3.39', '6.1.0'], 'yes', 'unknown'],
  [[], 'unknown', 'unknown'],
])('Spring %j sorts injected methods: %s; reads debug names: %s', (versions, sorts, reads) => {
  const libraries = versions.map((version, index) => `org.springframework:spring-${['web', 'tx'][index]}:${version}`);
  const { root, builds } = buildsIn(maven(uses(...libraries)));
  const path = join(root, FILE);
  expect([springSortsInjectedMethods(path, builds), springReadsDebugNames(path, builds)]).toEqual([sorts, reads]);
});
