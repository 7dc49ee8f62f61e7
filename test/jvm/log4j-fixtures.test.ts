import { expect, test } from 'vitest';
import { scratch } from '../support/files';
import { combined, fixtures, isJavaFixture } from '../support/fixtures';
import { jars } from '../support/maven';
import { report } from '../support/processes';
import { compile } from './support/java';
import { injectionBaseline, log4j3Jars } from './support/log4j';
import { attributesInSchema, documentedSettings } from './support/log4j-docgen';
import { onSkippingRuntime } from './support/log4j-runtime';

const cases = fixtures('log4j3', 'log4j2', 'strip-is', 'chain').filter(
  (fixture) => isJavaFixture(fixture) && !fixture.fragment,
);
const libraries = async () => [
  ...(await log4j3Jars()),
  ...(await jars(['com.fasterxml.jackson.core:jackson-annotations:2.18.2'])),
];

async function build(tree: Record<string, string>, options?: string[]) {
  const classPath = await libraries();
  return [await compile(scratch(tree), classPath, options), ...classPath];
}

async function differencesIn(
  chosen: typeof cases,
  options?: string[],
  runtime = async (classPath: string[]) => classPath,
) {
  const [before, after] = await Promise.all([
    build(combined(chosen, 'input'), options),
    build(combined(chosen, 'output'), options),
  ]);
  const baseline = await injectionBaseline(before);
  expect(baseline.results).toContain(' unused ');
  return baseline.differencesOf(await runtime(after));
}

test('every case compiles, and is injected as before', async () => {
  expect(await differencesIn(cases.filter(({ options }) => !options?.bestEffort && !options?.whenAbsent))).toEqual([]);
});

test('without guards, the cases are injected as before by a runtime that skips null', async () => {
  const plain = cases.filter(({ options }) => options?.whenAbsent === 'skips');
  expect(await differencesIn(plain, undefined, onSkippingRuntime)).toEqual([]);
});

test('pinned names work without -parameters', async () => {
  expect(
    await differencesIn(
      cases.filter(({ name }) => name === 'without-parameters'),
      ['-proc:none'],
    ),
  ).toEqual([]);
});

test('what --best-effort warns of is real, and it accepts nothing that was rejected', async () => {
  const found = await differencesIn(cases.filter(({ options }) => options?.bestEffort));
  expect(found).not.toEqual([]);
  const rejected = found.filter(({ before }) => before === 'fails with ConstraintValidationException');
  expect(rejected.filter(({ after }) => !after?.startsWith('fails with'))).toEqual([]);
});

test('log4j-docgen keeps every name and description', async () => {
  const documented = cases.filter(({ name }) => name === 'documented');
  const [before, after] = await Promise.all(
    (['input', 'output'] as const).map(async (side) =>
      documentedSettings(scratch(combined(documented, side)), await log4j3Jars()),
    ),
  );
  expect(before).toMatchObject({ 'Bell isLoud': 'Whether it is heard next door.', 'Bell URL': '' });
  expect(after).toEqual({ ...before, 'Bell metal': 'Sets the metal.\nWhat it is made of.' });
});

test("log4j-docgen's schema loses a boxed attribute, as the report says, but not under --when-absent skips", async () => {
  const input = combined(
    cases.filter(({ name }) => name === 'documented'),
    'input',
  );
  const [original, guarded, plain] = [scratch(input), scratch(input), scratch(input)];
  const reasonsOf = (directory: string, ...flags: string[]) =>
    report(directory, 'apply', ...flags).findings.map(({ reason }) => reason);
  expect(reasonsOf(guarded)).toContain('docgen-misses-boxed');
  expect(reasonsOf(plain, '--when-absent', 'skips')).not.toContain('docgen-misses-boxed');

  const classPath = await log4j3Jars();
  const [before, afterGuarded, afterPlain] = await Promise.all(
    [original, guarded, plain].map((sources) => attributesInSchema(sources, classPath)),
  );
  expect(before.filter((name) => !afterGuarded.includes(name))).toEqual(['isLoud', 'strokes', 'weight']);
  expect(afterPlain).toEqual(before);
});

test('callers that were not migrated still compile', async () => {
  const oldCallers = Object.entries(combined(cases, 'input')).filter(([file]) => file.endsWith('/Caller.java'));
  expect(oldCallers).toHaveLength(2);
  await build({ ...combined(cases, 'output'), ...Object.fromEntries(oldCallers) });
});
