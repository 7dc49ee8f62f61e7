// Says once for a whole run what its new accessors mean for other code.
import type { Field } from '../../../model/source';
import type { Report, StepContext } from '../../shared/step';
import { breaksOutsideSubclasses } from '../container-fields/exports';
import type { Move } from '../move';
import { describeSyntaxObstacle } from './auto-accessor-obstacles';

/** From this many pairs on, the shorter form is worth a line in the summary. */
const MANY_PAIRS = 20;

export function noteNewAccessorPairs(made: Move[], { project, options, injections }: StepContext): Report[] {
  const fields = made
    .filter(({ operations }) => operations.some(({ kind }) => kind === 'to-accessors'))
    .map(({ field }) => field);
  const fitsAuto = (field: Field): boolean => {
    const injection = injections.ofField(field);
    return injection?.profile.form.kind === 'accessor' && !describeSyntaxObstacle(injection, injection.profile.form);
  };

  const reports: Report[] = [];
  const visible = fields.filter((field) => breaksOutsideSubclasses(field, project));
  if (visible[0]) {
    const subject =
      visible.length === 1
        ? 'A visible field of an exported class becomes an accessor'
        : `${visible.length} visible fields of exported classes become accessors`;
    const detail = `${subject}, which a subclass elsewhere cannot redeclare as a field.`;
    reports.push({ at: visible[0], outcome: 'note', reason: 'binary-break', detail, fields: visible.length });
  }
  const shorter = options.accessors === 'pair' ? fields.filter(fitsAuto) : [];
  if (shorter[0] && shorter.length >= MANY_PAIRS)
    reports.push({ at: shorter[0], outcome: 'note', reason: 'many-accessor-pairs', fields: shorter.length });
  return reports;
}
