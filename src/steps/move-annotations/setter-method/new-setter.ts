// Puts an injection on a setter that is added for it.
import { findAccessorPlace } from '../../../model/accessor-place';
import { isJava } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { NewSetter } from '../../../model/operations';
import { servesBeans } from '../../../profiles/shared/common';
import type { Delivery, Injection } from '../../../profiles/shared/profile';
import { needsBeanSetter } from '../../shared/covered-setters';
import { isJavaBean } from '../../shared/java-beans';
import { selfReturnOf } from '../../shared/self-type';
import type { StepContext } from '../../shared/step';
import { isSuppressed } from '../../shared/suppression';
import { assessPublicSetter, chooseVisibility } from '../bean-setter/visibility';
import type { Placed } from '../move';
import type { Host } from './host';

export function placeOnNewSetter(host: Host, delivery: Delivery, injection: Injection, context: StepContext): Placed {
  const { field, project, profile } = injection;
  const { name, parameterName, beside, implied } = host;
  const isBean = servesBeans(profile);
  const type = delivery.parameterType ?? field.type;
  const setter: NewSetter = {
    field,
    name,
    parameterName,
    parameterType: type?.text,
    visibility: implied?.visibility ?? (isBean ? chooseVisibility(injection, context) : 'public'),
    guard: delivery.guard,
    returns: shouldNewSetterChain(host, injection, context) ? selfReturnOf(field.owner, project) : undefined,
    onMethod: delivery.onMethod,
    onParameter: delivery.onParameter,
    after: beside ?? (isBean ? findAccessorPlace(field.owner) : undefined),
  };
  const placed: Placed = { operations: [{ kind: 'add-setter', file: field.file, setter }], hazards: [], notes: [] };

  if (implied && !implied.chains && setter.returns && implied.visibility !== 'private')
    placed.notes.push({ reason: 'binary-break', detail: `${name}, so far Lombok's, no longer returns void.` });
  if (implied?.chains && needsBeanSetter(profile, injection.uses))
    placed.hazards.push({
      reason: 'java-bean',
      detail: `Lombok's ${name} chains, and a resource needs a void setter.`,
    });
  if (isJava(field) && setter.visibility === 'public' && !implied && !beside) {
    const { hazards, notes } = assessPublicSetter(name, field.owner, project);
    placed.hazards.push(...hazards);
    placed.notes.push(...notes);
  }
  return { ...placed, notes: [...placed.notes, ...(isBean ? noteSetterForm(setter, host, context) : [])] };
}

function shouldNewSetterChain(
  { implied }: Host,
  { field, profile, uses }: Injection,
  { project, options }: StepContext,
): boolean {
  // Callers may use the result of Lombok's setter.
  if (implied?.chains) return true;
  const staysVoid =
    (servesBeans(profile) && options.chain === 'builders') ||
    needsBeanSetter(profile, uses) ||
    isJavaBean(field.owner, project) ||
    isSuppressed('setter-not-chained', field) ||
    (options.compat === 'binary' && !!implied) ||
    (isJava(field) && !field.owner.name);
  return !staysVoid;
}

/** Notes on the risks of a bean's setter that is public, or that chains. */
function noteSetterForm({ returns }: NewSetter, { implied }: Host, { options }: StepContext): Remark[] {
  const notes: Remark[] = [];
  if (options.setterVisibility === 'public' && !implied) notes.push({ reason: 'setters-public' });
  if (returns && !implied?.chains) notes.push({ reason: 'setters-chained' });
  return notes;
}
