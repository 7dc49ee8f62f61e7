import { describe, expect, test } from 'vitest';
import { buildsIn } from '../../support/builds';
import type { Tree } from '../../support/files';

const MAIN = 'app/src/main/java/A.java';
const ADD = "options.compilerArgs << '-parameters'";
const EVERY_TASK = `tasks.withType(JavaCompile).configureEach { ${ADD} }`;
const BOOT = "id 'org.springframework.boot' version '3.4.0'";

/** A build with the projects app and lib. */
const build = (app: string, root = '', more: Tree = {}): Tree => ({
  'settings.gradle': "rootProject.name = 'top'\ninclude 'app',\n  ':lib'",
  'build.gradle': root,
  ...(app ? { 'app/build.gradle': app } : {}),
  ...more,
});
const kotlin = (app: string, more: Tree = {}): Tree => ({
  'settings.gradle.kts': 'include("app")',
  'app/build.gradle.kts': app,
  ...more,
});
const CATALOG = {
  'gradle/libs.versions.toml': `[versions]\nboot = "3.2.0"\n[plugins]\nspring-boot = { id = "org.springframework.boot", version.ref = "boot" }
    [libraries]\nspring-web = { module = "s:web", version.ref = "boot" }\nguice = "g:guice:7"\njunit.group = "j"\njunit.name = "junit"
    [bundles]\ntesting = ["junit"]`,
};

