// Works out what Maven's compiler plugin passes to javac.
import { agreed, DROPPED, KEPT, type ParameterNames, unknownFor } from '../java-module';
import { isBefore } from '../versions';
import type { EffectivePom } from './effective-pom';
import { mergeConfigurables, mergePlugins, type Plugin } from './plugins';
import { activationOf, idOf, profilesOf } from './profiles';
import { select, textAt, type XmlElement } from './xml';

export type Goal = 'compile' | 'testCompile';

const COMPILER = 'maven-compiler-plugin';
/** The first version that knows `<parameters>`. */
const KNOWS_PARAMETERS = '3.6.2';
/** They write class files of their own, whatever javac was told. */
const OTHER_COMPILERS = ['aspectj-maven-plugin', 'tycho-maven-plugin', 'takari-lifecycle-plugin'];

/** What the lifecycle of a jar binds without being asked. */
const BOUND: Plugin = {
  executions: [
    { id: 'default-compile', goals: ['compile'] },
    { id: 'default-testCompile', goals: ['testCompile'] },
  ],
};

function compilerOf(pom: EffectivePom): Plugin {
  return mergePlugins(pom.declaredPlugin(COMPILER) ?? pom.managedPlugin(COMPILER), BOUND) ?? BOUND;
}

/** One for each execution that writes class files. */
export function configurationsOf(pom: EffectivePom, goal: Goal): (XmlElement | undefined)[] {
  const compiler = compilerOf(pom);
  return compiler.executions
    .filter(({ goals, phase }) => goals.includes(goal) && phase !== 'none' && phase !== '')
    .map((execution) => mergeConfigurables(execution, compiler).configuration)
    .filter((configuration) => pom.valueAt(configuration, 'proc') !== 'only');
}

/** The answer for a plain `mvn`, unless a profile that someone may have active gives another. */
export function parameterNamesOf(pom: EffectivePom, goal: Goal): ParameterNames {
  const plain = underProfiles(pom, goal);
  if (plain.state === 'unknown') return plain;
  for (const profile of pom.lineage.projects.flatMap(profilesOf)) {
    const activation = activationOf(profile, pom.invocation);
    // A flag that must be asked for is not there, but one that a release profile takes away is not safe.
    const matters = activation === 'by-machine' || (activation === 'on-request' && plain.state === 'kept');
    if (matters && underProfiles(pom.withProfiles([profile]), goal).state !== plain.state) {
      return unknownFor(`whether the Maven profile ${idOf(profile)} is active`);
    }
  }
  return plain;
}

/** Maven passes `-g` unless a POM says otherwise. One profile that does, as for a release, is enough. */
export function writesDebugNames(pom: EffectivePom, goal: Goal): boolean {
  const profiles = pom.lineage.projects
    .flatMap(profilesOf)
    .filter((profile) => activationOf(profile, pom.invocation) !== 'disabled');
  return [pom, ...profiles.map((profile) => pom.withProfiles([profile]))].every(
    (variant) =>
      !OTHER_COMPILERS.some((artifact) => variant.declaredPlugin(artifact)) &&
      configurationsOf(variant, goal).every((configuration) => passesDebugVariables(variant, goal, configuration)),
  );
}

function passesDebugVariables(pom: EffectivePom, goal: Goal, configuration: XmlElement | undefined): boolean {
  const [debug = 'true', level = 'vars'] = ['debug', 'debuglevel'].map(
    (name) => pom.valueAt(configuration, name) ?? pom.property(`maven.compiler.${name}`),
  );
  const isLimited = argumentsOf(pom, goal, configuration).some((argument) => /-g:(?![\w,]*vars)/.test(argument));
  return debug.toLowerCase() === 'true' && /\b(vars|all)\b/.test(level) && !isLimited;
}

