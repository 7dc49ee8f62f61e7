import { describe, expect, test } from 'vitest';
import { migrate, type Options } from '../../../src';
import { BEAN_CHOICES, programOf, springPom } from '../../support/bean-choices';
import { scratch, type Tree } from '../../support/files';
import {
  AGGREGATES,
  compiler,
  configuration,
  coordinates,
  parent,
  pom,
  properties,
  tag,
} from '../../support/maven-cases';

const choice = (wanted: string) => programOf(BEAN_CHOICES.find(({ name }) => name === wanted)!);
const TWO_BEANS = choice('two_classes');
const under = (folder: string, tree: Tree) =>
  Object.fromEntries(Object.entries(tree).map(([file, text]) => [`${folder}/${file}`, text]));

async function reasonsIn(tree: Tree, options: Options = {}) {
  const { findings } = await migrate({ cwd: scratch(tree), ...options });
  return findings.map(({ reason }) => reason).sort();
}

describe('without parameter names', () => {
  test.each(BEAN_CHOICES)('$name: the field stays only if its name decides', async (entry) => {
    const reasons = await reasonsIn({ 'pom.xml': springPom('6.2.11'), ...programOf(entry) });
    expect(reasons).toEqual([entry.decides ? 'parameter-names-dropped' : 'moved']);
  });

  test.each([
    ['a test', 'src/test/java/T.java', 'import one_class.Main; class T { @Bean Main.Store fake() { return null; } }'],
    ['Kotlin', 'src/main/kotlin/C.kt', 'import one_class.Main\nclass C { @Bean fun spare() = Main.Disk() }'],
  ])('a second bean in %s counts', async (_, file, text) => {
    const tree = { 'pom.xml': springPom('6.2.11'), ...choice('one_class'), [file]: text };
    expect(await reasonsIn(tree)).toEqual(['parameter-names-dropped']);
  });
});

describe('debug information', () => {
  const MOVES = ['moved', 'parameter-names-from-debug'];
  const STAYS = ['parameter-names-dropped'];
  const gradle = (line: string) => ({
    'build.gradle': `dependencies { implementation 'org.springframework:spring-context:5.3.39' }\n${line}`,
  });
  test.each<[string, Tree, string[]]>([
    ['Spring 5', { 'pom.xml': springPom('5.3.39') }, MOVES],
    ['Spring 6.0', { 'pom.xml': springPom('6.0.12') }, MOVES],
    ['a remote parent', { 'pom.xml': springPom('5.3.39', parent('corp:parent:7')) }, MOVES],
    ['Gradle', gradle('compileTestJava.options.debug = false\njib { debug = false }'), MOVES],
    ['Spring 6.1', { 'pom.xml': springPom('6.1.0') }, STAYS],
    ['an unknown Spring', { 'pom.xml': pom('a:a:1') }, STAYS],
    ['Maven without it', { 'pom.xml': springPom('5.3.39', properties({ 'maven.compiler.debug': 'false' })) }, STAYS],
    ['Gradle without it', gradle('tasks.withType(JavaCompile) { options.debug = false }'), STAYS],
    ['Gradle with lines only', gradle("compileJava { options.debugOptions.debugLevel = 'source,lines' }"), STAYS],
  ])('under %s', async (_, build, reasons) => {
    expect(await reasonsIn({ ...build, ...under('src/main/java', TWO_BEANS) })).toEqual(reasons);
  });

  test('is not relied on after --parameter-names dropped', async () => {
    const tree = { 'pom.xml': springPom('5.3.39'), ...TWO_BEANS };
    expect(await reasonsIn(tree, { parameterNames: 'dropped' })).toEqual(STAYS);
  });

  test('is not relied on in a library that a module with a later Spring uses', async () => {
    const uses = ['a:a:1', 'org.springframework:spring-beans:6.2.11'].map((name) =>
      tag('dependency', coordinates(name)),
    );
    const tree = {
      'pom.xml': pom('a:top:1', AGGREGATES, tag('modules', tag('module', 'library'), tag('module', 'app'))),
      'app/pom.xml': pom('a:app:1', tag('dependencies', ...uses)),
      ...under('library', { 'pom.xml': springPom('5.3.39'), ...TWO_BEANS }),
    };
    expect(await reasonsIn(tree)).toEqual(STAYS);
  });
});

describe('the remedy', () => {
  const service = (...fields: string[]) => ({
    'src/main/java/Service.java': `import org.springframework.beans.factory.annotation.Autowired;
class Service {\n${fields.map((field, index) => `    @Autowired ${field} task${index};\n`).join('')}}\n`,
  });
  const PLAIN = 'Runnable';
  const STATIC = 'static Runnable';
  const remedyIn = async (tree: Tree, options: Options = {}) =>
    (await migrate({ cwd: scratch(tree), ...options })).remedy;

  test.each<[string, Tree, string]>([
    [
      'a POM',
      { 'pom.xml': pom('a:a:1') },
      'Add this line to the properties of pom.xml: <maven.compiler.parameters>true</maven.compiler.parameters>',
    ],
    [
      'a POM that would override that line',
      { 'pom.xml': pom('a:a:1', compiler(configuration(tag('parameters', 'false')))) },
      'Have the build pass this flag to javac: -parameters',
    ],
    [
      'a remote parent',
      { 'pom.xml': pom('a:a:1', parent('corp:parent:7')) },
      'If javap -v shows MethodParameters in your classes, pass --parameter-names kept',
    ],
  ])('for %s', async (_, build, advice) => {
    expect(await remedyIn({ ...build, ...service(PLAIN, PLAIN, STATIC) })).toEqual({ fields: 2, stayed: 3, advice });
  });

  test.each(['build.gradle', 'build.gradle.kts'])('for %s moves the fields when it is followed', async (script) => {
    const tree = { [script]: 'plugins { id("java") }\n', ...service(PLAIN) };
    const [, file, line] = /^Add this line to (\S+): (.*)/.exec((await remedyIn(tree))!.advice)!;
    expect(await reasonsIn({ ...tree, [file]: tree[file] + line })).toEqual(['moved']);
  });

  test('for an unknown annotation moves the fields when it is followed', async () => {
    const tree = service('@com.acme.Audited Runnable');
    expect((await remedyIn(tree, { parameterNames: 'kept' }))?.advice).toMatch(/--travel Audited; .* --stay Audited$/);
    for (const key of ['travel', 'stay'])
      expect(await reasonsIn(tree, { parameterNames: 'kept', [key]: ['Audited'] })).toEqual(['moved']);
  });

  test('for an unknown container moves the fields when it is followed', async () => {
    const page = 'class Page extends org.apache.wicket.Page { @javax.inject.Inject Runnable task; }';
    const wicket = tag('dependencies', tag('dependency', coordinates('org.apache.wicket:wicket-core:9.0.0')));
    const tree = { 'pom.xml': pom('a:a:1', wicket), 'src/main/java/Page.java': page };
    const [, profiles] = /--profile (.*)/.exec((await remedyIn(tree))!.advice)!;
    expect(await reasonsIn(tree, { profile: profiles.split(',') })).toEqual(['moved']);
  });

  test('is not named where it would move half of the fields or fewer', async () => {
    const build = { 'pom.xml': pom('a:a:1') };
    expect(await remedyIn({ ...build, ...service(PLAIN, STATIC) })).toBeUndefined();
    // The annotation is the first reason, and the parameter's name the second.
    expect(await remedyIn({ ...build, ...service('@com.acme.Audited Runnable') })).toBeUndefined();
  });
});
