import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Problem, search } from '../../src/prove/search';

const SETTINGS = { seed: 20, numRuns: 60 };
const CHANGES = Array.from({ length: 500 }, (_, index) => index);
const change = fc.nat(CHANGES.length - 1);

type Build = (kept: Set<number>, run: number) => boolean;

/** `runs` counts the one on the unchanged project too. */
async function searchWith(fails: Build, more: Partial<Problem<number, Set<number>>> = {}) {
  const tried: { kept: Set<number>; failed: boolean }[] = [];
  const result = await search<number, Set<number>>({
    changes: CHANGES,
    requires: () => [],
    suspectsIn: () => ({ exact: [], likely: [] }),
    maxRuns: 300,
    run: async (list) => {
      const kept = new Set(list);
      tried.push({ kept, failed: fails(kept, tried.length) });
      return tried.at(-1)!.failed ? kept : undefined;
    },
    ...more,
  });
  const withdrawn = result.culprits.flatMap((culprit) => culprit.withdrawn).sort((a, b) => a - b);
  if (result.end === 'passed') {
    expect(tried.at(-1)!.failed).toBe(false);
    expect(CHANGES.filter((one) => !tried.at(-1)!.kept.has(one))).toEqual(withdrawn);
  }
  return { ...result, withdrawn, tried, runs: tried.length + 1 };
}

const brokenBy =
  (...culprits: number[]): Build =>
  (kept) =>
    culprits.some((culprit) => kept.has(culprit));

const fileOf = (one: number, size: number) => CHANGES.filter((other) => ~~(other / size) === ~~(one / size));

test('a migration that passes takes two runs', async () => {
  expect(await searchWith(() => false)).toMatchObject({ end: 'passed', runs: 2, culprits: [], isFlaky: false });
});

test('one culprit among 500 takes at most 18 runs without a clue, and fails three times alone', () =>
  fc.assert(
    fc.asyncProperty(change, async (culprit) => {
      const { withdrawn, runs, tried } = await searchWith(brokenBy(culprit));
      expect(withdrawn).toEqual([culprit]);
      expect(runs).toBeLessThanOrEqual(18);
      expect(tried.filter(({ kept, failed }) => failed && kept.size === 1)).toHaveLength(3);
    }),
    SETTINGS,
  ));

test('it takes at most 12 when the output names a file with up to 32 changes, and one more for each doubling', () =>
  fc.assert(
    fc.asyncProperty(change, fc.integer({ min: 1, max: 128 }), async (culprit, size) => {
      const suspectsIn = () => ({ exact: [], likely: fileOf(culprit, size) });
      const { withdrawn, runs } = await searchWith(brokenBy(culprit), { suspectsIn });
      expect(withdrawn).toEqual([culprit]);
      expect(runs).toBeLessThanOrEqual(7 + Math.ceil(Math.log2(size)));
    }),
    SETTINGS,
  ));

test('it takes at most 32 when every clue misleads', () =>
  fc.assert(
    fc.asyncProperty(change, fc.integer({ min: 1, max: 499 }), async (culprit, size) => {
      const innocent = CHANGES.filter((other) => other !== culprit);
      const suspectsIn = () => ({ exact: [innocent.slice(-3), innocent.slice(0, 1)], likely: innocent.slice(0, size) });
      const { withdrawn, runs } = await searchWith(brokenBy(culprit), { suspectsIn });
      expect(withdrawn).toEqual([culprit]);
      expect(runs).toBeLessThanOrEqual(32);
    }),
    SETTINGS,
  ));

test('culprits that the output names exactly take three runs each', async () => {
  const culprits = [3, 90, 91, 400];
  const suspectsIn = (kept: Set<number>) => ({
    exact: culprits.filter((one) => kept.has(one)).map((one) => [one]),
    likely: [],
  });
  expect(await searchWith(brokenBy(...culprits), { suspectsIn })).toMatchObject({ withdrawn: culprits, runs: 16 });
});

