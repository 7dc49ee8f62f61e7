// Leaves a field alone if it can only move together with another field that stays.
import { addTo } from '../../model/collections';
import { memberName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Field } from '../../model/source';
import { reasonOf } from '../../reasons';
import type { StepContext } from '../shared/step';
import type { Move } from './move';

/**
 * Adds to the refusals. If `a` waits for `b`, and `b` for `c`, which stays, the reasons of both `a` and `b` name `c`.
 */
export function refuseCompanions(moves: Move[], refusals: Map<Move, Remark>, context: StepContext): void {
  const planned = new Set(moves.map(({ field }) => field));
  const dependants = new Map<Field, Move[]>();
  /** For each move that is not made, what those that wait for it are told. */
  const causes = new Map([...refusals].map(([move, remark]) => [move, describeWaitingFor(move.field, remark)]));
  const holdBack = (move: Move, cause: Remark): void => {
    if (refusals.has(move)) return;
    refusals.set(move, cause);
    causes.set(move, cause);
  };

  for (const move of moves) {
    for (const field of move.requires) {
      addTo(dependants, field, move);
      if (planned.has(field) && context.canEdit(move.field.file, field.file)) continue;
      holdBack(move, describeWaitingFor(field, { reason: 'outside-paths', detail: 'It is not part of this run.' }));
    }
  }
  for (const [{ field }, cause] of causes) for (const move of dependants.get(field) ?? []) holdBack(move, cause);
}

function describeWaitingFor(field: Field, { reason, detail = reasonOf(reason).summary }: Remark): Remark {
  return {
    reason: 'moves-with-another',
    detail: `It can only move together with ${memberName(field)}, which stays (${reason}): ${detail}`,
  };
}
