// Maven builds whose answer is certain. npm test asks the tool, and test:jvm asks Maven and javap too.
import type { Tree } from './files';

export const tag = (name: string, ...content: string[]) => `<${name}>${content.join('')}</${name.split(' ')[0]}>`;
export const coordinates = (name: string) => {
  const [group, artifact, version] = name.split(':');
  return tag('groupId', group) + tag('artifactId', artifact) + (version ? tag('version', version) : '');
};
export const pom = (name: string, ...content: string[]) =>
  tag('project xmlns="http://maven.apache.org/POM/4.0.0"', tag('modelVersion', '4.0.0'), coordinates(name), ...content);
export const parent = (name: string, ...content: string[]) => tag('parent', coordinates(name), ...content);
export const properties = (values: Record<string, string>) =>
  tag('properties', ...Object.entries(values).map(([name, value]) => tag(name, value)));
const plugin = (...content: string[]) =>
  tag('plugins', tag('plugin', tag('artifactId', 'maven-compiler-plugin'), ...content));
export const compiler = (...content: string[]) => tag('build', plugin(...content));
const managed = (...content: string[]) => tag('build', tag('pluginManagement', plugin(...content)));
export const configuration = (...content: string[]) => tag('configuration', ...content);
export const args = (...values: string[]) =>
  configuration(tag('compilerArgs', ...values.map((value) => tag('arg', value))));
const execution = (id: string, ...content: string[]) => tag('execution', tag('id', id), ...content);
const executions = (...content: string[]) => tag('executions', ...content);
export const profile = (id: string, activation: string, ...content: string[]) =>
  tag('profile', tag('id', id), tag('activation', activation), ...content);
export const profiles = (...content: string[]) => tag('profiles', ...content);

export const ON = configuration(tag('parameters', 'true'));
const OFF = configuration(tag('parameters', 'false'));
export const PROPERTY = properties({ 'maven.compiler.parameters': 'true' });
export const FLAG = args('-parameters');
export const AGGREGATES = tag('packaging', 'pom');
/** What the JDK and the setting need, whichever Maven runs. */
const MODERN =
  properties({ 'maven.compiler.source': '8', 'maven.compiler.target': '8' }) + managed(tag('version', '3.13.0'));
const NOT_INHERITED = tag('inherited', 'false');
const BY_DEFAULT = tag('activeByDefault', 'true');
const whenProperty = (name: string, value = '') => tag('property', tag('name', name), value && tag('value', value));

interface MavenCase {
  name: string;
  main: boolean;
  /** The answer for test code, where it differs. */
  test?: boolean;
  /** The classes lack the names of variables as debug information. */
  lacksDebugNames?: boolean;
  parent?: string;
  child?: string;
  /** The child's relativePath. */
  path?: string;
  /** The POM above the child is not the parent that it names. */
  isStranger?: boolean;
  encoding?: BufferEncoding;
}

