// Finds the `set` accessor of a field, and tells whether the field's decorators work on it.
import type { Answer } from '../../../../model/answer';
import { isStatic, methodsNamed } from '../../../../model/declarations';
import { stemOf } from '../../../../model/names';
import type { Annotation, Field, Method } from '../../../../model/source';
import { findDecoratorCode, takesAccessorForField } from '../../../../profiles/decorator-code';
import { worksOn } from '../../../../profiles/decorator-places';
import type { Project } from '../../../../project/project';

/** One that is named after the field and writes it, or else one that only stores its value there. */
export function findSetAccessor(field: Field): Method | undefined {
  const accessors = field.owner.methods.filter((method) => method.kind === 'set' && !isStatic(method));
  const onlyStores = (method: Method): boolean =>
    method.body()?.assignment?.field === field.name && method.body()?.statements.length === 1;
  return (
    accessors.find((method) => method.name === stemOf(field.name) && method.body()?.writes.has(field.name)) ??
    accessors.find(onlyStores)
  );
}

/**
 * Whether the decorators take the accessor for a property, which their runtime then assigns. Its parameter is no
 * place for them: tsc silently drops a decorator there, unless the accessor has one too.
 */
export function worksOnAccessor(decorators: Annotation[], accessor: Method, field: Field, project: Project): Answer {
  const halves = methodsNamed(field.owner, accessor.name);
  // Only one half of a getter and setter may have decorators.
  if (halves.some((half) => half !== accessor && half.annotations.length > 0)) return 'no';
  // A companion, such as a constraint, may read the property.
  if (decorators.length > 1 && !halves.some(({ kind }) => kind === 'get')) return 'no';

  const answers = decorators.map((source): Answer => {
    if (worksOn('accessor', { source }, field, project) === 'no') return 'no';
    const code = findDecoratorCode({ source }, field, project);
    if (typeof code !== 'object') return 'unknown';
    return takesAccessorForField(code, project) ? 'yes' : 'no';
  });
  return answers.includes('no') ? 'no' : answers.includes('unknown') ? 'unknown' : 'yes';
}
