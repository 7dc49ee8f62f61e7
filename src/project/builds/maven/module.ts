// Answers for a module that Maven builds.
import { dirname, join, resolve } from 'node:path';
import { memoize, once } from '../../../model/collections';
import type { BuildFiles } from '../build-files';
import { type ParameterNames, type ToolModule, type SourceKind, unknownFor } from '../java-module';
import { kindIn, type SourceRoot } from '../layout';
import { siblingsOf, withSiblings } from '../sibling-dependencies';
import {
  configurationsOf,
  encodingOf,
  type Goal,
  heedsParametersProperty,
  parameterNamesOf,
  writesDebugNames,
} from './compiler';
import { ownDependencies } from './dependencies';
import { EffectivePom } from './effective-pom';
import { type BomFinder, findFrameworkVersions } from './framework-version';
import { invocations } from './invocation';
import { profilesOf } from './profiles';
import { type Pom, Reactor } from './reactor';
import { select, textAt, type XmlElement } from './xml';

const HELPER_GOALS: Record<string, SourceKind> = {
  'add-source': 'main',
  'add-test-source': 'test',
};

/** The module whose POM is in a directory. */
export function mavenModules(files: BuildFiles): (directory: string) => ToolModule | undefined {
  const reactor = new Reactor(files);
  const invocationFor = invocations(files);
  const effective = memoize(
    (pom: Pom) => new EffectivePom(pom, reactor.lineageOf(pom), invocationFor(dirname(pom.path))),
  );
  const dependenciesOf = memoize((pom: Pom) => ownDependencies(effective(pom), reactor));
  const findBom: BomFinder = (bom, importer) => {
    const found = reactor.find(bom, importer.pom);
    return found && effective(found);
  };

  return (directory) => {
    const path = join(directory, 'pom.xml');
    if (!files.has(path)) return undefined;
    const pom = reactor.pomAt(path);
    if (!pom) return unreadModule(directory, `${files.nameOf(path)}, which cannot be read as a POM`);

    // The folders that it names are meant for its children, and one may be called like a module.
    const compilesNothing = textAt(pom.project, 'packaging') === 'pom';
    const roots = once(() => (compilesNothing ? [] : sourceRoots(effective(pom))));
    const kindOf = (file: string): SourceKind => kindIn(directory, roots(), file);
    const goalFor = (file: string): Goal => (kindOf(file) === 'test' ? 'testCompile' : 'compile');
    const namesUnder = memoize((goal: Goal): ParameterNames => {
      if (compilesNothing)
        return unknownFor(`which module compiles the file, since ${files.nameOf(path)} compiles nothing`);
      const names = parameterNamesOf(effective(pom), goal);
      return names.state === 'dropped' ? { ...names, remedy: describeRemedy(effective(pom), goal, files) } : names;
    });
    const writesDebugNamesUnder = memoize((goal: Goal) => !compilesNothing && writesDebugNames(effective(pom), goal));
    const dependencies = once(() => withSiblings(pom, dependenciesOf));
    return {
      directory,
      parameterNames: (file) => namesUnder(goalFor(file)),
      writesDebugNames: (file) => writesDebugNamesUnder(goalFor(file)),
      dependencies,
      versionsOf: (framework) => findFrameworkVersions(effective(pom), framework, dependencies().declared, findBom),
      foldersUsed: () => siblingsOf(pom, dependenciesOf).map((sibling) => dirname(sibling.path)),
      encoding: once(() => encodingOf(effective(pom))),
      kindOf,
    };
  };
}

function describeRemedy(pom: EffectivePom, goal: Goal, files: BuildFiles): string | undefined {
  if (!heedsParametersProperty(pom, goal)) return undefined;
  const line = '<maven.compiler.parameters>true</maven.compiler.parameters>';
  return `Add this line to the properties of ${files.nameOf(pom.lineage.topPath)}: ${line}`;
}

function unreadModule(directory: string, unread: string): ToolModule {
  return {
    directory,
    parameterNames: () => unknownFor(unread),
    dependencies: () => ({ declared: [], isComplete: false }),
    writesDebugNames: () => false,
    versionsOf: () => [],
    foldersUsed: () => [],
    encoding: () => undefined,
    kindOf: (path) => kindIn(directory, [], path),
  };
}

function sourceRoots(plain: EffectivePom): SourceRoot[] {
  // A folder that any profile compiles or copies is such a folder.
  const pom = plain.withProfiles(plain.lineage.projects.flatMap(profilesOf));
  const roots: SourceRoot[] = [];
  const add = (kind: SourceKind, written: (string | undefined)[]): void => {
    for (const folder of written) {
      if (folder)
        roots.push({ kind, directory: resolve(dirname(pom.pom.path), plain.expand(folder).replaceAll('\\', '/')) });
    }
  };
  const textsOf = (holder: XmlElement | undefined, list: string): string[] =>
    select(holder, list, '*').map(({ text }) => text);

  add('main', [plain.property('project.build.sourceDirectory')]);
  add('test', [plain.property('project.build.testSourceDirectory')]);
  for (const [kind, goal] of [
    ['main', 'compile'],
    ['test', 'testCompile'],
  ] as const) {
    add(
      kind,
      configurationsOf(pom, goal).flatMap((configuration) => textsOf(configuration, 'compileSourceRoots')),
    );
  }
  for (const { goals, configuration } of pom.declaredPlugin('build-helper-maven-plugin')?.executions ?? []) {
    for (const kind of goals.flatMap((goal) => HELPER_GOALS[goal] ?? [])) add(kind, textsOf(configuration, 'sources'));
  }
  const resources = [...pom.all('build', 'resources', '*'), ...pom.all('build', 'testResources', '*')];
  const wholeFolders = resources.filter((resource) => select(resource, 'includes').length === 0);
  add(
    'resource',
    wholeFolders.map((resource) => textAt(resource, 'directory')),
  );
  return roots;
}