test('it finds several culprits, and of two that fail only together it withdraws one and names the other', () =>
  fc.assert(
    fc.asyncProperty(fc.uniqueArray(change, { minLength: 2, maxLength: 6 }), async ([one, other, ...singles]) => {
      const fails: Build = (kept, run) => (kept.has(one) && kept.has(other)) || brokenBy(...singles)(kept, run);
      const { withdrawn, culprits, isFlaky } = await searchWith(fails);
      expect(withdrawn).toEqual([Math.max(one, other), ...singles].sort((a, b) => a - b));
      expect(culprits.flatMap(({ partners }) => partners)).toEqual([Math.min(one, other)]);
      expect(isFlaky).toBe(false);
    }),
    SETTINGS,
  ));

test('changes that require each other are tried and withdrawn together', () =>
  fc.assert(
    fc.asyncProperty(change, async (culprit) => {
      const requires = (one: number) => fileOf(one, 50).slice(0, one % 50 === 0 ? 50 : 1);
      const { withdrawn, tried, runs } = await searchWith(brokenBy(culprit), { requires });
      expect(withdrawn).toEqual(fileOf(culprit, 50));
      expect(tried.every(({ kept }) => kept.size % 50 === 0)).toBe(true);
      expect(runs).toBeLessThanOrEqual(18);
    }),
    { ...SETTINGS, numRuns: 10 },
  ));

test.each([
  [7, [7], [7]],
  [400, [400], [7, 8, 400]],
])('where 7 and 8 require 400, the culprit %i is blamed itself', async (culprit, group, withdrawn) => {
  const requires = (one: number) => (one === 7 || one === 8 ? [400] : []);
  expect(await searchWith(brokenBy(culprit), { requires })).toMatchObject({ culprits: [{ group }], withdrawn });
});

test.each([
  ['once', (run: number) => run === 0],
  ['every other time', (run: number) => run % 2 === 0],
  ['twice', (run: number) => run < 2],
])('a command that fails %s is called flaky, and nothing is blamed', async (_, fails) => {
  for (const likely of [[], [9], fileOf(9, 8)]) {
    const result = await searchWith((_kept, run) => fails(run), { suspectsIn: () => ({ exact: [], likely }) });
    expect(result).toMatchObject({ end: 'passed', isFlaky: true, withdrawn: [] });
  }
});

test('one stray failure at any point does not move the blame', () =>
  fc.assert(
    fc.asyncProperty(change, fc.nat(15), async (culprit, stray) => {
      const { withdrawn } = await searchWith((kept, run) => run === stray || kept.has(culprit));
      expect(withdrawn).toEqual([culprit]);
    }),
    SETTINGS,
  ));

test('an outage of any length, at any point, blames no innocent change', () =>
  fc.assert(
    fc.asyncProperty(fc.option(change), fc.nat(20), fc.nat(30), async (culprit, start, length) => {
      const fails: Build = (kept, run) => (run >= start && run <= start + length) || kept.has(culprit ?? -1);
      const suspectsIn = () => ({ exact: [[3], [9]], likely: [] });
      const { end, withdrawn } = await searchWith(fails, { suspectsIn });
      expect(withdrawn).toEqual(end === 'passed' && culprit !== null ? [culprit] : []);
    }),
    { ...SETTINGS, numRuns: 200 },
  ));

test('an outage that lasts until the limit blames nothing', async () => {
  const suspectsIn = () => ({ exact: [[3], [9]], likely: [] });
  for (let maxRuns = 1; maxRuns < 12; maxRuns++)
    expect((await searchWith((_kept, run) => run < 6, { suspectsIn, maxRuns })).withdrawn).toEqual([]);
});

test('a command that has stopped working blames nothing', async () => {
  const result = await searchWith(() => true, { suspectsIn: () => ({ exact: [[4]], likely: [4] }) });
  expect(result).toMatchObject({ end: 'unsteady', culprits: [] });
  expect(result.runs).toBeLessThan(20);
});

test('at the limit it stops, with the culprits that it has confirmed', async () => {
  expect(await searchWith(brokenBy(10, 300), { maxRuns: 19 })).toMatchObject({
    end: 'out-of-runs',
    runs: 20,
    withdrawn: [10],
  });
});
