import type { Migration } from '../engine/engine';
import type { Plan } from '../engine/plan';
import type { Workspace } from '../engine/workspace';
import { memberName } from '../model/declarations';
import { attributeCount, compareDescriptors } from './compare';
import { describeWorkspace } from './describe';

/** Describes the project before and after the plan, independently of the decisions that made it. */
export function withSurface(workspace: Workspace, { plan, after }: Migration): Plan {
  if (plan.changes.length === 0) return plan;
  const before = describeWorkspace(workspace);
  const warned = new Set(
    plan.findings
      .filter(({ outcome }) => outcome === 'may-differ')
      .map((finding) => `${finding.class}.${finding.member}`),
  );
  const differences = compareDescriptors(before.descriptor, describeWorkspace(after).descriptor).map(
    ({ message, setting }) => {
      const field = setting && before.fieldOf(setting);
      return { message, announced: !!field && warned.has(memberName(field)) };
    },
  );
  return { ...plan, surface: { attributes: attributeCount(before.descriptor), differences } };
}
