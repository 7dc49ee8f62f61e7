// Places a bean's setters in the order of their fields, ahead of the injected methods that it already has.
import { accessorPlace, listMembersInOrder } from '../../model/accessor-place';
import { beanGetters } from '../../model/bean-properties';
import { perRecord } from '../../model/collections';
import type { MemberPlace } from '../../model/operations';
import type { ClassModel, Field, Member, Method } from '../../model/source';
import { chooseBeanHost } from '../bean-setters/host';
import { moveBlocker } from '../move/move';
import type { StepContext } from '../step';
import { keepsOrderByForm, listAutowiredPoints } from './spring-sorting';

/** A field that is to move, with the setter that it has already. */
interface Slot {
  field: Field;
  existing?: Method;
}

/** Undefined where any place will do, and for a setter that exists and stands where it should. */
export const findOrderedPlace = (field: Field, context: StepContext): MemberPlace | undefined =>
  keepsOrderByForm(field.owner, context) ? placesByClass(context)(field.owner).get(field) : undefined;

/** The order holds for any selection of the fields, so it does not matter which of them move in the end. */
const placesByClass = perRecord((context: StepContext) =>
  perRecord((owner: ClassModel): Map<Field, MemberPlace> => {
    const points = listAutowiredPoints(owner, context);
    const firstInjectedMethod = points.find((point) => point.kind !== 'field');
    const slots = points.flatMap((point): Slot[] => {
      const injection = point.kind === 'field' && context.injections.ofField(point);
      if (!injection || moveBlocker(injection)) return [];
      return [{ field: injection.field, existing: chooseBeanHost(injection, context).existing }];
    });
    return placeSetters(owner, slots, firstInjectedMethod);
  }),
);

function placeSetters(owner: ClassModel, slots: Slot[], firstInjectedMethod?: Member): Map<Field, MemberPlace> {
  const isEarlyEnough = ({ start }: Member): boolean => start < (firstInjectedMethod?.start ?? Infinity);
  const anchors = findLongestOrderedRun(slots.filter(({ existing }) => existing && isEarlyEnough(existing)));
  const displaced = new Set<Member | undefined>(
    slots.filter((slot) => !anchors.includes(slot)).map((slot) => slot.existing),
  );
  const members = listMembersInOrder(owner).filter((member) => !displaced.has(member));

  // A getter stays beside its setter.
  const findGetterBeside = ({ field, existing }: Slot, step: 1 | -1): Member | undefined =>
    beanGetters(owner, field.name).find((getter) => existing && getter === members[members.indexOf(existing) + step]);
  const findEndOfAccessors = (anchor: Slot): Member | undefined => findGetterBeside(anchor, 1) ?? anchor.existing;
  const [first] = anchors;
  const usual = accessorPlace(owner);
  const usualOrEarlier =
    usual && isEarlyEnough(usual) ? members.findLast(({ start }) => start <= usual.start) : undefined;

  const found = new Map<Field, MemberPlace>();
  let previous: Slot | undefined;
  for (const slot of slots) {
    if (anchors.includes(slot)) {
      previous = slot;
      continue;
    }
    const after = previous ? findEndOfAccessors(previous) : first ? undefined : usualOrEarlier;
    const before = first ? (findGetterBeside(first, -1) ?? first.existing) : firstInjectedMethod;
    if (after) found.set(slot.field, { after });
    else if (before) found.set(slot.field, { before });
  }
  return found;
}

/** The most setters that stand in the order of their fields already, and so need not be touched. */
function findLongestOrderedRun(slots: Slot[]): Slot[] {
  const startOf = (slot: Slot | undefined): number => slot?.existing?.start ?? 0;
  /** For each length, the run of that length that ends earliest in the file. */
  const runs: Slot[][] = [[]];
  for (const slot of slots) {
    const length = runs.findLastIndex((run) => startOf(run.at(-1)) < startOf(slot));
    runs[length + 1] = [...(runs[length] ?? []), slot];
  }
  return runs.at(-1) ?? [];
}
