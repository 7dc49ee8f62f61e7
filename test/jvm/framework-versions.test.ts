import { join } from 'node:path';
import { expect, test } from 'vitest';
import { springReadsDebugNames, springSortsInjectedMethods } from '../../src/project/builds/framework-versions';
import { SPRING, SPRING_OF_BOOT } from '../../src/project/builds/frameworks';
import { parseXml, select, textAt } from '../../src/project/builds/maven/xml';
import { buildsIn } from '../support/builds';
import { read } from '../support/files';
import { AGGREGATES, coordinates, MAIN_FILE, parent, pom, tag } from '../support/maven-cases';
import { springPom } from '../support/bean-choices';
import { succeedLong } from '../support/processes';

/** The first version of each row, and the last before Spring began to sort injected methods. */
const BOOT_VERSIONS = [
  ...SPRING_OF_BOOT.map(([boot]) => (/^(1\.|2\.[0-3]\.)/.test(boot) ? `${boot}.RELEASE` : boot)),
  ...['2.7.15', '3.0.10', '3.1.3'],
];

test('each version of Spring Boot brings the Spring that the tool takes it to bring', async () => {
  const beans = tag('dependencies', tag('dependency', coordinates('org.springframework:spring-core')));
  const children = BOOT_VERSIONS.map((version, index) => [
    `m${index}/pom.xml`,
    pom(
      `cases:m${index}:1`,
      parent(`org.springframework.boot:spring-boot-dependencies:${version}`, '<relativePath/>'),
      beans,
    ),
  ]);
  const modules = tag('modules', ...BOOT_VERSIONS.map((_, index) => tag('module', `m${index}`)));
  const byBoot = buildsIn({ ...Object.fromEntries(children), 'pom.xml': pom('cases:top:1', AGGREGATES, modules) });
  const goal = 'org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom';
  await succeedLong(byBoot.root, 'mvn', ['--batch-mode', '--quiet', goal, `-Doutput=${join(byBoot.root, 'all.xml')}`]);
  const projects = select(parseXml(read(byBoot.root, 'all.xml')), 'project');

  const describeSpring = ({ root, builds, moduleOf }: typeof byBoot, file: string) => [
    moduleOf(file)
      .versionsOf(SPRING)
      .map((version) => version.split('.', 2).join('.')),
    springSortsInjectedMethods(join(root, file), builds),
    springReadsDebugNames(join(root, file), builds),
  ];
  BOOT_VERSIONS.forEach((boot, index) => {
    const project = projects.find((candidate) => textAt(candidate, 'artifactId') === `m${index}`);
    const bySpring = buildsIn({ 'pom.xml': springPom(textAt(project, 'dependencies', 'dependency', 'version')!) });
    expect.soft(describeSpring(byBoot, `m${index}/${MAIN_FILE}`), boot).toEqual(describeSpring(bySpring, MAIN_FILE));
  });
});