export const MAVEN_CASES: MavenCase[] = [
  { name: 'nothing', main: false },
  { name: 'the property', child: PROPERTY, main: true },
  { name: "the parent's property", parent: PROPERTY, main: true },
  {
    name: 'the property switched off',
    parent: PROPERTY,
    child: properties({ 'maven.compiler.parameters': 'false' }),
    main: false,
  },
  { name: 'the setting', child: compiler(ON), main: true },
  { name: "the parent's setting over the child's property", parent: compiler(OFF), child: PROPERTY, main: false },
  { name: 'an empty setting', parent: compiler(ON), child: compiler(configuration('<parameters/>')), main: true },
  {
    name: "a setting by the child's property",
    parent: properties({ p: 'false' }) + compiler(configuration(tag('parameters', '${p}'))),
    child: properties({ p: '${q}', q: 'true' }),
    main: true,
  },
  {
    name: 'a setting by maven.config',
    child: properties({ configured: 'false' }) + compiler(configuration(tag('parameters', '${configured}'))),
    main: true,
  },
  { name: 'an argument', parent: compiler(args('-g', '-parameters')), main: true },
  { name: 'an argument beside a setting that is off', parent: compiler(FLAG), child: compiler(OFF), main: true },
  { name: 'a single argument', child: compiler(configuration(tag('compilerArgument', '-parameters'))), main: true },
  { name: 'a map of arguments', child: compiler(configuration(tag('compilerArguments', '<parameters/>'))), main: true },
  {
    name: 'arguments replaced',
    parent: compiler(args('-g', '-parameters')),
    child: compiler(args('-Xlint')),
    main: false,
  },
  {
    name: 'arguments under another name',
    parent: compiler(FLAG),
    child: compiler(configuration(tag('compilerArgs', tag('compilerArg', '-Xlint')))),
    main: true,
  },
  {
    name: 'arguments that the child appends',
    parent: compiler(FLAG),
    child: compiler(configuration(tag('compilerArgs combine.children="append"', tag('arg', '-Xlint')))),
    main: true,
  },
  {
    name: 'arguments that the parent has appended to',
    parent: compiler(configuration(tag('compilerArgs combine.children="append"', tag('arg', '-parameters')))),
    child: compiler(args('-Xlint')),
    main: true,
  },
  {
    name: 'a configuration overridden',
    parent: compiler(ON),
    child: compiler('<configuration combine.self="override"/>'),
    main: false,
  },
  { name: 'a plugin that is not inherited', parent: compiler(NOT_INHERITED, ON), main: false },
  {
    name: 'an execution that is not inherited',
    parent: compiler(executions(execution('default-compile', NOT_INHERITED, ON))),
    main: false,
  },
  {
    name: 'an inherited execution of a plugin that is not',
    parent: compiler(NOT_INHERITED, executions(execution('default-compile', tag('inherited', 'true'), ON))),
    main: true,
    test: false,
  },
  { name: 'a managed setting', parent: managed(ON), main: true },
  { name: "the parent's plugin over the child's management", parent: compiler(OFF), child: managed(ON), main: false },
  {
    name: "the parent's execution over the child's plugin",
    parent: managed(executions(execution('default-compile', OFF))),
    child: compiler(ON),
    main: false,
    test: true,
  },
  {
    name: 'an argument for tests',
    child: compiler(configuration(tag('testCompilerArgument', '-parameters'))),
    main: false,
    test: true,
  },
  {
    name: 'an execution in place of the default one',
    child: compiler(
      executions(
        execution('default-compile', tag('phase', 'none')),
        execution('java', tag('phase', 'compile'), tag('goals', tag('goal', 'compile')), ON),
      ),
    ),
    main: true,
    test: false,
  },
  {
    name: 'the last plugin without the setting',
    parent: managed(tag('version', '3.6.1')),
    child: PROPERTY,
    main: false,
  },
  {
    name: 'the first plugin with it',
    child: properties({ v: '3.6.2' }) + compiler(tag('version', '${v}'), ON),
    main: true,
  },
  { name: 'an argument to an old plugin', child: compiler(tag('version', '3.6.1'), FLAG), main: true },
  { name: 'a profile on request', child: profiles(profile('extra', '', PROPERTY)), main: false },
  { name: 'a default profile', parent: profiles(profile('usual', BY_DEFAULT, compiler(ON))), main: true },
  {
    name: 'a default profile that another displaces',
    child: profiles(profile('usual', BY_DEFAULT, PROPERTY), profile('other', whenProperty('!absent'))),
    main: false,
  },
  {
    name: 'a profile for every JDK',
    child: profiles(profile('jdk', tag('jdk', '[1.8,)'), compiler(FLAG))),
    main: true,
  },
  {
    name: 'a profile by a property of maven.config',
    child: profiles(profile('by', whenProperty('configured', 'true'), PROPERTY)),
    main: true,
  },
  { name: 'a profile that maven.config names', child: profiles(profile('named', '', PROPERTY)), main: true },
  { name: 'a parent by the name of its file', parent: PROPERTY, path: '../pom.xml', main: true },
  { name: 'an aggregator that is not the parent', parent: PROPERTY, isStranger: true, child: MODERN, main: false },
  { name: 'POMs in UTF-16', parent: PROPERTY, encoding: 'utf16le', main: true },
  {
    name: 'debug information off',
    parent: properties({ 'maven.compiler.debug': 'false' }),
    main: false,
    lacksDebugNames: true,
  },
  {
    name: 'debug information of lines',
    child: compiler(configuration(tag('debuglevel', 'lines,source'))),
    main: false,
    lacksDebugNames: true,
  },
  {
    name: 'debug information of variables',
    child: compiler(configuration(tag('debuglevel', 'lines,vars'))),
    main: false,
  },
  {
    name: 'the flag without debug information',
    child: PROPERTY + compiler(configuration(tag('debug', 'false'))),
    main: true,
    lacksDebugNames: true,
  },
];

export const MAIN_FILE = 'src/main/java/Main.java';
export const TEST_FILE = 'src/test/java/MainTest.java';

/** The module of the case with this index. */
export const moduleOfCase = (index: number) => `case${index}/m`;

/** All cases as one build. */
export function mavenReactor(): Tree {
  const tree: Tree = { '.mvn/maven.config': '-Dconfigured=true\n-Pnamed\n' };
  MAVEN_CASES.forEach(({ parent: inParent = '', child = '', path, isStranger, encoding }, index) => {
    const encoded = (text: string) => (encoding ? Buffer.from(`\ufeff${text}`, encoding) : text);
    const own = `cases:parent${index}:1`;
    const reference = parent(isStranger ? 'org.sonatype.oss:oss-parent:9' : own, path ? tag('relativePath', path) : '');
    const module = moduleOfCase(index);
    tree[`case${index}/pom.xml`] = encoded(
      pom(own, parent('cases:top:1'), AGGREGATES, tag('modules', tag('module', 'm')), inParent),
    );
    tree[`${module}/pom.xml`] = encoded(pom(`cases:child${index}:1`, reference, child));
    tree[`${module}/${MAIN_FILE}`] = 'class Main { void set(int value) {} }';
    tree[`${module}/${TEST_FILE}`] = 'class MainTest { void set(int value) {} }';
  });
  tree['pom.xml'] = pom(
    'cases:top:1',
    AGGREGATES,
    tag('modules', ...MAVEN_CASES.map((_, index) => tag('module', `case${index}`))),
    MODERN,
  );
  return tree;
}
