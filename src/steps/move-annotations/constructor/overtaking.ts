// A constructor's arguments are resolved before any field is injected. This tells whether code would notice that a
// field which moves to the constructor overtakes the fields that were injected before it.
import { textOf } from '../../../model/comments';
import { displayName, isStatic, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { Field, Method } from '../../../model/source';
import type { StepContext } from '../../shared/step';
import { watchCycles } from '../order/cycles';
import { listPhasesOf, mayCreateBeans } from '../order/phases';
import { watchStaticHolders } from '../order/static-holders';
import { findCyclesAround } from './cycles';
import { normalizeCode } from './word-uses';

/** `accepted` are the earlier fields of the class that reach the constructor. */
export function findOrderObstacle(field: Field, accepted: Field[], context: StepContext): Remark | undefined {
  const { owner } = field;
  const preparing =
    mayCreateBeans(field) && context.project.effects.listConstructionMethods(owner).find(setsGlobalState);
  if (preparing) {
    const detail = `The construction of ${preparing.owner.name} sets a static field or a system property, which this bean may need.`;
    return { reason: 'constructor-order', detail };
  }
  const overtaken = listOvertakenFields(field, accepted, context).filter(mayCreateBeans);
  if (overtaken.length === 0) return undefined;
  const watches = [...watchCycles(owner, [...overtaken, field], context), watchStaticHolders(owner, context)];
  for (const watch of watches) watch.addLaterPoint(field);

  for (const earlier of overtaken) {
    const conflict = watches.map((watch) => watch.describeConflict(earlier)).find(Boolean);
    if (conflict) return { reason: 'constructor-order', detail: `${memberName(earlier)} must come first. ${conflict}` };
    const fragile = findCyclesAround(owner, context).findSharedFragileBean(earlier, field);
    if (!fragile) continue;
    const detail = `${memberName(earlier)} must come first: both lead to a cycle through the constructor of ${displayName(fragile)}, which works only in one order.`;
    return { reason: 'constructor-order', detail };
  }
  return undefined;
}

/** `Settings.mode = "test";` in a constructor runs before the beans of fields are created, but after those of arguments. */
function setsGlobalState(method: Method): boolean {
  const isOwnStatic = (name: string): boolean => method.owner.fields.some((one) => one.name === name && isStatic(one));
  return (
    !isStatic(method) &&
    (/\b[A-Z]\w*\.\w+=(?!=)|\bSystem\.setProperty\(/.test(normalizeCode(textOf(method.file, method))) ||
      !!method.body()?.stores.some(({ name, isCall }) => !isCall && isOwnStatic(name)))
  );
}

function listOvertakenFields(field: Field, accepted: Field[], context: StepContext): Field[] {
  const { owner } = field;
  const isInjectedEarlier = (other: Field): boolean =>
    other.owner !== owner ||
    other.start < field.start ||
    listPhasesOf(other, owner, context).some((phase) => phase === 'resource' || phase === 'persistence');
  const injected = context.project.hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap((holder) => context.injections.inClass(holder))
    .map((injection) => injection.field)
    .filter((other) => other !== field && !accepted.includes(other) && isInjectedEarlier(other));
  // The new parameter goes ahead of those for later fields.
  const laterArguments = owner.fields.filter(
    (other) => other.start > field.start && other.modifiers.has('final') && !other.initializer,
  );
  return [...injected, ...laterArguments];
}
