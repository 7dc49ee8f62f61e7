// Answers for a project that Gradle builds, as far as its scripts tell without being run.
import { dirname, join } from 'node:path';
import { memoize, once } from '../../../model/collections';
import type { BuildFiles } from '../build-files';
import { agreed, type ToolModule } from '../java-module';
import { kindIn } from '../layout';
import { siblingsOf, withSiblings } from '../sibling-dependencies';
import { AppliedScripts } from './applied-scripts';
import { GradleBuild, type GradleProject, type ScriptReader, scriptReader } from './build';
import { encodingOf, parameterNamesOf, writesDebugNames } from './compiler';
import { Configuration } from './configuration';
import { ownDependencies } from './dependencies';
import { findFrameworkVersions } from './framework-version';
import { listCompileTasks, listSourceRoots, readSourceFolders } from './source-sets';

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
    const folders = once(() => readSourceFolders(directory, configurationOf(project)));
    const roots = once(() => listSourceRoots(directory, folders()));
    const tasksIn = memoize((folder: string) => listCompileTasks(directory, folders(), folder));
    const namesIn = memoize((folder: string) =>
      agreed(
        tasksIn(folder).map((task) => parameterNamesOf(configurationOf(project), task)),
        'which of the tasks that compile the file gives the class that runs',
      ),
    );
    const writesDebugNamesIn = memoize((folder: string) =>
      tasksIn(folder).every((task) => writesDebugNames(configurationOf(project), task)),
    );
    const dependencies = once(() => withSiblings(project, dependenciesOf));
    return {
      directory,
      parameterNames: (path) => namesIn(dirname(path)),
      writesDebugNames: (path) => writesDebugNamesIn(dirname(path)),
      dependencies,
      versionsOf: (framework) => findFrameworkVersions(configurationOf(project), framework, dependencies().declared),
      foldersUsed: () => siblingsOf(project, dependenciesOf).map((sibling) => sibling.directory),
      encoding: once(() => encodingOf(configurationOf(project)) ?? daemonEncoding(files, project.build)),
      kindOf: (path) => kindIn(directory, roots(), path),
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

/** Without an encoding of its own, javac reads in that of Gradle's JVM. */
function daemonEncoding(files: BuildFiles, { directory }: GradleBuild): string | undefined {
  const properties = files.text(join(directory, 'gradle.properties')) ?? '';
  return /^org\.gradle\.jvmargs\b.*-Dfile\.encoding\\?=([\w.-]+)/m.exec(properties)?.[1];
}
