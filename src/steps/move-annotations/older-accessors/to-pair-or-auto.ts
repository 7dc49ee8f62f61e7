// Plans the change of one TypeScript field into a getter and a setter, or into an auto-accessor.
import type { AccessorChange } from '../../../model/accessor-change';
import { isPrivate, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { Field, Member } from '../../../model/source';
import { type AccessorForm, draftOf, type Injection, moving } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import { keepDesignType } from '../container-fields/design-type';
import { breaksOutsideSubclasses } from '../container-fields/exports';
import { findPartners, overridesUnseenProperty } from '../container-fields/twins';
import { createBlockedMove, findCommonHazards, type Move } from '../move';
import { twinsOf } from '../redeclarations';
import { describeAutoAccessorObstacle } from './auto-accessor-obstacles';
import { chooseBackingName } from './backing-names';
import { findRelianceHazards } from './reliances';
import { findShapeUses } from './shape-use-finder';

/** `whyPair` is a clause that follows "since", where the user asked for a set-only accessor. */
export function moveToPairOrAuto(
  injection: Injection,
  form: AccessorForm,
  context: StepContext,
  whyPair?: string,
): Move {
  const { field, project } = injection;
  if (context.options.compat === 'binary' && breaksOutsideSubclasses(field, project))
    return createBlockedMove(field, {
      reason: 'binary-compat',
      detail: 'A subclass outside the project may redeclare it as a field.',
    });

  const twins = twinsOf(field, project);
  const partners = findPartners(injection, context).map((partner) => partner.field);
  const uses = findShapeUses(field, project);
  const wantsAuto = context.options.accessors === 'auto';
  const obstacle = wantsAuto ? describeAutoAccessorObstacle(injection, form, uses) : whyPair;
  const backingName = wantsAuto && !obstacle ? undefined : chooseBackingName(injection, context);

  const { typeHint, hazard } = keepDesignType(injection, form, field.optional);
  const compilerOptions = project.builds.typeScriptConfig(field.file.path)?.compilerOptions;
  const widensBacking = field.optional && compilerOptions?.exactOptionalPropertyTypes;
  const change: AccessorChange = { field, backingName, widensBacking, typeHint };
  const drafts = moving(injection).map((use) => form.draft?.(use, injection, field.optional) ?? draftOf(use));
  const detail = backingName
    ? `Moved to a setter over ${backingName}${obstacle ? `, since ${obstacle}` : ''}.`
    : 'Became an auto-accessor.';

  const notes: Remark[] = [{ reason: 'accessor-not-enumerable' }];
  if (!backingName) notes.push({ reason: 'accessor-storage-private' });
  const mayOverride = !compilerOptions?.noImplicitOverride && !isPrivate(field) && twins.length === 0;
  if (mayOverride && project.hierarchy.listUnseenSupertypes(field.owner, 'superclasses').length > 0)
    notes.push({ reason: 'unseen-property' });
  return {
    field,
    operations: [{ kind: 'to-accessors', file: field.file, drafts, ...change }],
    result: { reason: 'moved', detail },
    hazards: [
      ...findCommonHazards(injection),
      ...(form.hazards?.(injection) ?? []),
      ...findConflictingRedeclarations(field, twins, partners, project),
      ...findRelianceHazards(injection, uses, !!backingName),
      ...(hazard ? [hazard] : []),
    ],
    notes,
    requires: partners,
    adds: backingName ? [backingName] : [],
  };
}

/** TypeScript lets no field override an accessor, nor an accessor a field, unless the overridden one is abstract. */
function findConflictingRedeclarations(field: Field, twins: Member[], partners: Field[], project: Project): Remark[] {
  const { hierarchy } = project;
  const isAbstractBase = (twin: Member): boolean =>
    twin.modifiers.has('abstract') && hierarchy.isSubtype(field.owner, twin.owner);
  // Each class gets a backing field of its own, so an inherited initializer would be lost.
  const losesDefault = (twin: Field): boolean =>
    hierarchy.isSubtype(field.owner, twin.owner)
      ? twin.hasInitialValue && !field.initializer
      : field.hasInitialValue && !twin.initializer;
  const obstacle =
    twins.find((twin) => !isAbstractBase(twin) && !partners.includes(twin as Field)) ?? partners.find(losesDefault);
  if (obstacle) return [{ reason: 'field-redeclared', detail: `${memberName(obstacle)} declares the same property.` }];
  return overridesUnseenProperty(field, twins, project)
    ? [{ reason: 'field-redeclared', detail: 'It overrides a property of a class that is not in the project.' }]
    : [];
}
