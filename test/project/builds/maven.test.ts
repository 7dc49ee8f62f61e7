import { describe, expect, test } from 'vitest';
import { buildsIn } from '../../support/builds';
import {
  AGGREGATES,
  args,
  compiler,
  configuration,
  coordinates,
  FLAG,
  MAIN_FILE,
  MAVEN_CASES,
  mavenReactor,
  moduleOfCase,
  ON,
  parent,
  pom,
  profile,
  profiles,
  properties,
  PROPERTY,
  tag,
  TEST_FILE,
} from '../../support/maven-cases';

const single = (...content: string[]) => ({ 'pom.xml': pom('a:a:1', ...content) });
const REMOTE = parent('corp:parent:7', '<relativePath/>');
const BOOT = parent('org.springframework.boot:spring-boot-starter-parent:3.4.1');
const stateOf = (isKept: boolean) => (isKept ? 'kept' : 'dropped');

describe('-parameters', () => {
  const reactor = buildsIn(mavenReactor());
  test.each(MAVEN_CASES.map((entry, index) => ({ ...entry, index })))(
    '$name',
    ({ main, test = main, lacksDebugNames, index }) => {
      const states = [MAIN_FILE, TEST_FILE].map(
        (file) => reactor.parameterNames(`${moduleOfCase(index)}/${file}`).state,
      );
      expect(states).toEqual([main, test].map(stateOf));
      expect(reactor.writesDebugNames(`${moduleOfCase(index)}/${MAIN_FILE}`)).toBe(!lacksDebugNames);
    },
  );

  const wrapper = (version: string) => ({
    '.mvn/wrapper/maven-wrapper.properties': `distributionUrl=https://example.org/apache-maven-${version}-bin.zip`,
  });
  test.each([
    ['a published parent', single(BOOT), true],
    [
      'a published parent that the child overrides',
      single(BOOT, compiler(configuration(tag('parameters', 'false')))),
      false,
    ],
    ['a published parent with arguments of the child', single(BOOT, compiler(args('-Xlint'))), true],
    ['the flag set below a remote parent', single(REMOTE, compiler(ON)), true],
    ['a wrapper whose Maven has an old plugin', { ...single(PROPERTY), ...wrapper('3.8.8') }, false],
    ['an old wrapper below a parent that pins the plugin', { ...single(BOOT), ...wrapper('3.6.3') }, true],
    [
      'an old wrapper below a parent that does not',
      { ...single(parent('org.sonatype.oss:oss-parent:9'), PROPERTY), ...wrapper('3.6.3') },
      false,
    ],
    ['a wrapper whose Maven has a new plugin', { ...single(PROPERTY), ...wrapper('3.9.9') }, true],
    [
      'a profile that changes nothing',
      single(PROPERTY, profiles(profile('new', tag('jdk', '[21,)'), compiler(args('-g'))))),
      true,
    ],
  ])('%s', (_name, tree, isKept) => {
    expect(buildsIn(tree).parameterNames(MAIN_FILE).state).toBe(stateOf(isKept));
  });

  test.each([
    ['corp:parent:7', single(REMOTE)],
    ['spring-boot-starter-parent:99.0.0', single(parent('org.springframework.boot:spring-boot-starter-parent:99.0.0'))],
    ['a:a:1', single(parent('a:a:1', tag('relativePath', '.')))],
    ['${elsewhere}', single(compiler(args('${elsewhere}')))],
    ['${p}', single(properties({ p: '${p}' }), compiler(configuration(tag('parameters', '${p}'))))],
    ['one argument', single(compiler(args('-Aa=b -parameters')))],
    ['profile modern', single(profiles(profile('modern', tag('jdk', '[17,)'), PROPERTY)))],
    ['profile ci', single(profiles(profile('ci', tag('property', tag('name', 'env.CI')), PROPERTY)))],
    ['profile release', single(compiler(FLAG), profiles(profile('release', '', compiler(args('-g:none')))))],
    [
      'aspectj',
      single(PROPERTY, tag('build', tag('plugins', tag('plugin', tag('artifactId', 'aspectj-maven-plugin'))))),
    ],
    ['compiles nothing', single(AGGREGATES, PROPERTY)],
    ['pom.xml, which cannot be read', { 'pom.xml': '<project><a>' }],
    ['Maven or Gradle', { ...single(PROPERTY), 'build.gradle': "apply plugin: 'java'" }],
  ])('cannot be told, and the answer names %s', (unread, tree) => {
    expect(buildsIn(tree).parameterNames(MAIN_FILE)).toEqual({
      state: 'unknown',
      unread: expect.stringContaining(unread),
    });
  });

  test('a POM above with another version is not the parent', () => {
    const tree = { 'pom.xml': pom('a:top:2', PROPERTY), 'm/pom.xml': pom('a:m:1', parent('a:top:1')) };
    expect(buildsIn(tree).parameterNames(`m/${MAIN_FILE}`).state).toBe('unknown');
  });

  test('a chain of properties too long to follow cannot be told', () => {
    const chain = Array.from({ length: 10_000 }, (_, index) => [`p${index}`, `\${p${index + 1}}`]);
    const tree = single(properties(Object.fromEntries(chain)), compiler(args('${p0}')));
    expect(buildsIn(tree).parameterNames(MAIN_FILE).state).toBe('unknown');
  });

  test('properties that double each other stay small', () => {
    const doubling = Array.from({ length: 60 }, (_, index) => [`p${index}`, `\${p${index + 1}}`.repeat(2)]);
    const tree = single(properties({ ...Object.fromEntries(doubling), p60: 'x' }), compiler(args('${p0}')));
    expect(buildsIn(tree).parameterNames(MAIN_FILE).state).toBe('dropped');
  });
});

