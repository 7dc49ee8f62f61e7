// The plan for one field, and what stands against it in any framework.
import { groupBy, perRecord } from '../../model/collections';
import { isStatic } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Operation } from '../../model/operations';
import type { ClassModel, Field } from '../../model/source';
import type { Injection } from '../../profiles/shared/profile';
import { lombokModifierOf } from '../shared/lombok';
import { findPossibleSubclassHazard } from '../shared/possible-subclasses';
import { isSuppressed } from '../shared/suppression';

/** How one field would move. Its operations apply only if nothing stands against it or a field it requires. */
export interface Move {
  field: Field;
  operations: Operation[];
  /** What the report says when it has moved. */
  result: Remark;
  /** What stands against the move. `isFatal` makes the field stay even where `--best-effort` accepts that reason. */
  hazards: (Remark & { isFatal?: boolean })[];
  notes: Remark[];
  requires: Field[];
  /** The names of the members that it adds to its class. */
  adds: string[];
}

/** The part of a move that puts the injection on its setter. */
export type Placed = Pick<Move, 'operations' | 'hazards' | 'notes'>;

export function createBlockedMove(field: Field, ...hazards: Remark[]): Move {
  return { field, operations: [], result: { reason: 'moved' }, hazards, notes: [], requires: [], adds: [] };
}

/** What rules out a setter for the field in any framework. */
export function findFieldBlocker({ field, project }: Injection): Remark | undefined {
  if (isStatic(field) || field.owner.kind === 'interface') return { reason: 'static-field' };
  if (field.modifiers.has('final')) return { reason: 'final-field' };
  const implied = lombokModifierOf(field, project);
  if (implied) return { reason: `${implied}-field`, detail: `Lombok makes the field ${implied}.` };
  const modifier = ['abstract', 'accessor'].find((word) => field.modifiers.has(word));
  return !field.isOrdinary || modifier ? { reason: 'unsupported-field' } : undefined;
}

export function findMoveBlocker(injection: Injection): Remark | undefined {
  return isSuppressed('field-injection', injection.field) ? { reason: 'suppressed' } : findFieldBlocker(injection);
}

/** What may make a move differ in any framework. */
export function findCommonHazards(injection: Injection): Remark[] {
  const hazards: Remark[] = [];
  const unknown = injection.uses.filter(({ role }) => !role).map(({ annotation }) => `@${annotation.name}`);
  if (unknown.length > 0)
    hazards.push({ reason: 'unknown-companion', detail: `Nothing says whether ${unknown.join(', ')} must move too.` });
  const subclass = findPossibleSubclassHazard(injection);
  if (subclass) hazards.push(subclass);
  return hazards;
}

const variablesByStart = perRecord((owner: ClassModel) => groupBy(owner.fields, (field) => field.start));

/** The fields of one declaration, such as `a` and `b` in `@Inject Store a, b;`. They share its annotations. */
export const variablesOf = (field: Field): Field[] => variablesByStart(field.owner).get(field.start) ?? [field];
