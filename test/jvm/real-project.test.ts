import { expect, test } from 'vitest';
import type { Report } from '../../src';
import { jars } from '../support/maven';
import { report } from '../support/processes';
import { compile, sourcesOf } from './support/java';

const HAPI = 'ca.uhn.hapi.fhir:hapi-fhir-jpaserver-base:7.6.0';

test('nine in ten injected fields of a real Spring project move, and it compiles', async () => {
  const sources = await sourcesOf(HAPI);
  const { summary }: Report = report(sources, 'apply');
  console.log(`${HAPI}: moved ${summary.moved} of ${summary.fields} fields`);
  expect(summary.fields).toBeGreaterThanOrEqual(100);
  expect(summary.moved / summary.fields).toBeGreaterThanOrEqual(0.9);
  expect(report(sources, 'diff').changedFiles).toEqual([]);

  const dependencies = await jars([HAPI, 'jakarta.servlet:jakarta.servlet-api:6.0.0']);
  await compile(
    sources,
    dependencies.filter((jar) => !jar.includes('hapi-fhir-jpaserver-base')),
  );
});
