// Plans the move of one field's mappings to its getter.
import { findAccessorPlace } from '../../../model/accessor-place';
import { groupBy, perRecord } from '../../../model/collections';
import { compareByPlace } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { AnnotationSetting, Operation } from '../../../model/operations';
import type { ClassModel, Field } from '../../../model/source';
import { draftOf, type Injection, type PropertyForm } from '../../../profiles/shared/profile';
import { findLombokAnnotation } from '../../shared/lombok';
import type { StepContext } from '../../shared/step';
import { createBlockedMove, findCommonHazards, findMoveBlocker, type Move, variablesOf } from '../move';
import { type Accessor, chooseAccessors, isNew } from './accessors';
import { findAccessorHazards, findInheritedNameHazards, findLombokHazards, findOverloadHazards } from './hazards';
import { isJacksonAround, keepJsonUnchanged } from './json';

/** Moves a field's mappings to its getter, and gives it the JavaBeans accessors that it lacks. */
export function moveToProperty(injection: Injection, form: PropertyForm, context: StepContext): Move {
  const { field, project, uses } = injection;
  const blocker = findMoveBlocker(injection);
  if (blocker) return createBlockedMove(field, blocker);

  const { file, owner } = field;
  const group = planGroupSwitch(context)(form)(form.groupOf(owner, project));
  const mappings = uses.filter(({ role }) => role === 'travels');
  const drafts = mappings.map(draftOf);
  const { keepsName, getter, setter } = chooseAccessors(field, context);
  const lombok = ['Getter', 'Setter'].flatMap((name) => findLombokAnnotation(field, name, project) ?? []);

  const operations: Operation[] = [];
  if (variablesOf(field)[0] === field) {
    operations.push({
      kind: 'remove-annotations',
      file,
      annotations: [...mappings.map(({ annotation }) => annotation), ...lombok],
    });
  }
  const after = getter.existing ?? setter.existing ?? findAccessorPlace(owner);
  operations.push(
    getter.existing
      ? { kind: 'annotate', file, declaration: getter.existing, drafts }
      : { kind: 'add-getter', file, field, name: getter.name, visibility: getter.visibility, after, drafts },
  );
  if (!setter.existing) {
    const { name, visibility } = setter;
    const parameter = { parameterName: field.name, parameterType: field.type?.text };
    const added = { field, name, visibility, after, ...parameter, onMethod: [], onParameter: [] };
    operations.push({ kind: 'add-setter', file, setter: added });
  }

  // The fields of a hierarchy move together or not at all. Each requires the first, and the first requires all the
  // others. Its move also carries the changes to the classes themselves.
  const isFirst = group.fields[0] === field;
  const unnameable: Remark[] = keepsName
    ? []
    : [{ reason: 'name-would-change', detail: `No getter names a property "${field.name}".` }];
  const hazards = [
    ...unnameable,
    ...findCommonHazards(injection),
    ...findAccessorHazards(field, getter.existing, setter.existing, form, project),
    ...group.hazards.slice(0, 1),
    ...findInheritedNameHazards(owner, [getter, setter], project),
    ...findOverloadHazards(field, setter, project),
  ];
  return {
    field,
    operations: isFirst ? [...operations, ...group.operations] : operations,
    result: { reason: 'moved', detail: `Moved to ${getter.name}.` },
    // Half a hierarchy would not start, so there is no nearest form for --best-effort to take.
    hazards: hazards.map((hazard) => ({ ...hazard, isFatal: true })),
    notes: noteNewAccessors(field, getter, setter, context),
    requires: isFirst ? group.fields : group.fields.slice(0, 1),
    adds: [],
  };
}

function noteNewAccessors(
  { owner }: Field,
  getter: Accessor,
  setter: Accessor,
  { project, options }: StepContext,
): Remark[] {
  if (options.setterVisibility === 'public') return isNew(getter) || isNew(setter) ? [{ reason: 'getter-added' }] : [];
  const isUnguarded = isNew(setter) && getter.visibility !== 'public' && !isJacksonAround(owner, project);
  return isUnguarded ? [{ reason: 'setter-unguarded' }] : [];
}

/** Two classes of a hierarchy can ask for the same annotation on an inherited method, which gets it only once. */
const dropRepeatedSettings = (settings: AnnotationSetting[]): AnnotationSetting[] =>
  [...groupBy(settings, ({ on }) => on).values()].flatMap((onOne) => [
    ...new Map(onOne.map((setting) => [setting.name, setting])).values(),
  ]);

interface GroupSwitch {
  fields: Field[];
  operations: Operation[];
  hazards: Remark[];
}

const planGroupSwitch = perRecord((context: StepContext) =>
  perRecord((form: PropertyForm) =>
    perRecord((unordered: ClassModel[]): GroupSwitch => {
      const { project, injections } = context;
      const group = unordered.toSorted(compareByPlace);
      const fieldsOf = (owner: ClassModel): Field[] =>
        injections.inClass(owner).flatMap(({ field, profile }) => (profile.form === form ? field : []));
      const switches = group.flatMap((owner) => [
        form.switchOver(owner, fieldsOf(owner), project),
        keepJsonUnchanged(owner, fieldsOf(owner), context),
      ]);
      const fields = group.flatMap(fieldsOf);
      const settings = dropRepeatedSettings(switches.flatMap(({ annotations }) => annotations));
      const operations = settings.map((setting): Operation => ({
        kind: 'set-annotation',
        file: setting.on.file,
        setting,
      }));
      const hazards = [
        ...switches.flatMap((change) => change.hazards),
        ...group.flatMap((owner) => findLombokHazards(owner, fieldsOf(owner), project)),
      ];
      const fixed = group.find(({ file }) => !context.canEdit(fields[0]?.file ?? file, file));
      if (fixed)
        hazards.push({
          reason: 'outside-paths',
          detail: `${project.relative(fixed.file.path)} would have to change too.`,
        });
      return { fields, operations, hazards };
    }),
  ),
);
