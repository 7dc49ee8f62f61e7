// Answers for a project that Gradle builds, as far as its scripts tell without being run.
import { join, resolve } from 'node:path';
import { memoize, once } from '../../../model/collections';
import { relativePath } from '../../files/paths';
import type { BuildFiles } from '../build-files';
import type { ToolModule, SourceKind } from '../java-module';
import { isTestSourceSet, kindIn, type SourceRoot } from '../layout';
import { siblingsOf, withSiblings } from '../sibling-dependencies';
import { AppliedScripts } from './applied-scripts';
import { GradleBuild, type GradleProject, type ScriptReader, scriptReader } from './build';
import { encodingOf, parameterNamesOf } from './compiler';
import { Configuration } from './configuration';
import { ownDependencies } from './dependencies';
import { findFrameworkVersions } from './framework-version';
import { stringsIn } from './statements';

/** The words between `sourceSets` and a source set's name, in either language. */
const LOOKUP = /^(sourceSets|named|getByName|create|register|maybeCreate|val|SourceSet)$/;

/** The project whose folder is a directory. */
export function gradleModules(files: BuildFiles): (directory: string) => ToolModule | undefined {
  const read = scriptReader(files);
  const projectIn = gradleProjects(files, read);
  const scripts = new AppliedScripts(files, read);
  const configurationOf = memoize((project: GradleProject) => new Configuration(project, scripts, files));
  const dependenciesOf = memoize((project: GradleProject) => ownDependencies(project, configurationOf(project)));

  return (directory) => {
    const project = projectIn(directory);
    if (!project) return undefined;
    const roots = once(() => sourceRoots(directory, configurationOf(project)));
    const kindOf = (path: string): SourceKind => kindIn(directory, roots(), path);
    const namesIn = memoize((sourceSet: string) => parameterNamesOf(configurationOf(project), sourceSet));
    const dependencies = once(() => withSiblings(project, dependenciesOf));
    return {
      directory,
      parameterNames(path) {
        const [, sourceSet] = /^src\/([^/]+)\/java\//.exec(relativePath(directory, path)) ?? [];
        return namesIn(sourceSet ?? (kindOf(path) === 'test' ? 'test' : 'main'));
      },
      dependencies,
      versionsOf: (framework) => findFrameworkVersions(configurationOf(project), framework, dependencies().declared),
      foldersUsed: () => siblingsOf(project, dependenciesOf).map((sibling) => sibling.directory),
      encoding: once(() => encodingOf(configurationOf(project)) ?? daemonEncoding(files, project.build)),
      kindOf,
    };
  };
}

function gradleProjects(files: BuildFiles, read: ScriptReader): (directory: string) => GradleProject | undefined {
  const settingsIn = memoize((directory: string) => read(join(directory, 'settings.gradle')));
  const hasScript = memoize((directory: string) => read(join(directory, 'build.gradle')) !== undefined);
  const buildIn = memoize((directory: string) => new GradleBuild(directory, settingsIn(directory), read));
  const hasSources = (directory: string): boolean =>
    ['src/main', 'src/test'].some((name) => files.hasFolder(join(directory, name)));

  return (directory) => {
    const folders = files.foldersFrom(directory);
    const top = folders.find(settingsIn) ?? folders.findLast(hasScript);
    if (top === undefined) return undefined;
    const build = buildIn(top);
    const named = build.namedProjectIn(directory);
    if (named) return named;
    const isPluginBuild = build.pluginBuilds.some((folder) => folders.includes(folder));
    if (build.isOpen && !isPluginBuild) {
      const isProject = build.scriptIn(directory) || (build.settings && hasSources(directory));
      return isProject ? build.presumedProjectIn(directory) : undefined;
    }
    // A script that the settings above do not include is a build of its own.
    return hasScript(directory) ? buildIn(directory).project('') : undefined;
  };
}

function sourceRoots(directory: string, { settings }: Configuration): SourceRoot[] {
  const declared = settings.flatMap(({ heads, text }): SourceRoot[] => {
    const [before = '', folders] = text.split(/\b(?:srcDirs?|setSrcDirs)\b/);
    const words: string[] = [...heads, before].join(' ').match(/\w+/g) ?? [];
    const start = words.indexOf('sourceSets');
    const sourceSet = words.slice(start).find((word) => !LOOKUP.test(word));
    if (folders === undefined || start < 0 || !sourceSet) return [];
    const kind = words.includes('resources') ? 'resource' : isTestSourceSet(sourceSet) ? 'test' : 'main';
    return stringsIn(folders).map((folder) => ({
      kind,
      directory: resolve(directory, folder.replace(/^\$\{?projectDir\}?/, '.')),
    }));
  });
  return [
    { kind: 'main', directory: join(directory, 'src/main/java') },
    { kind: 'test', directory: join(directory, 'src/test/java') },
    ...declared,
  ];
}

/** Without an encoding of its own, javac reads in that of Gradle's JVM. */
function daemonEncoding(files: BuildFiles, { directory }: GradleBuild): string | undefined {
  const properties = files.text(join(directory, 'gradle.properties')) ?? '';
  return /^org\.gradle\.jvmargs\b.*-Dfile\.encoding\\?=([\w.-]+)/m.exec(properties)?.[1];
}
