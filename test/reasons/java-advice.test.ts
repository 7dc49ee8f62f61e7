import { expect, test } from 'vitest';
import { REASON_IDS, reasonOf } from '../../src/reasons';
import { DECORATORS } from '../../src/reasons/decorators';
import { LOG4J } from '../../src/reasons/log4j';
import { TYPESCRIPT } from '../../src/reasons/typescript';
import { ADVICE, DONE_BY_HAND, FOLLOWED_ELSEWHERE, NEVER_IN_JAVA } from '../jvm/advice';
import { followAdvice } from '../jvm/advice/follow';
import { CHECKOUT, read } from '../support/files';

// test/jvm/advice.test.ts runs these programs.
test.each(ADVICE)('after the advice for $reason, $member is changed', async (advice) => {
  const { atFirst, afterwards } = await followAdvice(advice, 'advised');
  expect(atFirst).toContain(`${reasonOf(advice.reason).kind} ${advice.reason}`);
  expect(afterwards).toContainEqual(expect.stringMatching(/^changed /));
  expect(afterwards).not.toContainEqual(expect.stringMatching(/^left /));
});

test('no reason for leaving Java code has advice that no test follows', () => {
  const ofOtherTopics = Object.keys({ ...LOG4J, ...TYPESCRIPT, ...DECORATORS });
  const accountedFor = new Set([
    ...ADVICE.map(({ reason }) => reason),
    ...Object.keys(FOLLOWED_ELSEWHERE),
    ...DONE_BY_HAND,
    ...NEVER_IN_JAVA,
    ...ofOtherTopics,
  ]);
  expect(REASON_IDS.filter((id) => reasonOf(id).kind === 'left' && !accountedFor.has(id))).toEqual([]);
  for (const [file, title] of Object.values(FOLLOWED_ELSEWHERE)) expect(read(CHECKOUT, 'test', file)).toContain(title);
});
