// Plans the move of a field's decorators to a set-only accessor that assigns the field.
import type { NewSetAccessor } from '../../../model/accessor-change';
import type { AnnotationDraft } from '../../../model/annotation-draft';
import { isMarkedOverride } from '../../../model/declarations';
import type { Operation } from '../../../model/operations';
import {
  type AccessorForm,
  type AnnotationUse,
  draftOf,
  type Injection,
  moving,
  type SetAccessorRules,
} from '../../../profiles/shared/profile';
import { findReadonlyHazards } from '../../../profiles/shared/readonly';
import type { StepContext } from '../../shared/step';
import { checkNewReferences } from '../builder-setter/decorators/new-references';
import { keepDesignType } from '../container-fields/design-type';
import { findLookalikeHazards } from '../container-fields/lookalikes';
import { findMergedInterfaceHazards } from '../container-fields/merged-interfaces';
import { findPrototypeWalkHazards } from '../container-fields/prototype-walks';
import { findCommonHazards, type Move } from '../move';
import { chooseParameterName, chooseSetterName } from './names';
import { chooseMemberToFollow } from './place';
import { readReinjection } from './reinjection';
import { chooseVisibility } from './visibility';

export function moveToSetAccessor(
  injection: Injection,
  form: AccessorForm,
  rules: SetAccessorRules,
  context: StepContext,
): Move {
  const { field, main, project } = injection;
  const { file, owner } = field;
  const { topField, inheritedSetter, overrides, partners, hazards, notes } = readReinjection(injection, rules, context);
  const name = inheritedSetter?.name ?? chooseSetterName(topField, context);
  const pinsName = rules.goesByFieldName === 'yes';
  const { typeHint, hazard: typeHazard } = pinsName ? {} : keepDesignType(injection, form, false);
  const demandsOverride = project.builds.typeScriptConfig(file.path)?.compilerOptions.noImplicitOverride;
  const accessor: NewSetAccessor = {
    field,
    name,
    parameterName: chooseParameterName(field),
    hidesType: wouldRecordUnloadedType(injection),
    visibility: chooseVisibility(inheritedSetter ?? topField, project),
    isMarkedOverride: overrides && (isMarkedOverride(field) || !!demandsOverride),
    after: chooseMemberToFollow(field, context),
    typeHint,
  };

  const draftOnSetter = (use: AnnotationUse): AnnotationDraft =>
    pinsName && use === main
      ? { source: use.annotation, pin: { name: field.name, slot: 'first' } }
      : (form.draft?.(use, injection, false) ?? draftOf(use));
  const drafts = moving(injection).map(draftOnSetter);
  const operations: Operation[] = [
    { kind: 'remove-annotations', file, annotations: drafts.map(({ source }) => source) },
    { kind: 'drop-readonly', file, field },
    { kind: 'add-set-accessor', file, drafts, ...accessor },
  ];
  return {
    field,
    operations,
    result: {
      reason: 'moved',
      detail: `Moved to the setter ${name}${overrides ? ", which overrides a superclass's" : ''}.`,
    },
    hazards: [
      ...findCommonHazards(injection),
      ...(rules.hazards ?? []),
      ...hazards,
      ...(typeHazard ? [typeHazard] : []),
      ...findReadonlyHazards(field, project),
      ...findMergedInterfaceHazards(field, false, project),
      ...findLookalikeHazards(owner, project),
      ...findPrototypeWalkHazards(owner, project),
    ],
    notes,
    requires: partners,
    adds: overrides ? [] : [name],
  };
}

/** The compiler records `Object` for `@inject('pool') pool = {} as Pool`, and would record `Pool` for its setter. */
function wouldRecordUnloadedType({ field, project }: Injection): boolean {
  if (!field.initializer || !field.type?.text) return false;
  const { unloaded, typeImports } = checkNewReferences([field.type], field, project);
  return !!unloaded || typeImports.length > 0;
}
