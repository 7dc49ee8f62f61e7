// Chooses the accessor to which a TypeScript container's decorator moves.
import type { AccessorForm, Injection } from '../../../profiles/shared/profile';
import type { StepContext } from '../../shared/step';
import { createBlockedMove, findMoveBlocker, type Move } from '../move';
import { moveToPairOrAuto } from '../older-accessors/to-pair-or-auto';
import { moveToSetAccessor } from '../set-accessor/to-set-accessor';
import { findInjectedTwins } from './twins';

export function moveToAccessors(injection: Injection, form: AccessorForm, context: StepContext): Move {
  const { field, profile } = injection;
  const blocker =
    findMoveBlocker(injection) ?? (field.name.startsWith('#') && { reason: 'unsupported-field' as const });
  if (blocker) return createBlockedMove(field, blocker);
  const writePair = (cause?: string): Move => moveToPairOrAuto(injection, form, context, cause);
  if (context.options.accessors !== 'setter' || !form.setAccessorRules) return writePair();

  const rules = form.setAccessorRules(injection);
  if (!rules) return writePair(`this version of ${profile.title} is known to take no other form`);
  // A pair keeps the property's name, so it is right whether or not that name matters. Its redeclarations must be pairs too.
  const twinRules = findInjectedTwins(injection, context).map((twin) => form.setAccessorRules?.(twin));
  if ([rules, ...twinRules].some((found) => found?.goesByFieldName === 'unknown'))
    return writePair(`${profile.title} may find the service by the field's name or by its type`);
  return moveToSetAccessor(injection, form, rules, context);
}
