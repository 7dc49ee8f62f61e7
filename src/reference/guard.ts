// Checks that a migration leaves the configuration surface as it was.
import type { Migration } from '../engine/engine';
import type { Plan } from '../engine/plan';
import type { Workspace } from '../engine/workspace';
import { isJava, memberName } from '../model/declarations';
import { isVacuousRequired } from '../profiles/log4j/required';
import { attributeCount, compareDescriptors } from './compare';
import { joined } from './merge';
import { surfaceOf } from './surface';

/** Describes the project before and after the plan, independently of the decisions that made it. */
export function withSurface({ parts, options }: Workspace, { plan, after }: Migration): Plan {
  if (plan.changes.length === 0) return plan;
  const surfaces = parts.map((part) => ({ ...surfaceOf(part, options), project: part.project }));
  const old = joined(surfaces.map(({ descriptor }) => descriptor));
  const now = joined(after.parts.map((part) => surfaceOf(part, options).descriptor));
  const warned = new Set(
    plan.findings
      .filter(({ outcome, reason }) => outcome === 'may-differ' || reason === 'name-not-passed')
      .map((finding) => `${finding.class}.${finding.member}`),
  );
  const differences = compareDescriptors(old, now).flatMap(({ message, setting, trait }) => {
    const surface = setting && surfaces.find(({ sources }) => sources.has(setting));
    const field = setting && surface?.sources.get(setting)?.field;
    if (!surface || !field) return { message, announced: false };
    // A `@Required` that cannot fail may be dropped.
    const wasVacuous =
      trait === 'requiredness' && setting.required && isJava(field) && isVacuousRequired(field, surface.project);
    return wasVacuous ? [] : { message, announced: warned.has(memberName(field)) };
  });
  return { ...plan, surface: { attributes: attributeCount(old), differences } };
}
