// Finds the fields of related classes that the same container injects as the same property.
import { collectReachable } from '../../../model/collections';
import { isMarkedOverride } from '../../../model/declarations';
import type { Field, Member } from '../../../model/source';
import type { Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import { twinsOf } from '../redeclarations';

/** The injections of the same property, by the same container, in the field's superclasses and subclasses. */
export function findPartners({ field, profile, project }: Injection, { injections }: StepContext): Injection[] {
  return twinsOf(field, project)
    .flatMap((twin) => (twin.kind === 'field' && injections.ofField(twin)) || [])
    .filter((twin) => twin.profile === profile);
}

/** The partners, and theirs in turn, such as the field of a sibling class below the same injected field. */
export const findInjectedTwins = (injection: Injection, context: StepContext): Injection[] =>
  collectReachable([injection], (known) => findPartners(known, context)).slice(1);

/** Whether the field says that it redeclares a property, and no class of the project has that property. */
export function overridesUnseenProperty(field: Field, twins: Member[], { hierarchy }: Project): boolean {
  const hasUnseenBase = hierarchy.listUnseenSupertypes(field.owner, 'superclasses').length > 0;
  const redeclares = isMarkedOverride(field) || (field.modifiers.has('declare') && hasUnseenBase);
  return redeclares && !twins.some((twin) => hierarchy.isSubtype(field.owner, twin.owner));
}