describe('dependencies', () => {
  const dependency = (name: string, ...content: string[]) => tag('dependency', coordinates(name), ...content);
  const dependencies = (...content: string[]) => tag('dependencies', ...content);
  const FOR_TESTS = tag('scope', 'test');

  test('come from parents, management and other modules', () => {
    const { moduleOf } = buildsIn({
      'pom.xml': pom(
        'a:top:1',
        AGGREGATES,
        tag('modules', tag('module', 'app'), tag('module', 'lib'), tag('module', 'kit')),
        properties({ v: '6.1' }),
        dependencies(dependency('x:inherited:1')),
        tag('dependencyManagement', dependencies(dependency('x:managed:${v}', FOR_TESTS), dependency('x:unused:1'))),
      ),
      'app/pom.xml': pom(
        'a:app:1',
        parent('a:top:1'),
        dependencies(dependency('x:managed'), dependency('${project.groupId}:lib'), dependency('a:kit', FOR_TESTS)),
      ),
      'lib/pom.xml': pom(
        'a:lib:1',
        dependencies(dependency('x:passed:2'), dependency('x:kept-back:2', tag('scope', 'provided'))),
      ),
      'kit/pom.xml': pom('a:kit:1', dependencies(dependency('x:mocks:3'))),
    });
    const app = moduleOf(`app/${MAIN_FILE}`);
    const { declared, isComplete } = app.dependencies();
    expect(
      declared.map(({ artifact, version = '?', isTestOnly }) => `${artifact} ${version}${isTestOnly ? ' test' : ''}`),
    ).toEqual(['lib ?', 'inherited 1', 'passed 2', 'managed 6.1 test', 'kit ? test', 'mocks 3 test']);
    expect(isComplete).toBe(true);
    expect(app.modulesUsed()).toEqual([moduleOf(`lib/${MAIN_FILE}`)]);
  });

  test.each([
    ['a published parent without any', BOOT, true],
    ['a remote parent', REMOTE, false],
    ['a profile that has more', profiles(profile('more', '', dependencies(dependency('x:y:1')))), false],
  ])('are complete or not under %s', (_name, content, isComplete) => {
    expect(buildsIn(single(content)).moduleOf(MAIN_FILE).dependencies().isComplete).toBe(isComplete);
  });
});

describe('folders', () => {
  const resource = (directory: string, ...content: string[]) =>
    tag('resource', tag('directory', directory), ...content);
  const helper = tag(
    'plugin',
    tag('artifactId', 'build-helper-maven-plugin'),
    tag(
      'executions',
      tag(
        'execution',
        tag('goals', tag('goal', 'add-test-source')),
        configuration(tag('sources', tag('source', 'checks'))),
      ),
    ),
  );
  const usual = buildsIn({
    ...single(
      tag(
        'build',
        tag('resources', resource('.'), resource('src/main/java'), resource('${basedir}/templates')),
        tag('plugins', helper),
      ),
    ),
    'src/main/resources/archetype/pom.xml': pom('b:b:1'),
    'src/it/sample/pom.xml': pom('c:c:1'),
    'src/test-support/pom.xml': pom('d:d:1'),
    'core-test/pom.xml': pom('e:core-test:1'),
  });
  test("a module is not data for having the name of its parent's resource folder", () => {
    const tree = {
      ...single(AGGREGATES, tag('build', tag('resources', resource('config')))),
      'config/pom.xml': pom('a:config:1'),
    };
    expect(buildsIn(tree).kindOf(`config/${MAIN_FILE}`)).toBe('main');
  });

  const flat = buildsIn(single(tag('build', tag('sourceDirectory', 'src'), tag('testSourceDirectory', 'tests'))));

  test.each([
    ['src/main/java/test/resources/A.java', 'main'],
    ['src/main/java9/A.java', 'main'],
    ['src/latest/java/A.java', 'main'],
    ['core-test/src/main/java/A.java', 'main'],
    ['src/test-support/src/main/java/A.java', 'main'],
    ['src/test/java/resources/A.java', 'test'],
    ['src/integration-test/java/A.java', 'test'],
    ['checks/A.java', 'test'],
    ['src/it/sample/src/main/java/A.java', 'test'],
    ['src/test/resources/A.java', 'resource'],
    ['templates/A.java', 'resource'],
    ['src/main/resources/archetype/src/main/java/A.java', 'resource'],
  ])('%s is %s', (file, kind) => expect(usual.kindOf(file)).toBe(kind));

  test.each([
    ['src/test/A.java', 'main'],
    ['src/it/resources/A.java', 'main'],
    ['tests/A.java', 'test'],
  ])('with folders of its own, %s is %s', (file, kind) => expect(flat.kindOf(file)).toBe(kind));
});

test.each([
  [properties({ 'project.build.sourceEncoding': 'GBK' }), 'GBK'],
  [
    properties({ 'project.build.sourceEncoding': 'GBK', e: 'Big5' }) + compiler(configuration(tag('encoding', '${e}'))),
    'Big5',
  ],
  [compiler(args('-encoding', 'MS932')), 'MS932'],
  ['', undefined],
])('the encoding of %s is %s', (content, encoding) => {
  expect(buildsIn(single(content)).moduleOf(MAIN_FILE).encoding()).toBe(encoding);
});
