// What widely used parent POMs say about compiling. test/jvm/maven.test.ts checks each row against Maven.
import { parseXml, type XmlElement } from './xml';

export interface PublishedParent {
  /** `group:artifact`. */
  name: string;
  versions: RegExp;
  setsParameters: boolean;
  /** Of the compiler plugin, where it is too old for `<parameters>`. */
  oldCompiler?: string;
  /** The others pin a version of the compiler plugin, so Maven's default does not count. */
  leavesCompilerUnpinned?: boolean;
  declaresDependencies?: boolean;
}

export const PUBLISHED_PARENTS: PublishedParent[] = [
  { name: 'org.apache.logging:logging-parent', versions: /^(10\.[1-9]|1[12]\.)/, setsParameters: true },
  { name: 'org.apache.logging:logging-parent', versions: /^(9|10\.0\.0)$/, setsParameters: false },
  // Later versions of Log4j 2 publish these two without their build settings.
  {
    name: 'org.apache.logging.log4j:log4j',
    versions: /^(2\.2[0-3]\.\d|3\.0\.0-beta[1-3])$/,
    setsParameters: true,
    declaresDependencies: true,
  },
  { name: 'org.apache.logging.log4j:log4j-bom', versions: /^(2\.2[1-3]\.\d|3\.0\.0-beta[1-3])$/, setsParameters: true },
  { name: 'org.springframework.boot:spring-boot-starter-parent', versions: /^[234]\./, setsParameters: true },
  {
    name: 'org.springframework.boot:spring-boot-starter-parent',
    versions: /^1\.[45]\./,
    setsParameters: false,
    oldCompiler: '3.1',
  },
  { name: 'org.springframework.cloud:spring-cloud-starter-parent', versions: /^202[0-5]\./, setsParameters: true },
  { name: 'org.apache:apache', versions: /^(2[1-9]|3[0-5])$/, setsParameters: false },
  { name: 'org.sonatype.oss:oss-parent', versions: /^[79]$/, setsParameters: false, leavesCompilerUnpinned: true },
];

/** Without a version, the first row of that name. */
export const publishedParent = (name: string, version: string | undefined): PublishedParent | undefined =>
  PUBLISHED_PARENTS.find((row) => row.name === name && (version === undefined || row.versions.test(version)));

/** A POM that stands in for the parent, so that a child overrides it by the usual rules. */
export function standInFor({ setsParameters, oldCompiler = '' }: PublishedParent): XmlElement | undefined {
  return parseXml(`<project><build><pluginManagement><plugins><plugin>
    <artifactId>maven-compiler-plugin</artifactId><version>${oldCompiler}</version>
    <configuration>${setsParameters ? '<parameters>true</parameters>' : ''}</configuration>
  </plugin></plugins></pluginManagement></build></project>`);
}
