// The step that decides which fields move.
import { groupBy } from '../../model/collections';
import { memberName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Injection } from '../../profiles/shared/profile';
import { reasonOf } from '../../reasons';
import { findLeaveListBlocker } from '../shared/leave-list';
import { listSelectedInjections } from '../shared/only';
import { settersOf } from '../shared/setters';
import {
  type Decisions,
  leaveUnchanged,
  mergeDecisions,
  type Report,
  type Step,
  type StepContext,
} from '../shared/step';
import { addMissingSetter } from './builder-setter/add-setters';
import { addPropertyCompanionHazards } from './builder-setter/decorators/property-companions';
import { noteManyGuards } from './builder-setter/guard-notes';
import { planConstructors } from './constructor/to-constructor';
import { moveToAccessors } from './container-fields/to-accessors';
import { refuseCompanions } from './dependent-moves';
import type { Move } from './move';
import { noteNewAccessorPairs } from './older-accessors/notes';
import { noteOpenedPackages } from './opened-packages';
import { refuseOvertakenFields } from './order/overtaken-fields';
import { noteStaticHolder } from './order/static-holders';
import { moveToProperty } from './property/to-property';
import { moveToSetter } from './setter-method/to-setter';

/** Moves injection from fields to setters, each field wholly or not at all. */
export const moveAnnotations: Step = (context) => {
  const injections = listSelectedInjections(context);
  const constructors = planConstructors(injections, context);
  const moves = injections.flatMap((injection, index) => {
    context.announce?.(injection.field, index, injections.length);
    return constructors.moves.has(injection.field) ? [] : (planMove(injection, context) ?? []);
  });
  const refusals = refuse(moves, context);
  const made = moves.filter((move) => !refusals.has(move) && move.result.reason === 'moved');
  return mergeDecisions([
    ...[...constructors.moves.values()].map((move) => accept(move)),
    ...moves.map((move) => {
      const refusal = refusals.get(move);
      if (!refusal) return accept(move, constructors.obstacles.get(move.field));
      return {
        operations: [],
        reports: [{ ...refusal, at: move.field, outcome: isMove(move, context) ? 'left' : 'note' } as const],
      };
    }),
    ...injections.flatMap(({ field, profile: { form } }) =>
      form.kind === 'fields-only' ? leaveUnchanged(field, form.reason) : [],
    ),
    {
      operations: [],
      reports: [
        ...unsupportedFrameworks(injections),
        ...noteOpenedPackages(made, context),
        ...noteManyGuards(made, context),
        ...noteNewAccessorPairs(made, context),
        ...noteStaticHolder(made, context),
      ],
    },
  ]);
};

const isMove = ({ field }: Move, { injections }: StepContext): boolean =>
  injections.ofField(field)?.profile.form.kind !== 'fields-only';

/** Said once for each framework, at its first field. */
function unsupportedFrameworks(injections: Injection[]): Report[] {
  return [...groupBy(injections, ({ profile }) => profile)].flatMap(([{ title, form }, [first, ...rest]]): Report[] => {
    if (!first || form.kind !== 'unsupported') return [];
    const detail = `With ${title} a setter would ${form.effect}, so its injected fields stay.`;
    const others = rest.map(({ field }) => field);
    const fields = others.length + 1;
    return [{ at: first.field, others, outcome: 'left', reason: 'framework-unsupported', detail, fields }];
  });
}

function planMove(injection: Injection, context: StepContext): Move | undefined {
  const { form } = injection.profile;
  switch (form.kind) {
    case 'setter':
      return addPropertyCompanionHazards(moveToSetter(injection, form, context), injection);
    case 'accessor':
      return addPropertyCompanionHazards(moveToAccessors(injection, form, context), injection);
    case 'property':
      return moveToProperty(injection, form, context);
    case 'unsupported':
      return undefined;
    case 'fields-only':
      return addMissingSetter(injection, context.options);
  }
}

/** The moves that cannot be made: for a hazard, for a clash with another move, or for want of one they require. */
function refuse(moves: Move[], context: StepContext): Map<Move, Remark> {
  const refusals = new Map<Move, Remark>();
  for (const move of moves) {
    // Finding a field's setters reads the bodies of its class's methods.
    const setters = context.options.leave.length > 0 ? settersOf(move.field) : [];
    const hazard =
      findLeaveListBlocker('move-annotations', [move.field, ...setters], context) ??
      move.hazards.find(({ reason, isFatal }) => isFatal ?? !reasonOf(reason).risk) ??
      (context.options.bestEffort ? undefined : move.hazards[0]);
    if (hazard) refusals.set(move, hazard);
  }

  const additions = moves
    .filter((move) => !refusals.has(move))
    .flatMap((move) => move.adds.map((name) => ({ name, move })));
  for (const [name, entries] of groupBy(additions, (addition) => addition.name)) {
    const byOwner = groupBy(
      entries.map(({ move }) => move),
      ({ field }) => field.owner,
    );
    for (const { move } of entries.length > 1 ? entries : []) {
      const rival = context.project.hierarchy
        .listInheritanceLine(move.field.owner)
        .flatMap((owner) => byOwner.get(owner) ?? [])
        .find((other) => other !== move);
      if (rival)
        refusals.set(move, { reason: 'name-clash', detail: `${memberName(rival.field)} needs a new ${name} too.` });
    }
  }

  // A field that stays is injected ahead of all setters, which can hold back others in turn.
  do refuseCompanions(moves, refusals, context);
  while (refuseOvertakenFields(moves, refusals, context));
  return refusals;
}

function accept({ field, operations, result, hazards, notes, requires }: Move, whyNoConstructor?: Remark): Decisions {
  const report =
    (outcome: Report['outcome']) =>
    (remark: Remark): Report => ({ ...remark, at: field, outcome });
  return {
    operations,
    reports: [
      { ...report('changed')(result), requires },
      ...hazards.map(report('may-differ')),
      ...notes.concat(whyNoConstructor ?? []).map(report('note')),
    ],
  };
}
