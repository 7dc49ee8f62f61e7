// Gathers all that configures one Gradle project: its script, those above it, and what they apply.
import { join } from 'node:path';
import { once } from '../../../model/collections';
import type { BuildFiles } from '../build-files';
import type { Library } from '../frameworks';
import type { AppliedScripts } from './applied-scripts';
import { type GradleProject, pathsDownTo, type Script } from './build';
import type { Catalog } from './catalog';
import { type Application, applicationOf, effectOf } from './plugins';
import { type Scoped, scopeOf, statementsFor } from './scope';
import { quoted } from './statements';
import { Variables } from './variables';
import { listBootPlugins } from './versioned-libraries';

export interface Setting extends Scoped {
  /** The script, for messages. */
  file: string;
  /** It applies a plugin that passes -parameters. */
  addsParameters?: boolean;
}

const BOOT_1 =
  /(spring-boot-gradle-plugin:|springBootVersion\s*=\s*["']|org\.springframework\.boot["') ]+version\W+)1\./;

export class Configuration {
  /** In the order in which Gradle runs them. */
  readonly settings: Setting[] = [];
  /** What else may configure the project, as noun phrases. */
  readonly unread: string[] = [];
  readonly catalog: Catalog;
  /** The script of the build's top project, for messages. It may not exist yet. */
  readonly rootScript: string;
  /** Also those that configure a project above, or the build's own class path. */
  private readonly statements: string[] = [];
  private readonly pluginIds = new Set<string>();
  private readonly visited = new Set<string>();
  /** The version of Spring Boot is often named apart from the place that applies its plugin. */
  private bootVersion?: string;

  constructor(
    private readonly wanted: GradleProject,
    private readonly scripts: AppliedScripts,
    private readonly files: BuildFiles,
  ) {
    const { build } = wanted;
    this.catalog = scripts.catalogOf(build);
    this.rootScript = files.nameOf(build.scriptIn(build.directory)?.path ?? join(build.directory, 'build.gradle'));
    if (build.mayHideScript(wanted)) this.unread.push('a build script that the settings rename');
    this.run(build.settings, build.project(''), true);
    for (const owner of pathsDownTo(wanted.path).map(build.project)) {
      this.run(build.scriptIn(owner.directory), owner, true);
    }
    const code = scripts.codeNamingFlag(build);
    if (code) this.unread.push(`whether a script calls ${files.nameOf(code)}`);
  }

  readonly variables = once((): Variables => {
    const projects = pathsDownTo(this.wanted.path).map(this.wanted.build.project);
    const propertyFiles = projects.flatMap(
      ({ directory }) => this.files.text(join(directory, 'gradle.properties')) ?? [],
    );
    return new Variables(this.statements, propertyFiles);
  });

  /** Spring Boot's plugin in each version that the build asks for, whether or not this project applies it. */
  readonly bootPlugins = once((): Library[] => {
    const { build } = this.wanted;
    const ofBuildLogic = build.pluginBuilds.flatMap((folder) => build.scriptIn(folder)?.statements ?? []);
    return listBootPlugins(
      [...this.statements, ...ofBuildLogic.map(({ text }) => text)],
      this.variables(),
      this.catalog,
    );
  });

  appliesPlugin(id: string): boolean {
    return this.pluginIds.has(id);
  }

  private run(script: Script | undefined, subject: GradleProject, isSureToRun: boolean): void {
    const key = `${script?.path} ${subject.path} ${isSureToRun}`;
    if (!script || this.visited.has(key)) return;
    this.visited.add(key);
    const file = this.files.nameOf(script.path);
    if (!script.statements) this.unread.push(`${file}, which could not be read`);

    for (const statement of statementsFor(script.statements ?? [], this.wanted)) {
      this.statements.push(statement.text);
      if (BOOT_1.test(statement.text)) this.bootVersion = '1';
      const scoped = scopeOf(statement, subject, this.wanted);
      if (!scoped) continue;
      const setting = { ...scoped, file, isCertain: isSureToRun && scoped.isCertain };
      const application = applicationOf(scoped, this.catalog);
      if (application) this.apply(application, setting);
      else this.add(setting);
    }
  }

  private apply(application: Application, setting: Setting): void {
    const { project, isCertain, text, file } = setting;
    const script = this.scriptOf(application, project);
    const effect = application.kind === 'plugin' && effectOf(application.id, application.version ?? this.bootVersion);
    if (application.kind === 'plugin' && project === this.wanted) this.pluginIds.add(application.id);
    if (script) this.run(script, project, isCertain);
    else if (effect === 'adds-parameters') this.add({ ...setting, addsParameters: true });
    // A plugin of a project above can configure this one too.
    else if (!effect) this.unread.push(`what ${quoted(text)} in ${file} applies`);
  }

  private scriptOf(application: Application, project: GradleProject): Script | undefined {
    if (application.kind === 'script') return this.scripts.at(application.location, project);
    return application.kind === 'plugin' ? this.scripts.pluginsOf(project.build).get(application.id)?.[0] : undefined;
  }

  private add(setting: Setting): void {
    if (setting.project === this.wanted) this.settings.push(setting);
  }
}
