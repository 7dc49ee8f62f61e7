// Matches members against the config's `leave` list.
import { groupBy, perRecord } from '../../model/collections';
import { displayName, enclosingClasses, qualifiedName } from '../../model/declarations';
import type { Remark, StepId } from '../../model/finding';
import { qualifierOf, simpleName, withoutIsPrefix } from '../../model/names';
import type { Member } from '../../model/source';
import type { LeaveEntry } from '../../options/options';
import type { StepContext } from './step';

type Context = Pick<StepContext, 'project' | 'options'>;

/** `setIsOpen` and `setOpen` are one member, so that an entry holds both before and after the rename. */
const keyOf = (name: string): string => `${qualifierOf(name)}.${withoutIsPrefix(simpleName(name))}`.normalize();

const groupEntriesByKey = perRecord((leave: LeaveEntry[]) => groupBy(leave, ({ member }) => keyOf(member)));

/** The entries that name the member or a class around it, with or without the package. */
export function findEntriesNaming(member: Member, { project, options }: Context): LeaveEntry[] {
  if (options.leave.length === 0) return [];
  const names = [qualifiedName, displayName].flatMap((nameOf) => [
    `${nameOf(member.owner)}.${member.name}`,
    ...enclosingClasses(member.owner).map(nameOf),
  ]);
  return names
    .flatMap((name) => groupEntriesByKey(options.leave).get(keyOf(name)) ?? [])
    .filter(
      ({ file }) => file === undefined || `${project.relative(member.file.path).normalize()}/`.startsWith(`${file}/`),
    );
}

/** The entries that keep a step away from one of the members. */
export function findEntriesStopping(step: StepId, members: (Member | undefined)[], context: Context): LeaveEntry[] {
  return members
    .flatMap((member) => (member ? findEntriesNaming(member, context) : []))
    .filter(({ steps }) => !steps || steps.includes(step));
}

export function findLeaveListBlocker(
  step: StepId,
  members: (Member | undefined)[],
  context: Context,
): (Remark & { entry: LeaveEntry }) | undefined {
  const [entry] = findEntriesStopping(step, members, context);
  return entry && { reason: 'on-leave-list', detail: entry.reason, entry };
}
