import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Report } from '../../src';
import { cached, execute } from '../support/cache';
import { read, readTree, scratch } from '../support/files';
import { jars } from '../support/maven';
import { report, succeedLong } from '../support/processes';
import { compile, sourcesOf } from './support/java';

const HAPI = 'ca.uhn.hapi.fhir:hapi-fhir-jpaserver-base:7.6.0';

test("425 of a real Spring project's 451 fields move, and it compiles, whichever form is preferred", async () => {
  const sources = await sourcesOf(HAPI);
  const { summary }: Report = report(sources, 'apply');
  expect(summary).toMatchObject({ fields: 451, moved: 425 });
  expect(report(sources, 'diff').changedFiles).toEqual([]);

  // Its beans are made with `new`, extended, or in cycles, so one wrong constructor would show as a difference.
  const withConstructors = await sourcesOf(HAPI);
  report(withConstructors, 'apply', '--prefer', 'constructor');
  expect(readTree(withConstructors)).toEqual(readTree(sources));

  const dependencies = await jars([HAPI, 'jakarta.servlet:jakarta.servlet-api:6.0.0']);
  await compile(
    sources,
    dependencies.filter((jar) => !jar.includes('hapi-fhir-jpaserver-base')),
  );
});

const ARCHETYPE = 'org.apache.maven.archetype:maven-archetype:3.3.1:zip:source-release';

async function archetypeCommon() {
  const release = await cached('release', ARCHETYPE, (partial) => {
    const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack';
    return execute('mvn', ['--batch-mode', '--quiet', goal, `-Dartifact=${ARCHETYPE}`, '-DoutputDirectory=.'], {
      cwd: partial,
    });
  });
  const copy = scratch();
  cpSync(join(release, 'maven-archetype-3.3.1'), copy, { recursive: true });
  return join(copy, 'archetype-common');
}

/** The name of each test that Maven ran. A failure fails the build. */
async function ownTests(module: string) {
  const skipped = ['rat', 'checkstyle', 'spotless.check', 'spotless.apply', 'enforcer'].map((name) => `-D${name}.skip`);
  // Those two download a catalogue's archetypes and a schema.
  const tests = '-Dtest=*Test,Test*,!InternalCatalogArchetypesVerificationTest,!ArchetypeXsdTest';
  await succeedLong(module, 'mvn', ['--batch-mode', '--quiet', 'test', tests, ...skipped]);
  const reports = join(module, 'target/surefire-reports');
  return readdirSync(reports)
    .filter((name) => name.endsWith('.xml'))
    .flatMap((name) => read(reports, name).match(/<testcase name="[^"]*" classname="[^"]*"|<skipped/g) ?? [])
    .sort();
}

test('a real Sisu project passes its own tests before and after', async () => {
  const before = await ownTests(await archetypeCommon());
  const module = await archetypeCommon();
  const { summary }: Report = report(module, 'apply');
  console.log(`${ARCHETYPE}: moved ${summary.moved} of ${summary.fields} fields, ${before.length} tests`);
  expect(summary.fields).toBeGreaterThanOrEqual(20);
  expect(summary.moved).toBe(summary.fields);
  expect(before.length).toBeGreaterThanOrEqual(20);
  expect(await ownTests(module)).toEqual(before);
});
