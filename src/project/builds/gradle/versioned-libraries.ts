// Reads the libraries and plugins to which a Gradle statement gives a version.
import { BOOT_GROUP, type Library } from '../frameworks';
import type { Catalog } from './catalog';
import type { Variables } from './variables';

/** `"org.springframework:spring-context:${property("springVersion")}"`, or the same joined with `+`. */
const COORDINATES = /["']([\w.-]+):([\w.-]+):(?:["']\s*\+\s*([\w.]+)|((?:\$\{[^}]*\}|[^"':@])+))/g;
const NAMED_COORDINATES =
  /\bgroup\s*[:=]\s*["']([\w.-]+)["']\s*,\s*name\s*[:=]\s*["']([\w.-]+)["']\s*,\s*version\s*[:=]\s*("[^"]*"|'[^']*'|[\w.]+)/g;
const BOOT_PLUGIN_REQUEST = /["']org\.springframework\.boot["'][\s).]*version[\s(]*("[^"]*"|'[^']*'|[\w.]+)/;
const BOOT_PLUGIN_ARTIFACT = /^(spring-boot-gradle-plugin|org\.springframework\.boot\.gradle\.plugin)$/;

/** A build has one version of a plugin, wherever it names it: in `plugins`, `pluginManagement` or `buildscript`. */
export function listBootPlugins(statements: string[], variables: Variables, catalog: Catalog): Library[] {
  const pluginIn = (version: string | undefined): Library => ({
    group: BOOT_GROUP,
    artifact: 'spring-boot-gradle-plugin',
    version,
  });
  return statements.flatMap((text) => {
    const [, version] = BOOT_PLUGIN_REQUEST.exec(text) ?? [];
    if (version) return [pluginIn(variables.evaluate(version))];
    const [, accessor] = /\blibs\.plugins\.([\w.]+?)(?:\.get\(|[^\w.]|$)/.exec(text) ?? [];
    const request = accessor ? catalog.plugin(accessor) : undefined;
    if (request?.id === BOOT_GROUP && request.version) return [pluginIn(request.version)];
    return listVersionedLibraries(text, variables, catalog).filter(({ artifact }) =>
      BOOT_PLUGIN_ARTIFACT.test(artifact),
    );
  });
}

/** Those that a statement gives a version. It is absent from one whose version is computed. */
export function listVersionedLibraries(text: string, variables: Variables, catalog: Catalog): Library[] {
  const evaluate = (expression: string): string | undefined => {
    const [, alias] = /\blibs\.versions\.([\w.]+?)\.get\(\)/.exec(expression) ?? [];
    return alias ? catalog.version(alias) : variables.evaluate(expression);
  };
  const joined = [...text.matchAll(COORDINATES)].map(([, group = '', artifact = '', variable, written = '']) => ({
    group,
    artifact,
    version: evaluate(variable ?? `"${written}"`),
  }));
  const named = [...text.matchAll(NAMED_COORDINATES)].map(([, group = '', artifact = '', version = '']) => ({
    group,
    artifact,
    version: evaluate(version),
  }));
  const catalogued = [...text.matchAll(/\blibs\.([\w.]+?)(?:\.get\(|[^\w.]|$)/g)]
    .flatMap(([, accessor = '']) => catalog.libraries(accessor) ?? [])
    .filter(({ version }) => version);
  return [...joined, ...named, ...catalogued];
}
