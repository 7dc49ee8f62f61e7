// A plan as jscodeshift takes it: one answer for each file.
import { join } from 'node:path';
import type { FileChange, Plan } from '../engine/plan';
import { groupBy } from '../model/collections';
import type { Finding } from '../model/finding';
import { printable, subjectOf } from '../review/show/text';
import { spellForJscodeshift } from './switches';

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
  if (error) throw withoutStack(describeFindings([error]));

  findings.forEach(({ reason }) => stats?.(reason));
  const reported = findings.filter((finding) => finding.outcome !== 'changed');
  for (const alike of groupBy(reported, ({ outcome, message }) => outcome + message).values())
    report?.(describeFindings(alike));
  if (remarks.length > 0) report?.(spellForJscodeshift(remarks.join('\n')));
  return change ? textOf(change, 'after') : source;
}

/** The findings differ only in their places, so their message is given once. */
function describeFindings(findings: Finding[]): string {
  const [{ outcome, reason, message }] = findings as [Finding];
  const places = findings.map((finding) => `line ${finding.line}: ${subjectOf(finding)}`.trim()).join(', ');
  return printable(`${places} ${outcome} (${reason}): ${spellForJscodeshift(message)}`);
}

/** jscodeshift prints an error's stack, which says nothing about a user's file. */
export const withoutStack = (message: string): Error => Object.assign(new Error(message), { stack: '' });