/** Whether the property would bring the flag, which a setting of the plugin or an old version of it prevents. */
export function heedsParametersProperty(pom: EffectivePom, goal: Goal): boolean {
  const isUnset = (configuration: XmlElement | undefined): boolean => !textAt(configuration, 'parameters');
  return (
    pom.property('maven.compiler.parameters') === undefined &&
    configurationsOf(pom, goal).every(isUnset) &&
    !isBefore(compilerVersion(pom) ?? '', KNOWS_PARAMETERS)
  );
}

function underProfiles(pom: EffectivePom, goal: Goal): ParameterNames {
  const other = OTHER_COMPILERS.find((artifact) => pom.declaredPlugin(artifact));
  if (other) return unknownFor(`${other}, which compiles in javac's place`);
  const answers = configurationsOf(pom, goal).map((configuration) => ofExecution(pom, goal, configuration));
  const answer = agreed(answers, `which execution of ${COMPILER}, if any, compiles the file`);
  if (answer.state !== 'dropped') return answer;
  const unread = pom.lineage.unread ?? (pom.declaredPlugin('tiles-maven-plugin') && 'the tiles of tiles-maven-plugin');
  return unread ? unknownFor(unread) : answer;
}

function ofExecution(pom: EffectivePom, goal: Goal, configuration: XmlElement | undefined): ParameterNames {
  const args = argumentsOf(pom, goal, configuration);
  if (args.includes('-parameters')) return KEPT;

  const setting = pom.valueAt(configuration, 'parameters') ?? pom.property('maven.compiler.parameters') ?? 'false';
  const isSet = setting.toLowerCase() === 'true';
  const version = compilerVersion(pom);
  if (isSet && !isBefore(version ?? '', KNOWS_PARAMETERS)) return KEPT;

  const undefinedProperty = [setting, ...args].find((value) => value.startsWith('${'));
  if (undefinedProperty) return unknownFor(`${undefinedProperty}, which the repository does not define`);
  const joined = args.find((argument) => argument.split(/\s+/).includes('-parameters'));
  if (joined) return unknownFor(`how javac takes "${joined}", which is passed as one argument`);
  if (!isSet) return DROPPED;
  const why = `The build uses ${COMPILER} ${version}, and versions before ${KNOWS_PARAMETERS} ignore its parameters setting.`;
  return { state: 'dropped', why };
}

/** Undefined where it goes by the user's Maven, which is then taken to be 3.9 or later. */
function compilerVersion(pom: EffectivePom): string | undefined {
  const { version } = compilerOf(pom);
  if (version) return pom.expand(version);
  const isOldMaven = isBefore(pom.invocation.mavenVersion ?? '', '3.9');
  const mayBePinned = pom.lineage.remoteParent !== undefined && !pom.lineage.leavesCompilerUnpinned;
  return isOldMaven && !mayBePinned ? '3.1' : undefined;
}

function argumentsOf(pom: EffectivePom, goal: Goal, configuration: XmlElement | undefined): string[] {
  const either = (name: string, forTests: string): XmlElement | undefined =>
    (goal === 'testCompile' ? select(configuration, forTests)[0] : undefined) ?? select(configuration, name)[0];
  const single = textAt(either('compilerArgument', 'testCompilerArgument')) ?? [];
  const named = select(either('compilerArguments', 'testCompilerArguments'), '*').flatMap(({ name, text }) => [
    `-${name}`,
    text,
  ]);
  const [list] = select(configuration, 'compilerArgs');
  const listed = list?.text ? pom.expand(list.text).split(',') : select(list, '*').map(({ text }) => text);
  return [single, named, listed].flat().map((argument) => pom.expand(argument).trim());
}

export function encodingOf(pom: EffectivePom): string | undefined {
  const [configuration] = configurationsOf(pom, 'compile');
  const args = argumentsOf(pom, 'compile', configuration);
  return (
    (args.includes('-encoding') ? args[args.indexOf('-encoding') + 1] : undefined) ??
    pom.valueAt(configuration, 'encoding') ??
    pom.property('encoding') ??
    pom.property('project.build.sourceEncoding') ??
    pom.invocation.systemProperties.get('file.encoding')
  );
}
