// Decides which of the project's uses of a field would break once it is an accessor.
import { isPublic } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { ShapeUseKind } from '../../../model/shape-uses';
import type { Field } from '../../../model/source';
import { placeOf } from '../../../profiles/shared/places';
import type { Injection } from '../../../profiles/shared/profile';
import { findReadonlyHazards } from '../../../profiles/shared/readonly';
import { isStructural } from '../../../profiles/shared/structural';
import type { Project } from '../../../project/project';
import { mayEmitDeclarations } from '../container-fields/exports';
import { findLookalikeHazards } from '../container-fields/lookalikes';
import { findMergedInterfaceHazards } from '../container-fields/merged-interfaces';
import { findPrototypeWalkHazards } from '../container-fields/prototype-walks';
import { findAssertionHazards } from './assertions';
import type { PlacedShapeUse } from './shape-use-finder';

interface Rule {
  reason: Remark['reason'];
  /** Ends the sentence that starts with the code's name and place. */
  effect: string;
  applies?(injection: Injection, use: PlacedShapeUse): boolean;
}

const OWN_PROPERTIES: Rule = { reason: 'own-properties-read', effect: "reads the object's own properties" };

const FOR_ANY_ACCESSOR: Partial<Record<ShapeUseKind, Rule>> = {
  enumerates: OWN_PROPERTIES,
  serializes: {
    ...OWN_PROPERTIES,
    applies: ({ project }, { subject }) => !subject || project.hierarchy.findMethods(subject, 'toJSON').length === 0,
  },
  'asks-own': { reason: 'own-properties-read', effect: 'asks for it as an own property' },
  deletes: { reason: 'own-properties-read', effect: 'removes it as an own property' },
  observes: { reason: 'property-observed', effect: 'hands the property to MobX' },
  stubs: {
    reason: 'stubbed-by-name',
    effect: 'replaces the property',
    applies: ({ field, project }, { properties, subject }) =>
      (!!properties && !!subject) || mayBeFunction(field, project),
  },
  'asks-present': {
    reason: 'optional-property',
    effect: 'asks whether it is there',
    applies: ({ field, uses }) => field.optional || uses.some(({ origin }) => origin.name === 'optional'),
  },
  'maps-type': {
    reason: 'optional-property',
    effect: 'goes by its question mark',
    applies: (injection, use) => injection.field.optional && isPublic(injection.field) && inheritsField(injection, use),
  },
};

/** A private backing field makes the class nominal, which an auto-accessor does not. */
const FOR_BACKING_FIELD: Partial<Record<ShapeUseKind, Rule>> = {
  'maps-type': {
    reason: 'used-as-interface',
    effect: 'can stand for the class, and would lack the backing field',
    applies: (injection, use) => use.by === 'Readonly' && hasPublicShape(injection, use),
  },
  'mixes-in': {
    reason: 'exported-mixin',
    effect: 'would have to export the backing field',
    applies: (injection, use) => mayEmitDeclarations(use.file, injection.project) && hasPublicShape(injection, use),
  },
};

export function findRelianceHazards(injection: Injection, uses: PlacedShapeUse[], hasBackingField: boolean): Remark[] {
  const { field, project } = injection;
  const hazards = new Map<Remark['reason'], Remark>();
  for (const rules of hasBackingField ? [FOR_ANY_ACCESSOR, FOR_BACKING_FIELD] : [FOR_ANY_ACCESSOR]) {
    for (const use of uses) {
      const rule = rules[use.kind];
      if (!rule || hazards.has(rule.reason) || rule.applies?.(injection, use) === false) continue;
      hazards.set(rule.reason, {
        reason: rule.reason,
        detail: `${use.by} at ${placeOf(use, project)} ${rule.effect}.`,
      });
    }
  }
  return [
    ...hazards.values(),
    ...findReadonlyHazards(field, project),
    ...findAssertionHazards(field, project),
    ...findStandInHazards(field, hasBackingField, project),
    ...findMergedInterfaceHazards(field, true, project),
    ...findPrototypeWalkHazards(field.owner, project),
  ];
}

/** What stands for the class lacks a backing field, and may lack a property that is no longer optional. */
function findStandInHazards({ owner, optional }: Field, hasBackingField: boolean, project: Project): Remark[] {
  return hasBackingField || optional ? findLookalikeHazards(owner, project) : [];
}

/** A type has the members of its ancestors, where an object may also have those of a subclass. */
function inheritsField({ field, project }: Injection, { subject }: PlacedShapeUse): boolean {
  return !!subject && project.hierarchy.inherits(subject, field.owner) !== 'no';
}

function hasPublicShape(injection: Injection, use: PlacedShapeUse): boolean {
  return !!use.subject && inheritsField(injection, use) && isStructural(use.subject, injection.project);
}

function mayBeFunction(field: Field, { names }: Project): boolean {
  const { name = '', dimensions = 0 } = field.type ?? {};
  return dimensions === 0 && !/^(string|number|boolean|bigint|symbol)$/.test(name) && !names.resolveClass(name, field);
}