describe('-parameters', () => {
  test.each<[string, Tree]>([
    ['the main task', build(`compileJava.${ADD}`)],
    ['a list over lines', build("compileJava {\n options.compilerArgs += [\n '-Xlint', // {\n '-parameters'\n ]\n}")],
    ['a brace on its own line', build(`tasks\n  .withType(JavaCompile)\n{\n  ${ADD}\n}`)],
    ['spread over tasks', build("[compileJava, compileTestJava]*.options*.compilerArgs = ['-parameters']")],
    [
      'Kotlin',
      kotlin(
        'plugins { `java-library`; kotlin("jvm") }\ntasks.withType<JavaCompile> { options.compilerArgs.addAll(listOf("-g", "-parameters")) }',
      ),
    ],
    ['subprojects, for one without a script', build('', `subprojects { ${EVERY_TASK} }`)],
    ['allprojects, once it is Java', build('', `allprojects { plugins.withType(JavaPlugin) { ${EVERY_TASK} } }`)],
    ['its block in the root', build('', `project(':app') { compileJava.${ADD} }`)],
    ['the settings', { 'settings.gradle': `include 'app'\ngradle.beforeProject { ${EVERY_TASK} }` }],
    ['Spring Boot', build(`plugins { ${BOOT} }`)],
    [
      'Spring Boot from the root',
      build('', `plugins { ${BOOT} apply false }\nsubprojects { apply plugin: 'org.springframework.boot' }`),
    ],
    ['Spring Boot by apply()', kotlin('apply(plugin = "org.springframework.boot")')],
    ['Spring Boot from the catalog', kotlin('plugins { java; alias(libs.plugins.spring.boot) }', CATALOG)],
    ['an applied script', build('apply from: "$rootDir/gradle/java.gradle"', '', { 'gradle/java.gradle': EVERY_TASK })],
    [
      'a script that the root applies',
      build('', "apply from: file('all.gradle')", {
        'all.gradle': `apply from: 'all.gradle'\nsubprojects { ${EVERY_TASK} }`,
      }),
    ],
    ['buildSrc', build("plugins { id 'my.java' }", '', { 'buildSrc/src/main/groovy/my.java.gradle': EVERY_TASK })],
    [
      'an included build, through two plugins',
      kotlin('plugins { id("my.app") }', {
        'settings.gradle.kts': 'pluginManagement { includeBuild("build-logic") }\ninclude("app")',
        'build-logic/java/src/main/kotlin/my/app.gradle.kts': 'package my\nplugins { id("base-java") }',
        'build-logic/java/src/main/kotlin/base-java.gradle.kts':
          'tasks.compileJava { options.compilerArgs.add("-parameters") }',
      }),
    ],
    [
      'computed projects',
      {
        'settings.gradle': "file('.').eachDir { include it.name }",
        'build.gradle': `subprojects { ${EVERY_TASK} }`,
        [MAIN]: '',
      },
    ],
    [
      'a moved project',
      {
        'settings.gradle': "include 'x'\nproject(':x').projectDir = file('app')",
        'build.gradle': `project(':x') { ${EVERY_TASK} }`,
      },
    ],
    [
      'a renamed script',
      {
        'settings.gradle': 'include "app"\nrootProject.children.each { it.buildFileName = "${it.name}.gradle" }',
        'app/app.gradle': EVERY_TASK,
      },
    ],
    ['the flag beside an unknown plugin', build(`plugins { id 'corp.java' }\n${EVERY_TASK}`)],
    ['a script with a function that returns', build(`def one() { return 1 }\r\n${EVERY_TASK}\r\n`)],
    ['UTF-16', build('', '', { 'app/build.gradle': Buffer.from(`\ufeff${EVERY_TASK}`, 'utf16le') })],
  ])('is kept by %s', (_name, tree) => {
    expect(buildsIn(tree).parameterNames(MAIN)).toEqual({ state: 'kept' });
  });

  test.each<[string, Tree]>([
    ['known plugins', build("plugins {\n id 'java'\n id 'io.spring.dependency-management' version '1.1.7'\n}")],
    ['other arguments', build("compileJava.options.compilerArgs += ['-Xlint:all', '-Werror']")],
    ['words that apply nothing', build('dependencyManagement { applyMavenExclusions false }')],
    ['comments', build(`// ${EVERY_TASK}\n/* ${EVERY_TASK} */`)],
    ['the test task', build(`compileTestJava { options.with { encoding = 'UTF-8' }\n ${ADD} }`)],
    [
      'the test task by name',
      kotlin('tasks.named<JavaCompile>("compileTestJava") { options.compilerArgs.add("-parameters") }'),
    ],
    ["Groovy's tasks", build(`tasks.withType(GroovyCompile) { ${ADD} }`)],
    ['the root alone', build('', EVERY_TASK)],
    ['another project', build('', `subprojects { apply plugin: 'java' }\nproject(':lib') { ${EVERY_TASK} }`)],
    ['Spring Boot on the root', build('', `plugins { ${BOOT} }\nsubprojects { apply plugin: 'java' }`)],
    ['Spring Boot not applied', build(`plugins { ${BOOT} apply false }`)],
    [
      'Spring Boot 1',
      build("buildscript { ext { springBootVersion = '1.5.9.RELEASE' } }\napply plugin: 'org.springframework.boot'"),
    ],
    [
      'a convention plugin that is not applied',
      build("apply plugin: 'java'", '', { 'buildSrc/src/main/groovy/conv.gradle': EVERY_TASK }),
    ],
    [
      'a build that does not include it',
      build("apply plugin: 'java'", `allprojects { ${EVERY_TASK} }`, { 'settings.gradle': "include 'lib'" }),
    ],
  ])('is dropped with %s', (_name, tree) => {
    expect(buildsIn(tree).parameterNames(MAIN)).toMatchObject({ state: 'dropped' });
  });

  test.each<[string, Tree]>([
    ['corp.java', build("plugins { id 'corp.java' version '1' }")],
    ['corp.all', build('', "plugins { id 'corp.all' version '1' }")],
    ['libs.plugins.absent', kotlin('plugins { alias(libs.plugins.absent) }', CATALOG)],
    ['OurPlugin', kotlin('apply<OurPlugin>()')],
    ['example.org', build("apply from: 'https://example.org/java.gradle'")],
    ['-parameters', build(`if (release) {\n ${EVERY_TASK}\n}`)],
    ['-parameters', build(`if (release)\n compileJava.${ADD}`)],
    ['-parameters', build('', `configure(subprojects.findAll { it.name != 'app' }) { ${EVERY_TASK} }`)],
    ['-parameters', build('', `def strict(p) { p.compileJava.${ADD} }`)],
    ['-parameters', build(`plugins.withId('war') { ${EVERY_TASK} }`)],
    ['-parameters', build('', `subprojects {\n if (name == 'bom') { return }\n ${EVERY_TASK}\n}`)],
    ['-parameters', build('', `project(':renamed-app') { ${EVERY_TASK} }`)],
    [
      'Strict.kt',
      kotlin('strict()', { 'buildSrc/src/main/kotlin/Strict.kt': 'fun Project.strict() = add("-parameters")' }),
    ],
    ['ourArguments', build('compileJava.options.compilerArgs += ourArguments')],
    ['-Xlint', build(`plugins { ${BOOT} }\ncompileJava.options.compilerArgs = ['-Xlint']`)],
    ['remove', build("compileJava.options.compilerArgs.remove('-parameters')", `subprojects { ${EVERY_TASK} }`)],
    ['app/build.gradle, which could not be read', build('tasks { (')],
  ])('cannot be told, and the answer names %s (%#)', (unread, tree) => {
    expect(buildsIn(tree).parameterNames(MAIN)).toEqual({ state: 'unknown', unread: expect.stringContaining(unread) });
  });

  test('each source set has its own task', () => {
    const { parameterNames } = buildsIn(build(`compileTestJava.${ADD}`));
    const states = ['main', 'test', 'integrationTest'].map(
      (name) => parameterNames(`app/src/${name}/java/A.java`).state,
    );
    expect(states).toEqual(['dropped', 'kept', 'dropped']);
  });

  const JOINT = "sourceSets.main.java.srcDirs = []\nsourceSets.main.groovy.srcDirs += 'src/main/java'";
  const JAVA_11 = "sourceSets { java11 { java { srcDirs = ['src/main/java11'] } } }";
  test.each([
    ['groovy', `plugins { id 'groovy'; ${BOOT} }`, 'dropped'],
    ['groovy', `tasks.withType(GroovyCompile) { ${ADD} }`, 'kept'],
    ['groovy', `compileGroovy.${ADD}`, 'kept'],
    ['scala', EVERY_TASK, 'dropped'],
    ['scala', `tasks.withType(AbstractCompile) { ${ADD} }`, 'kept'],
    ['java', `${JOINT}\n${EVERY_TASK}`, 'dropped'],
    ['java', `sourceSets.main.groovy.srcDir 'src/main/java'\n${EVERY_TASK}`, 'unknown'],
    ['java11', `${JAVA_11}\ncompileJava.${ADD}`, 'dropped'],
    ['java11', `${JAVA_11}\ncompileJava11Java.${ADD}`, 'kept'],
    ['undeclared', `compileJava.${ADD}`, 'unknown'],
    ['undeclared', EVERY_TASK, 'kept'],
  ])('counts for src/main/%s only on the task that compiles it (%#)', (folder, script, state) => {
    expect(buildsIn(build(script)).parameterNames(`app/src/main/${folder}/p/A.java`).state).toBe(state);
  });
});

