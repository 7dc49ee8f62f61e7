// Finds the versions of a framework that a Gradle project's scripts name.
import { BOOT_GROUP, type Framework, listVersionsBroughtBy, mainLibraryOf } from '../frameworks';
import type { Dependency } from '../java-module';
import { isTestSourceSet } from '../layout';
import type { Configuration } from './configuration';
import { listVersionedLibraries } from './versioned-libraries';

/**
 * Which of several versions wins depends on plugins and on the libraries' own dependencies, so all of them count.
 * Empty where the scripts do not tell.
 */
export function findFrameworkVersions(
  configuration: Configuration,
  framework: Framework,
  dependencies: Dependency[],
): string[] {
  const { settings, catalog } = configuration;
  const variables = configuration.variables();
  const named = settings
    .filter(({ heads }) => heads.some((head) => /\bdependenc(ies|yManagement)\b|\bresolutionStrategy\b/.test(head)))
    .filter(({ text }) => !isTestSourceSet(/^\w*/.exec(text)?.[0] ?? ''))
    .flatMap(({ text }) => listVersionedLibraries(text, variables, catalog));
  const throughModules = dependencies.filter(({ version, isTestOnly }) => version && !isTestOnly);
  const libraries = [...named, ...throughModules, ...configuration.bootPlugins()];

  const boot = libraries.find(({ group }) => group === BOOT_GROUP);
  const property = boot && framework.overridingProperty?.(boot.version ?? '');
  const bringers = libraries.filter((library) => framework.isBroughtBy(library));
  if (!property || !variables.has(property)) return listVersionsBroughtBy(bringers, framework);

  // Only the dependency-management plugin heeds the property. Under Gradle's own platform() it may mean nothing.
  const isHeeded = configuration.appliesPlugin('io.spring.dependency-management');
  const others = bringers.filter(({ group }) => !isHeeded || group !== BOOT_GROUP);
  return listVersionsBroughtBy([mainLibraryOf(framework, variables.valueOf(property) ?? ''), ...others], framework);
}
