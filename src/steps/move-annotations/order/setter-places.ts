// Places a bean's setters in the order of their fields, ahead of the injected methods that it already has.
import { findAccessorPlace, listMembersInOrder } from '../../../model/accessor-place';
import { listBeanGetters } from '../../../model/bean-properties';
import { perRecord } from '../../../model/collections';
import type { MemberPlace } from '../../../model/operations';
import type { ClassModel, Field, Member, Method } from '../../../model/source';
import type { StepContext } from '../../shared/step';
import { chooseBeanHost } from '../bean-setter/bean-host';
import { findMoveBlocker } from '../move';
import { listAutowiredPoints, settersKeepFieldOrder } from './spring-sorting';

/** A field that is to move, and the existing setter that will take its annotations, if there is one. */
interface Slot {
  field: Field;
  existing?: Method;
}

/** Where the field's setter must go. Undefined if any place will do, or if the setter already stands in order. */
export const findOrderedPlace = (field: Field, context: StepContext): MemberPlace | undefined =>
  settersKeepFieldOrder(field.owner, context) ? placesByClass(context)(field.owner).get(field) : undefined;

/** The order holds for any selection of the fields, so it does not matter which of them move in the end. */
const placesByClass = perRecord((context: StepContext) =>
  perRecord((owner: ClassModel): Map<Field, MemberPlace> => {
    const points = listAutowiredPoints(owner, context);
    const firstInjectedMethod = points.find((point) => point.kind !== 'field');
    const slots = points.flatMap((point): Slot[] => {
      const injection = point.kind === 'field' && context.injections.ofField(point);
      if (!injection || findMoveBlocker(injection)) return [];
      return [{ field: injection.field, existing: chooseBeanHost(injection, context).existing }];
    });
    return placeSetters(owner, slots, firstInjectedMethod);
  }),
);

/**
 * The existing setters that already stand in order are the anchors, and stay where they are. Every other setter goes
 * after the anchor of the nearest earlier field, or else before the first anchor.
 */
function placeSetters(owner: ClassModel, slots: Slot[], firstInjectedMethod?: Member): Map<Field, MemberPlace> {
  const isEarlyEnough = ({ start }: Member): boolean => start < (firstInjectedMethod?.start ?? Infinity);
  const anchors = findLongestOrderedRun(slots.filter(({ existing }) => existing && isEarlyEnough(existing)));
  const displaced = new Set<Member | undefined>(
    slots.filter((slot) => !anchors.includes(slot)).map((slot) => slot.existing),
  );
  const members = listMembersInOrder(owner).filter((member) => !displaced.has(member));

  // No setter is put between an existing setter and its getter. `step` is 1 to look below it, and -1 to look above.
  const findGetterBeside = ({ field, existing }: Slot, step: 1 | -1): Member | undefined =>
    listBeanGetters(owner, field.name).find(
      (getter) => existing && getter === members[members.indexOf(existing) + step],
    );
  const [firstAnchor] = anchors;
  const usual = findAccessorPlace(owner);
  const usualOrEarlier =
    usual && isEarlyEnough(usual) ? members.findLast(({ start }) => start <= usual.start) : undefined;

  const choosePlace = (previousAnchor: Slot | undefined): MemberPlace | undefined => {
    if (previousAnchor) {
      const after = findGetterBeside(previousAnchor, 1) ?? previousAnchor.existing;
      return after && { after };
    }
    if (firstAnchor) {
      const before = findGetterBeside(firstAnchor, -1) ?? firstAnchor.existing;
      return before && { before };
    }
    if (usualOrEarlier) return { after: usualOrEarlier };
    return firstInjectedMethod && { before: firstInjectedMethod };
  };

  const found = new Map<Field, MemberPlace>();
  let previousAnchor: Slot | undefined;
  for (const slot of slots) {
    if (anchors.includes(slot)) {
      previousAnchor = slot;
      continue;
    }
    const place = choosePlace(previousAnchor);
    if (place) found.set(slot.field, place);
  }
  return found;
}

/** The largest selection of existing setters that already stand in the order of their fields. */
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
