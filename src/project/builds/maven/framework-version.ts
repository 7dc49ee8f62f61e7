// Finds the version of a framework in a Maven module, in the order in which Maven lets one place override another.
import {
  BOOT_GROUP,
  type Framework,
  type Library,
  listVersionsBroughtBy,
  mainLibraryOf,
  nameOfLibrary,
} from '../frameworks';
import type { Dependency } from '../java-module';
import { findManagedEntry } from './dependencies';
import type { EffectivePom } from './effective-pom';
import { activationOf, profilesOf } from './profiles';
import { select, textAt, type XmlElement } from './xml';

/** The project's own POM with these coordinates. */
export type BomFinder = (bom: Library, importer: EffectivePom) => EffectivePom | undefined;

const BOOT_PROPERTIES = ['spring-boot.version', 'spring.boot.version', 'springboot.version'];

/** With the versions under each profile that the machine may switch on. Empty where the POMs do not tell. */
export function findFrameworkVersions(
  pom: EffectivePom,
  framework: Framework,
  dependencies: Dependency[],
  findBom: BomFinder,
): string[] {
  const byMachine = pom.lineage.projects
    .flatMap(profilesOf)
    .filter((profile) => activationOf(profile, pom.invocation) === 'by-machine')
    .filter((profile) => ['properties', 'dependencyManagement'].some((name) => select(profile, name).length > 0));
  const variants = [pom, ...byMachine.map((profile) => pom.withProfiles([profile]))];
  const deciding = variants.flatMap((variant) => findDecidingLibraries(variant, framework, dependencies, findBom));
  return listVersionsBroughtBy(deciding, framework);
}

function findDecidingLibraries(
  pom: EffectivePom,
  framework: Framework,
  dependencies: Dependency[],
  findBom: BomFinder,
): Library[] {
  const listVersionedIn = (libraries: Library[]): Library[] =>
    libraries.filter((library) => library.version && framework.isBroughtBy(library));
  const direct = listVersionedIn(
    pom
      .all('dependencies', 'dependency')
      .filter((entry) => textAt(entry, 'scope') !== 'test')
      .map((entry) => readLibrary(pom, entry)),
  );
  const decisive =
    direct.find((library) => nameOfLibrary(library) === framework.mainLibrary) ??
    findManagingLibrary(pom, framework, findBom, new Set());
  if (decisive) return [decisive];

  const throughModules = listVersionedIn(dependencies.filter(({ isTestOnly }) => !isTestOnly));
  const libraries = [...direct, ...throughModules];
  return libraries.length > 0 ? libraries : listVersionedIn(guessBootBehindRemotePoms(pom));
}

/** An entry for the library itself wins over a BOM, an earlier BOM over a later one, and those over a remote parent. */
function findManagingLibrary(
  pom: EffectivePom,
  framework: Framework,
  findBom: BomFinder,
  visited: Set<EffectivePom>,
): Library | undefined {
  visited.add(pom);
  const managed = findManagedEntry(pom, mainLibraryOf(framework, ''));
  if (managed && textAt(managed, 'version')) return readLibrary(pom, managed);

  const imports = pom
    .all('dependencyManagement', 'dependencies', 'dependency')
    .filter((entry) => textAt(entry, 'scope') === 'import');
  for (const bom of imports.map((entry) => readLibrary(pom, entry))) {
    const own = findBom(bom, pom);
    const found = own && !visited.has(own) ? findManagingLibrary(own, framework, findBom, visited) : undefined;
    if (found) return found;
    if (framework.isBroughtBy(bom)) return bom;
  }

  const { group = '', artifact = '', version } = pom.lineage.remoteParent ?? {};
  const parent = { group, artifact, version: version && pom.expand(version) };
  // Only a child of Spring Boot's POM can override its properties. One that imports it cannot.
  const property = group === BOOT_GROUP ? framework.overridingProperty?.(parent.version ?? '') : undefined;
  const overridden = property && pom.property(property);
  if (overridden) return mainLibraryOf(framework, overridden);
  return framework.isBroughtBy(parent) ? parent : undefined;
}

/**
 * A company's parent or BOM often brings Spring Boot, and the project only repeats its version:
 *
 *     <spring-boot.version>3.3.4</spring-boot.version>
 */
function guessBootBehindRemotePoms(pom: EffectivePom): Library[] {
  const plugin = 'spring-boot-maven-plugin';
  const pluginVersion = (pom.declaredPlugin(plugin) ?? pom.managedPlugin(plugin))?.version;
  const versions = [pluginVersion && pom.expand(pluginVersion), ...BOOT_PROPERTIES.map((name) => pom.property(name))];
  return versions.map((version) => ({ group: BOOT_GROUP, artifact: 'spring-boot', version }));
}

const readLibrary = (pom: EffectivePom, entry: XmlElement): Library => ({
  group: pom.valueAt(entry, 'groupId') ?? '',
  artifact: pom.valueAt(entry, 'artifactId') ?? '',
  version: pom.valueAt(entry, 'version'),
});