describe('dependencies', () => {
  test('come from the script, the root, the catalog and other projects', () => {
    const app = `dependencies {
      implementation platform('b:bom:1')
      implementation("x:plain:$version") { exclude group: 'no', module: 'no' }
      compileOnly group: 'x', name: 'mapped', version: '2'
      implementation libs.spring.web
      implementation projects.lib
      testImplementation(libs.bundles.testing)
    }`;
    const root =
      "buildscript { dependencies { classpath 'no:no:1' } }\nsubprojects { dependencies { api 'x:shared:1' } }";
    const lib = "dependencies { api libs.guice; compileOnly 'no:no:1' }";
    const { moduleOf } = buildsIn(build(app, root, { ...CATALOG, 'lib/build.gradle': lib }));
    const { declared, isComplete } = moduleOf(MAIN).dependencies();
    expect(
      declared.map(({ artifact, version = '?', isTestOnly }) => `${artifact} ${version}${isTestOnly ? ' test' : ''}`),
    ).toEqual(['shared 1', 'plain ?', 'mapped 2', 'web 3.2.0', 'guice 7', 'junit ? test']);
    expect(isComplete).toBe(true);
    expect(moduleOf(MAIN).modulesUsed()).toEqual([moduleOf('lib/A.java')]);
  });

  test.each([
    "dependencies { implementation fileTree('libs') }",
    'dependencies { implementation versions.spring }',
    "dependencies { if (cloud) { implementation 'a:b:1' } }",
    "plugins { id 'corp.java' }",
  ])('are incomplete with %s', (script) => {
    expect(buildsIn(build(script)).moduleOf(MAIN).dependencies().isComplete).toBe(false);
  });
});

test.each([
  ['src/main/java/A.java', 'main'],
  ['code/A.java', 'main'],
  ['src/jmh/java/A.java', 'main'],
  ['src/testFixtures/java/A.java', 'test'],
  ['checks/A.java', 'test'],
  ['smoke/A.java', 'test'],
  ['src/integrationTest/resources/A.java', 'resource'],
  ['samples/A.java', 'resource'],
])('%s is %s', (file, kind) => {
  const script = `sourceSets {
    main { java { srcDirs = ['code'] } }
    test.java.srcDir 'checks'
    create("smokeTest") { java.setSrcDirs(listOf("smoke")) }
  }
  sourceSets["test"].resources.srcDir("$projectDir/samples")`;
  expect(buildsIn(build(script)).kindOf(`app/${file}`)).toBe(kind);
});

test.each<[Tree, string | undefined]>([
  [build('', "allprojects { tasks.withType(JavaCompile) { options.encoding = 'GBK' } }"), 'GBK'],
  [build("javadoc.options.encoding = 'GBK'"), undefined],
  [build('', '', { 'gradle.properties': 'org.gradle.jvmargs=-Xmx1g -Dfile.encoding=Big5' }), 'Big5'],
])('the encoding of %j is %s', (tree, encoding) => {
  expect(buildsIn(tree).moduleOf(MAIN).encoding()).toBe(encoding);
});
