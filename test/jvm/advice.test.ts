import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, readTree } from '../support/files';
import { jars } from '../support/maven';
import { ADVICE } from './advice';
import { DAGGER_ADVICE } from './advice/beans';
import { followAdvice } from './advice/follow';
import { DAGGER, LIBRARIES } from './support/libraries';
import { type Programs, resultsOf } from './support/programs';

const RUNTIME = readTree(join(CHECKOUT, 'test/jvm/java/advice'));

test.each([
  ['containers and Hibernate', ADVICE.filter((advice) => advice !== DAGGER_ADVICE), LIBRARIES, RUNTIME],
  ['Dagger', [DAGGER_ADVICE], DAGGER, {}],
])('on %s, a program that took the advice does the same once migrated', async (_, pieces, coordinates, runtime) => {
  const programs: Programs = { ...runtime };
  const expected: Record<string, string> = {};
  for (const [index, advice] of pieces.entries()) {
    for (const side of ['before', 'after'] as const) {
      const name = `${advice.reason.replaceAll('-', '_')}_${index}_${side}`;
      Object.assign(programs, (await followAdvice(advice, name))[side]);
      expected[name] = advice.gives;
    }
  }
  expect(await resultsOf(programs, await jars(coordinates))).toEqual(expected);
});
