// Puts an injection on a setter that the class already has.
import { fieldNamed, isJava, isPublic, memberName } from '../../../model/declarations';
import type { Method } from '../../../model/source';
import { comesFrom, type Delivery, type Injection, type SetterForm } from '../../../profiles/shared/profile';
import { wantsPublicSetter } from '../../shared/covered-setters';
import { findOverridingMethods } from '../../shared/family';
import { endsPlainly } from '../../shared/setters';
import type { StepContext } from '../../shared/step';
import { isSuppressed } from '../../shared/suppression';
import type { Placed } from '../move';

export function placeOnExistingSetter(
  method: Method,
  parameterName: string,
  { onMethod, onParameter, guard, assignsNull, rejects }: Delivery,
  injection: Injection,
  form: SetterForm,
  context: StepContext,
): Placed {
  const { file } = method;
  const { project } = injection;
  const present = [method, ...method.parameters].flatMap(({ annotations }) => annotations.map(({ name }) => name));
  const drafts = onParameter.filter(({ source }) => !present.includes(source.name));
  const placed: Placed = {
    operations: [
      { kind: 'annotate', file, declaration: method, drafts: onMethod },
      { kind: 'annotate-parameter', file, method, drafts },
    ],
    hazards: [],
    notes:
      isPublic(method) || !wantsPublicSetter(injection.profile, context.options)
        ? []
        : [{ reason: 'setter-not-public' }],
  };

  if (parameterName !== method.parameters[0]?.name)
    placed.operations.push({ kind: 'rename-parameter', file, method, name: parameterName });

  if (hasInjectionAnnotations(method, injection, context))
    placed.hazards.push({
      reason: 'setter-already-injected',
      detail: `${method.name} has injection annotations of its own.`,
    });
  if (isSuppressed('field-injection', method)) placed.hazards.push({ reason: 'suppressed' });

  // `@Override void setName(String name) { super.setName(name); }` does no harm if the framework still calls it.
  const isHarmlessOverride = (other: Method): boolean => {
    const target = other.body()?.forwardsTo;
    const onlyCallsSuper = !!target?.onSuper && target.name === method.name && endsPlainly(other, project);
    return form.injectsOverridden && onlyCallsSuper && !context.injections.ofMethod(other);
  };
  const override = findOverridingMethods(method, project).find((other) => !isHarmlessOverride(other));
  const property = isJava(method)
    ? undefined
    : project.hierarchy.subclasses(method.owner).flatMap((subclass) => fieldNamed(subclass, method.name) ?? [])[0];
  const obstacle = override ?? property;
  if (obstacle)
    placed.hazards.push({ reason: 'setter-overridden', detail: `${memberName(obstacle)} overrides the setter.` });

  const isNullChecked = method.parameters[0]?.annotations.some((annotation) => {
    const origin = project.originOf(annotation, method);
    return origin.name === 'NonNull' && comesFrom(origin, 'lombok');
  });
  if (isNullChecked && !rejects && !form.servesBeans)
    placed.hazards.push({ reason: 'setter-has-logic', detail: `Lombok makes ${method.name} reject null.` });

  const assignment = method.body()?.assignment;
  if (assignsNull && assignment?.guard && project.effects.hasDefault(injection.field))
    placed.hazards.push({ reason: 'setter-has-logic', detail: `${method.name} ignores null, which the field takes.` });
  if (!guard || assignment?.guard === guard || assignment?.guard === 'nullish') return placed;
  if (assignment?.field === injection.field.name) {
    placed.operations.push({ kind: 'guard', file, method, statement: assignment.statement, parameterName, guard });
    if (guard !== 'undefined')
      placed.notes.push({
        reason: 'null-keeps-default',
        detail: `${method.name}(null) now leaves the field as it is.`,
      });
  } else placed.hazards.push({ reason: 'default-overwritten' });
  return placed;
}

export function hasInjectionAnnotations(
  method: Method,
  { profile, project }: Injection,
  context: StepContext,
): boolean {
  const annotations = [method, ...method.parameters].flatMap((holder) => holder.annotations);
  const isClaimed = annotations.some((annotation) => profile.roleOf(project.originOf(annotation, method), project));
  return isClaimed || !!context.injections.ofMethod(method);
}
