// Splits a migration into the changes that an entry of `leave` can withdraw one by one.
import { type Migration, planMigration } from '../engine/engine';
import { addressOf } from '../engine/leave-entries';
import type { Plan } from '../engine/plan';
import type { Workspace } from '../engine/workspace';
import { unique } from '../model/collections';
import { STEP_IDS } from '../model/finding';
import type { Member } from '../model/source';
import { identityOf } from '../options/leave-text';
import type { LeaveEntry } from '../options/options';

/** What one step does to one field, or to one setter with its overrides and callers. */
export interface Change {
  /** The entry that withdraws it, but for the reason. */
  entry: Omit<LeaveEntry, 'reason'>;
  /** Several where one name stands for them, as for overloads. */
  members: Member[];
  requires: Change[];
}

export function changesOf({ decisions }: Migration, { parts }: Workspace): Change[] {
  const changes = new Map<string, Change>();
  const moves = new Map<Member, Change>();
  const required = new Map<Change, Member[]>();
  for (const { finding, members, requires } of decisions) {
    const step = STEP_IDS.find((id) => id === finding.step);
    const [member] = members;
    const part = parts.find(({ project }) => project.index.language === member?.file.language);
    if (finding.outcome !== 'changed' || !step || !member || !part) continue;

    const entry = { ...addressOf(member, part.project), steps: [step] };
    const change = changes.get(identityOf(entry)) ?? { entry, members: [], requires: [] };
    changes.set(identityOf(entry), change);
    change.members.push(member);
    required.set(change, (required.get(change) ?? []).concat(requires));
    if (step === 'move-annotations') moves.set(member, change);
  }
  for (const [change, fields] of required) change.requires = unique(fields.flatMap((field) => moves.get(field) ?? []));
  return [...changes.values()];
}

/** The migration is planned anew, so what is tried is what `apply` would write with these entries. */
export function planLeaving(entries: LeaveEntry[], workspace: Workspace): Plan {
  const options = { ...workspace.options, leave: [...workspace.options.leave, ...entries] };
  return planMigration({ ...workspace, options }).plan;
}
