// The examples of `explain` and docs/reasons.md are true.
import { expect, test } from 'vitest';
import { type Example, EXAMPLES } from '../../src/reasons/examples';
import { explanationOf } from '../../src/review/show/explanations';
import { planFiles, sideOf } from '../support/examples';

async function outcomesOf({ framework, files }: Example, sign: '-' | '+') {
  const texts = Object.fromEntries(Object.entries(files).map(([name, diff]) => [name, sideOf(diff, sign)]));
  const { findings } = await planFiles(framework, texts, framework === 'Angular' ? { profile: ['angular'] } : {});
  return findings
    .filter(({ step, outcome }) => ['move-annotations', 'read'].includes(step) && outcome !== 'note')
    .map(({ reason }) => reason)
    .filter((reason) => reason !== 'setter-added');
}

test.each(Object.entries(EXAMPLES))('the example of %s is left before, and no longer after', async (id, example) => {
  expect(await outcomesOf(example, '-')).toEqual([id]);
  expect(await outcomesOf(example, '+')).toEqual(example.isDoneByHand ? [] : ['moved']);
});

test('explain shows the code ahead of the rule', () => {
  expect(explanationOf('static-field')).toMatch(/^-.*static Store store;\n\+.*private Store store;[^]*What to do:/m);
});
