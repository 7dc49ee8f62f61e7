// Finds the fields that must stay because a later point could overtake their setter, and code would notice.
// Containers inject fields before methods, so if only `store` moves to a setter, `admin` overtakes it:
//
//     @Autowired Store store;
//     @Autowired Admin admin;
import { groupBy, perRecord } from '../../../model/collections';
import type { Remark } from '../../../model/finding';
import type { ClassModel, Field, Member } from '../../../model/source';
import type { StepContext } from '../../shared/step';
import type { Move } from '../move';
import { watchCycles } from './cycles';
import { mayCreateBeans } from './phases';
import { isAutowiredField, listAutowiredPoints, listUnorderedPhases, settersKeepFieldOrder } from './spring-sorting';
import { watchStaticHolders } from './static-holders';

/** Where setters are called in no fixed order, any later point can overtake the field's. */
export const describeOvertaking = (field: Field, context: StepContext): string | undefined =>
  findConflictsInAnyOrder(context)(field.owner).get(field);

const findConflictsInAnyOrder = perRecord((context: StepContext) =>
  perRecord((owner: ClassModel) => {
    const phases = listUnorderedPhases(owner, context);
    const conflicts = phases.flatMap((points) => [...findConflicts(owner, points, () => true, context)]);
    return new Map(conflicts);
  }),
);

/**
 * Where setters keep the order of their fields, only a later field that stays a field overtakes them. Adds to the
 * refusals, and tells whether it did.
 */
export function refuseOvertakenFields(moves: Move[], refusals: Map<Move, Remark>, context: StepContext): boolean {
  const refusedBefore = refusals.size;
  const accepted = moves.filter((move) => !refusals.has(move) && isAutowiredField(move.field, context));
  for (const [owner, ownMoves] of groupBy(accepted, ({ field }) => field.owner)) {
    if (!settersKeepFieldOrder(owner, context)) continue;
    const moving = new Set<Member>(ownMoves.map(({ field }) => field));
    const stays = (point: Member): boolean => point.kind === 'field' && !moving.has(point);
    const points = listAutowiredPoints(owner, context);
    const firstMoving = points.findIndex((point) => moving.has(point));
    const lastStaying = points.findLastIndex(stays);
    const conflicts = findConflicts(owner, points.slice(firstMoving, lastStaying + 1), stays, context);
    for (const move of ownMoves.filter(({ field }) => conflicts.has(field))) {
      const hazard: Remark = {
        reason: 'injection-order',
        detail: `${conflicts.get(move.field)} ${ADVICE_TO_MOVE_TOGETHER}`,
      };
      if (!context.options.bestEffort) refusals.set(move, hazard);
      else if (!move.hazards.some(({ reason }) => reason === hazard.reason)) move.hazards.push(hazard);
    }
  }
  return refusals.size > refusedBefore;
}

const ADVICE_TO_MOVE_TOGETHER = 'It can move together with the fields after it.';

/**
 * Of two points whose order matters, this reports the earlier one, with a sentence that says why. If that one stays a
 * field, it is still injected before every setter, so the later one is free to move.
 */
function findConflicts(
  owner: ClassModel,
  points: Member[],
  canOvertake: (point: Member) => boolean,
  context: StepContext,
): Map<Field, string> {
  const conflicts = new Map<Field, string>();
  if (points.length < 2 || !points.some(mayCreateBeans)) return conflicts;
  const watches = [...watchCycles(owner, points, context), watchStaticHolders(owner, context)];
  for (const point of points.toReversed()) {
    const conflict = point.kind === 'field' && watches.map((watch) => watch.describeConflict(point)).find(Boolean);
    if (conflict) conflicts.set(point, conflict);
    // A field with a conflict stays a field, and so overtakes the setters of the fields before it.
    if (conflict || canOvertake(point)) for (const watch of watches) watch.addLaterPoint(point);
  }
  return conflicts;
}
