import { expect, test } from 'vitest';
import { summaryOf } from '../../../src/review/show/summary';

const finding = (outcome, reason, line, more = {}) => ({
  file: 'A.java',
  line,
  column: 1,
  step: 'move-annotations',
  outcome,
  reason,
  message: '',
  ...more,
});
const planOf = (...findings) => ({ root: '/', changes: [], findings, files: 1, fields: 1, seen: [] });
const many = (count, outcome, reason) => Array.from({ length: count }, (_, at) => finding(outcome, reason, at + 1));
const titlesOf = (summary) => summary.split('\n').filter((line) => /^\S.*:$/.test(line));

test('what needs the user comes before the notes', () => {
  const plan = planOf(
    finding('note', 'required-dropped', 1),
    finding('left', 'final-field', 2),
    finding('note', 'unresolved-call', 3),
    finding('may-differ', 'setter-has-logic', 4),
    finding('error', 'invalid-output', 5),
  );
  expect(titlesOf(summaryOf(plan))).toEqual([
    'Errors:',
    'Moved by --best-effort; these may behave differently:',
    'Check before you merge:',
    'Left as they are:',
    'Notes (--verbose gives their places and advice):',
  ]);
  expect(summaryOf(plan)).toContain('A.java:3');
});

test('a note that needs no action takes one line with its count, and --verbose lists its cases', () => {
  const plan = planOf(...many(12, 'note', 'required-dropped'));
  expect(summaryOf(plan).split('\n').slice(1, 3)).toEqual([
    '  required-dropped (12): Its @Required could never fail, and is removed.',
    '',
  ]);
  const verbose = summaryOf(plan, { verbose: true });
  expect(verbose.match(/A\.java:\d+/g)).toHaveLength(12);
  expect(verbose).toContain('> If the attribute is meant to be mandatory');
});

test('the line of a note names the flag that answers it', () => {
  const summary = summaryOf(planOf(finding('note', 'test-code', 1, { fields: 35 })));
  expect(summary).toMatch(/test-code \(35\): .* pass --tests/);
});

test('ten cases of a reason are listed, and every one that may differ', () => {
  const summary = summaryOf(planOf(...many(12, 'left', 'final-field'), ...many(12, 'may-differ', 'setter-has-logic')));
  expect(summary.match(/A\.java:\d+/g)).toHaveLength(22);
  expect(summary).toContain('and 2 more (--verbose lists them)');
});
