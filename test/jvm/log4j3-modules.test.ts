// The other published modules of Log4j 3 that have builders, migrated against the released log4j-core.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Report } from '../../src';
import { scratch } from '../support/files';
import { jars, unpacked } from '../support/maven';
import { report } from '../support/processes';
import { compile } from './support/java';
import { BUILD_ANNOTATIONS, injectionBaseline, LOG4J3 } from './support/log4j';
import { documentedSettings } from './support/log4j-docgen';

const MODULES = ['jdbc', 'jdbc-dbcp2', 'script', 'layout-template-json'].map(
  (name) => `org.apache.logging.log4j:log4j-${name}:3.0.0-beta3`,
);

test('every field moves, and is injected and documented as before', async () => {
  const sources = scratch();
  for (const [index, module] of MODULES.entries())
    cpSync(await unpacked(`${module}:sources`), join(sources, `module${index}`), { recursive: true });
  const libraries = await jars([LOG4J3, ...MODULES, ...BUILD_ANNOTATIONS]);
  const build = async () => [await compile(sources, libraries), ...libraries];

  const [before, documented] = await Promise.all([build(), documentedSettings(sources, libraries)]);
  const { summary, findings }: Report = report(sources, 'apply', '--parameter-names', 'kept');
  expect(findings.filter(({ outcome }) => outcome === 'left' || outcome === 'error')).toEqual([]);
  expect(summary).toMatchObject({ fields: 68, moved: 68 });

  const [after, baseline] = await Promise.all([build(), injectionBaseline(before)]);
  const lines = baseline.results.trim().split('\n');
  const classesIn = (results: string[]) => new Set(results.map((line) => line.split(' ')[0]));
  expect([lines.length, classesIn(lines).size]).toEqual([564, 11]);
  expect(classesIn(lines.filter((line) => !line.includes('\tfails with')))).toEqual(classesIn(lines));
  expect(await baseline.differencesOf(after)).toEqual([]);

  const redocumented = await documentedSettings(sources, libraries);
  expect(Object.keys(redocumented)).toEqual(Object.keys(documented));
  // A field such as isClob had no description, and gains that of its setter.
  const described = Object.entries(documented).filter(([, description]) => description);
  expect(described.map(([name]) => name)).toContain('Column name');
  expect(redocumented).toMatchObject(Object.fromEntries(described));
});
