// Knows which libraries, BOMs and properties of a build tell the version of a framework.
import { isBefore } from './versions';

export interface Library {
  group: string;
  artifact: string;
  /** Absent where the project's files do not say. */
  version?: string;
}

export interface Framework {
  /** The library that holds the code of interest, as `group:artifact`. */
  mainLibrary: string;
  /** Whether a library, a BOM or a parent POM of this name brings the framework along. */
  isBroughtBy(library: Library): boolean;
  /** The version that such a library brings. */
  versionBroughtBy(library: Library): string | undefined;
  /** The properties with which a build overrides Spring Boot's choice, by Spring Boot's version. */
  overridingProperty?(bootVersion: string): string;
}

export const BOOT_GROUP = 'org.springframework.boot';

/**
 * The first Spring Boot with each version of Spring, the newest first. Patch releases have a row only where Spring
 * began to sort injected methods. test/jvm/framework-versions.test.ts checks the rows against Maven.
 */
export const SPRING_OF_BOOT: [boot: string, spring: string][] = [
  ['4.0.0', '7.0.0'],
  ['3.4.0', '6.2.0'],
  ['3.2.0', '6.1.0'],
  ['3.1.4', '6.0.12'],
  ['3.1.0', '6.0.0'],
  ['3.0.11', '6.0.12'],
  ['3.0.0', '6.0.0'],
  ['2.7.16', '5.3.30'],
  ['2.4.0', '5.3.0'],
  ['2.2.0', '5.2.0'],
  ['2.1.0', '5.1.0'],
  ['2.0.0', '5.0.0'],
  ['1.4.0', '4.3.0'],
  ['1.0.0', '4.0.0'],
];

/** Other artifacts of the group, such as `springloaded`, have versions of their own. */
const SPRING_ARTIFACT =
  /^spring-(aop|aspects|beans|context(-support)?|core|expression|framework-bom|jdbc|jms|messaging|orm|oxm|r2dbc|tx|web(flux|mvc|socket)?)$/;

export const nameOfLibrary = ({ group, artifact }: Library): string => `${group}:${artifact}`;

export const SPRING_BOOT: Framework = {
  mainLibrary: `${BOOT_GROUP}:spring-boot`,
  isBroughtBy: ({ group }) => group === BOOT_GROUP,
  versionBroughtBy: ({ version }) => version,
};

export const SPRING: Framework = {
  mainLibrary: 'org.springframework:spring-beans',
  isBroughtBy: ({ group, artifact }) =>
    group === BOOT_GROUP || (group === 'org.springframework' && SPRING_ARTIFACT.test(artifact)),
  versionBroughtBy: ({ group, version }) =>
    group === BOOT_GROUP && version ? SPRING_OF_BOOT.find(([boot]) => !isBefore(version, boot))?.[1] : version,
  overridingProperty: (bootVersion) => (isBefore(bootVersion, '2.2') ? 'spring.version' : 'spring-framework.version'),
};

export const LOG4J: Framework = {
  mainLibrary: 'org.apache.logging.log4j:log4j-core',
  isBroughtBy: ({ group, artifact }) =>
    group === 'org.apache.logging.log4j' && /^log4j(-bom|-core|-plugins|-plugin-processor)?$/.test(artifact),
  versionBroughtBy: ({ version }) => version,
  overridingProperty: () => 'log4j2.version',
};

/** Unlike a range, `5.+` or a property that the repository does not define. */
const isFixedVersion = (version: string | undefined): version is string =>
  /^\d+\.\d+(\.\d+)*([.-][\w.-]+)?$/.test(version ?? '');

/** The versions that these libraries bring. Empty unless each of them tells. */
export function listVersionsBroughtBy(libraries: Library[], framework: Framework): string[] {
  const versions = libraries.map((library) =>
    isFixedVersion(library.version) ? framework.versionBroughtBy(library) : undefined,
  );
  return versions.every(isFixedVersion) ? [...new Set(versions)] : [];
}

/** The framework's main library in a version that a property names. */
export function mainLibraryOf({ mainLibrary }: Framework, version: string): Library {
  const [group = '', artifact = ''] = mainLibrary.split(':');
  return { group, artifact, version };
}
