// What a run says about one place in the sources.
import { type ReasonId, reasonOf } from '../reasons';

export const STEP_IDS = ['strip-is-prefix', 'chain-setters', 'move-annotations'] as const;
export type StepId = (typeof STEP_IDS)[number];

export const RULE_IDS = ['missing-setter', 'misnamed-setter', 'setter-not-chained', 'field-injection'] as const;
export type RuleId = (typeof RULE_IDS)[number];

/** `may-differ` is a change that only `--best-effort` makes; `error` and `warning` are also the levels of `check`. */
export type Outcome = 'changed' | 'may-differ' | 'left' | 'note' | 'warning' | 'error';

export interface Finding {
  /** Relative to the root, with `/`. */
  file: string;
  /** From 1, in the file as it was before the run. */
  line: number;
  column: number;
  class?: string;
  member?: string;
  step: StepId | 'read' | 'check';
  outcome: Outcome;
  reason: ReasonId;
  message: string;
  /** How many fields the finding covers, when it covers more than one. */
  fields?: number;
  /** For a field that moved to something other than a setter or an accessor. */
  form?: 'constructor';
  /** For a finding of `check` that `apply` would not mend: the reason that it gives. */
  leftBecause?: ReasonId;
}

/** The reason's risk for a change made by `--best-effort`, and otherwise its fix. Empty where the reason has none. */
export function adviceOf(reason: ReasonId, outcome: Outcome): string {
  const { fix = '', risk = '' } = reasonOf(reason);
  return outcome === 'may-differ' ? risk : fix;
}

export const countFields = (findings: Finding[]): number => findings.reduce((sum, { fields = 1 }) => sum + fields, 0);

/** A reason, with what is particular to one case of it. */
export interface Remark {
  reason: ReasonId;
  /** A full sentence. It replaces the reason's summary. */
  detail?: string;
  form?: Finding['form'];
}
