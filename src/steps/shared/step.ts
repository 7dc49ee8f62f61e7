// What a step is given, and what it returns.
import type { Outcome, Remark } from '../../model/finding';
import type { Operation } from '../../model/operations';
import type { ClassModel, Field, Member, SourceFile } from '../../model/source';
import type { LeaveEntry, Options } from '../../options/options';
import type { Injections } from '../../profiles/injections';
import type { Project } from '../../project/project';

export interface StepContext {
  project: Project;
  options: Options;
  injections: Injections;
  /** The files to look for work in. */
  targets: SourceFile[];
  /** Whether a change that starts in one file may also edit another. */
  canEdit(from: SourceFile, other: SourceFile): boolean;
  /** Tells the progress line which member the step turns to. */
  announce?(member: Member, done: number, total: number): void;
}

/** A finding before it has a line and a message. */
export interface Report extends Remark {
  outcome: Outcome;
  at: Member | ClassModel | { path: string; offset: number };
  /** How many fields it speaks for, when that is more than its own. */
  fields?: number;
  /** The further members that it speaks for. */
  others?: Member[];
  /** The fields without whose move this one is not made. */
  requires?: Field[];
  /** Replaces the reason's own. */
  advice?: string;
  /** The entry of `leave` that stopped the change. */
  entry?: LeaveEntry;
}

export interface Decisions {
  operations: Operation[];
  reports: Report[];
}

export type Step = (context: StepContext) => Decisions;

export function mergeDecisions(decisions: Decisions[]): Decisions {
  return {
    operations: decisions.flatMap((decision) => decision.operations),
    reports: decisions.flatMap((decision) => decision.reports),
  };
}

export const leaveUnchanged = (at: Report['at'], remark: Remark): Decisions => ({
  operations: [],
  reports: [{ ...remark, at, outcome: 'left' }],
});
