// Says once for a whole run that a change to Log4j's runtime would make its guards needless.
import type { Report, StepContext } from '../../shared/step';
import type { Move } from '../move';

/** From this many guards on, the plain form is worth a line in the summary. */
const MANY_GUARDS = 10;

const writesGuard = ({ operations }: Move): boolean =>
  operations.some(
    (operation) => operation.kind === 'guard' || (operation.kind === 'add-setter' && !!operation.setter.guard),
  );

export function noteManyGuards(made: Move[], { options, injections }: StepContext): Report[] {
  if (options.whenAbsent) return [];
  const guarded = made.filter((move) => writesGuard(move) && injections.ofField(move.field)?.profile.id === 'log4j3');
  const [first] = guarded;
  if (!first || guarded.length < MANY_GUARDS) return [];
  return [{ at: first.field, outcome: 'note', reason: 'many-guards', fields: guarded.length }];
}
