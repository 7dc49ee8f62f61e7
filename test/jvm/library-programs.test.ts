import { expect, test } from 'vitest';
import { jars } from '../support/maven';
import { DAGGER, LIBRARIES } from './support/libraries';
import { migrated, only, programsIn, resultsOf } from './support/programs';

const RESULTS = {
  apollo: '[2, 2]',
  defaults: '[30, 80, 1, PT2S, 3, 4, 5, 6]',
  fault_tolerance: 'deployed',
  hidden_type: 'hello',
  hidden_from_spring: 'hello hello',
  loops: '[5, 5, 5, 5, 5, 5]',
  mappers: '[true, true, true, true, filled, true]',
  mocks: '[true, true, 0 calls, true]',
  named_cast: 'stocked true',
  producer_field: 'hello',
};

test('code that reaches a field or a setter without naming it does what it did', async () => {
  const before = only(programsIn('libraries'), ...Object.keys(RESULTS));
  const withPlainClasses = ['loops', 'mappers'];
  const withBeans = Object.keys(RESULTS).filter((name) => !withPlainClasses.includes(name));
  const beans = await migrated(only(before, ...withBeans));
  const plain = await migrated(only(before, ...withPlainClasses), { allSetters: true });
  const copy = before['fault_tolerance/Main.java'].replace('package fault_tolerance', 'package forced');
  const forced = await migrated({ 'forced/Main.java': copy }, { bestEffort: true });

  const libraries = await jars(LIBRARIES);
  expect(await resultsOf(before, libraries)).toEqual(RESULTS);
  expect(await resultsOf({ ...beans.programs, ...plain.programs, ...forced.programs }, libraries)).toEqual({
    ...RESULTS,
    forced: expect.stringContaining('Invalid @Asynchronous'),
  });
  expect(beans.remarks).toEqual([
    'fault_tolerance Mailer.clock class-wide-annotation',
    'named_cast Shop.store injection-order',
  ]);
  expect(plain.remarks.filter((remark) => !remark.endsWith('binary-break'))).toEqual([
    ...['setSize', 'setWidth', 'setDepth'].map((setter) => `loops Limits.${setter} loop-may-be-endless`),
    'mappers View.setIsActive wire-name',
    'mappers DetailView.setIsOpen wire-name',
    'mappers Updated.setIsActive wire-name',
    'mappers Parsed.setIsActive wire-name',
    'mappers Populated.setTitle java-bean',
  ]);
  expect(plain.programs['mappers/Main.java']).toContain('plain.setActive(true)');
});

test("calls of Dagger's generated classes still compile, and the other fields move", async () => {
  const before = only(programsIn('libraries'), 'generated');
  const { programs: after, remarks } = await migrated(before);
  expect(remarks).toEqual([
    'generated Screen.clock generated-code-called',
    'generated Dialog.clock generated-code-called',
  ]);
  const libraries = await jars(DAGGER);
  expect(await resultsOf(before, libraries)).toEqual({ generated: '[true, true, true]' });
  expect(await resultsOf(after, libraries)).toEqual({ generated: '[true, true, true]' });
});
