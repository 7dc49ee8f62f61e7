import { beforeAll, expect, test } from 'vitest';
import { jars } from '../support/maven';
import { LIBRARIES } from './support/libraries';
import { migrated, programsIn, resultsOf } from './support/programs';

const RESULTS = {
  choice: '[the-archive, the-live, the-archive, 2, Optional.empty] [the-archive, the-live, 3]',
  creators: '1 store',
  cycles: '[true, true, true]',
  early: 'true 0',
  fields: '[true, 3, null, true, preset, true, true, true, true, true]',
  guice: '[corner, true, corner, true, true, true, true]',
  lomboks: '[archive, live, archive, 3, archive]',
  mocks: '[store, clock, store, clock, store, live, archive]',
  seeming: '[true, true, 1, true]',
};

const before = programsIn('constructors');
const options = { prefer: 'constructor' } as const;

let after: Awaited<ReturnType<typeof migrated>>;

beforeAll(async () => {
  after = await migrated(before, options);
});

test('each program gives what it gave before, and a second run changes nothing', async () => {
  const libraries = await jars(LIBRARIES);
  expect(await resultsOf(before, libraries)).toEqual(RESULTS);
  expect(await resultsOf(after.programs, libraries)).toEqual(RESULTS);
  expect((await migrated(after.programs, options)).programs).toEqual(after.programs);
});

test('only these fields miss the constructor', () => {
  const each = (program: string, cause: string, fields: string) =>
    fields.split(' ').map((field) => `${program} ${field} constructor-${cause}`);
  const called = 'ByNew ByReference ByLibrary ByName Base Saved InXml Unregistered Settings'.replace(
    /\w+/g,
    '$&.store',
  );
  expect(after.remarks.filter((remark) => !remark.endsWith('static-holder')).toSorted()).toEqual(
    [
      ...each('creators', 'called', called),
      ...each('creators', 'unfit', 'Job.store'),
      ...each('cycles', 'cycle', 'Hen.egg Egg.hen Mirror.self Asker.eager Sought.seeker Pools.pool Audit.ledger'),
      'cycles Office.audit injection-order',
      ...each('cycles', 'order', 'Office.ledger'),
      ...each('early', 'called', 'Processors.size'),
      ...each('early', 'order', 'Shop.cache'),
      'early Shop.holder constructor-annotation',
      ...each('fields', 'annotation', 'Shop.store'),
      ...each(
        'fields',
        'field-not-final',
        'optional preset replaced shared captured early byLombok'.replace(/\w+/g, 'Shop.$&'),
      ),
      ...each('guice', 'called', 'Filled.store'),
      ...each('guice', 'cycle', 'Hen.egg Egg.hen'),
      ...each('guice', 'field-not-final', 'Shop.optional'),
      ...each('mocks', 'field-not-final', 'Mixed.clock'),
      ...each('mocks', 'mocks', 'Mixed.store Primitive.store Primitive.size Twins.live Twins.archive'),
    ].toSorted(),
  );
});
