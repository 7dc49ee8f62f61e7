import { expect, test } from 'vitest';
import type { Report } from '../../src';
import { jars } from '../support/maven';
import { report } from '../support/processes';
import { compile, sourcesOf } from './support/java';
import { LOG4J3, log4j3Jars } from './support/log4j';

test.each([
  [LOG4J3, log4j3Jars],
  ['org.apache.commons:commons-lang3:3.17.0', async () => []],
  ['org.apache.commons:commons-collections4:4.4', async () => []],
  ['org.apache.poi:poi:5.3.0', () => jars(['org.apache.poi:poi:5.3.0'])],
])('with the conventions applied to every setter, %s still compiles', async (project, dependencies) => {
  const sources = await sourcesOf(project);
  const { summary, findings }: Report = report(sources, 'apply', '--all-setters');
  expect(findings.filter(({ outcome }) => outcome === 'error')).toEqual([]);
  expect(summary.chained).toBeGreaterThan(10);
  expect(report(sources, 'diff', '--all-setters').changedFiles).toEqual([]);
  const own = `.${project.split(':').slice(1).join('-')}.jar`;
  await compile(
    sources,
    (await dependencies()).filter((jar) => !jar.endsWith(own)),
  );
});
