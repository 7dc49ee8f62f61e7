import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apply, migrate } from '../../src';
import { mapTexts, readTree, scratch } from '../support/files';
import { combined, fixtures } from '../support/fixtures';
import { jars } from '../support/maven';
import { compile, containerResults, differences } from './support/java';

const JAVA_EE_8 = [
  'org.jboss.weld.se:weld-se-core:3.1.9.Final',
  'org.hibernate:hibernate-core:5.6.15.Final',
  'com.h2database:h2:2.3.232',
  'com.sun.xml.ws:jaxws-rt:2.3.7',
  'org.springframework:spring-context:5.3.39',
  'com.google.inject:guice:6.0.0',
  'org.projectlombok:lombok:1.18.42',
  'javax.validation:validation-api:2.0.1.Final',
];

const withJavax = (tree: Record<string, string>) => mapTexts(tree, (text) => text.replaceAll('jakarta.', 'javax.'));

/** The order of imports depends on their names. */
const sortedLines = (tree: Record<string, string>) => mapTexts(tree, (text) => text.split('\n').sort());

test('the javax packages are migrated like the jakarta ones, and their containers give what they gave before', async () => {
  const cases = fixtures('spring', 'cdi', 'jaxws', 'jpa', 'jaxb').filter(
    ({ fragment, input }) => !fragment && Object.values(input).some((text) => text.includes('jakarta.')),
  );
  const input = withJavax(combined(cases, 'input'));
  const migrated = scratch(input);
  for (const { topic, name, options } of cases) {
    const root = join(migrated, topic, name);
    apply(await migrate({ cwd: root, root, ...options }));
  }
  expect(sortedLines(readTree(migrated))).toEqual(sortedLines(withJavax(combined(cases, 'output'))));

  const libraries = await jars(JAVA_EE_8);
  const probe = await compile(scratch(withJavax(readTree(join(__dirname, 'java/containers')))), libraries);
  const [before, after] = await Promise.all(
    [scratch(input), migrated].map((sources) => containerResults(sources, probe, libraries)),
  );
  expect(before.trim().split('\n')).toHaveLength(cases.length);
  expect(before).not.toContain('fails with');
  expect(differences(before, after)).toEqual([]);
});
