// A plan as jscodeshift takes it: one answer for each file.
import { join } from 'node:path';
import type { FileChange, Plan } from '../engine/plan';
import { groupBy } from '../model/collections';
import type { Finding } from '../model/finding';
import { FLAGS, flagName } from '../options/flags';
import { printable, subjectOf } from '../review/show/text';

export interface Outcome {
  change?: FileChange;
  findings: Finding[];
  /** What concerns the whole run. */
  remarks?: string[];
}

/** By absolute path, in a form that survives JSON. */
export type Outcomes = Record<string, Outcome | undefined>;

export interface Reporter {
  report?: (message: string) => void;
  stats?: (name: string) => void;
}

export function outcomesOf(plan: Plan): Outcomes {
  const byFile = groupBy(plan.findings, ({ file }) => join(plan.root, file));
  const outcomes: Outcomes = Object.fromEntries([...byFile].map(([path, findings]) => [path, { findings }]));
  for (const change of plan.changes) outcomes[change.path] = { change, findings: byFile.get(change.path) ?? [] };
  return outcomes;
}

/** One side of each change, as jscodeshift reads it. */
export function textsOf(outcomes: Outcomes, side: 'before' | 'after'): [path: string, text: string][] {
  const changes = Object.values(outcomes).flatMap((outcome) => outcome?.change ?? []);
  return changes.map((change) => [change.path, textOf(change, side)]);
}

export const textOf = (change: FileChange, side: 'before' | 'after'): string =>
  (change.encoding.bom ? '\ufeff' : '') + change[side];

/** Reports the findings and returns the file's new text. It throws for an error. */
export function answer(outcome: Outcome | undefined, source: string, { report, stats }: Reporter): string {
  const { change, findings = [], remarks = [] } = outcome ?? {};
  const error = findings.find((finding) => finding.outcome === 'error');
  if (error) throw withoutStack(describeFinding(error));

  for (const finding of findings) {
    stats?.(finding.reason);
    if (finding.outcome !== 'changed') report?.(describeFinding(finding));
  }
  if (remarks.length > 0) report?.(spellForJscodeshift(remarks.join('\n')));
  return change ? textOf(change, 'after') : source;
}

function describeFinding(finding: Finding): string {
  const subject = [subjectOf(finding), finding.outcome].filter(Boolean).join(' ');
  return printable(`line ${finding.line}: ${subject} (${finding.reason}): ${spellForJscodeshift(finding.message)}`);
}

const OUR_SWITCHES = new RegExp(
  `--(${FLAGS.flatMap((flag) => (flag.value ? [] : flagName(flag))).join('|')})(?![\\w=-])`,
  'g',
);

/** jscodeshift takes the word after a switch that it does not know for its value. */
const spellForJscodeshift = (advice: string): string => advice.replace(OUR_SWITCHES, '$&=true');

/** jscodeshift prints an error's stack, which says nothing about a user's file. */
export const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' });
