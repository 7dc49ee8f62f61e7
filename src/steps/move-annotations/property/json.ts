// Keeps the accessors that a mapped class gains out of what Jackson reads and writes.
import { perRecord } from '../../../model/collections';
import { argumentOf, displayName, isPublic, isStatic, memberName } from '../../../model/declarations';
import { isCapitalized, simpleName } from '../../../model/names';
import type { AnnotationSetting } from '../../../model/operations';
import type { ClassModel, Field, Method } from '../../../model/source';
import { findModulesUsing, type Library, moduleUses } from '../../../profiles/jsr330/libraries';
import { findUse } from '../../../profiles/shared/find-use';
import type { Switch } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { lombokGetterOf, lombokSetterOf } from '../../shared/lombok';
import type { StepContext } from '../../shared/step';
import { chooseAccessors, isNew } from './accessors';

const ANNOTATIONS = 'com.fasterxml.jackson.annotation';

/** `artifacts` also matches the starters and frameworks that bring Jackson along. */
const JACKSON: Library = {
  title: 'Jackson',
  words: ['jackson'],
  packages: /^(com\.fasterxml|tools)\.jackson\./,
  artifacts:
    /^(com\.fasterxml|tools)\.jackson[\w.]*:jackson-(?!core$)|^io\.dropwizard:dropwizard-core|-jackson2?(-provider)?$|:spring-boot-starter-(web|webmvc|webflux|json|data-rest|jersey)$/,
};

const NOTHING: Switch = { annotations: [], hazards: [] };

/**
 * Jackson calls a setter of any visibility, so a new one would let JSON set a private field. Telling it to see only
 * public setters changes nothing else: one that belongs to a visible getter still counts, as the field did.
 */
export function keepJsonUnchanged(owner: ClassModel, fields: Field[], context: StepContext): Switch {
  const { project, options } = context;
  if (options.setterVisibility === 'public' || !isJacksonAround(owner, project)) return NOTHING;
  const obstacle = describeRenamedProperty(fields, context) ?? describeAutoDetectConflict(owner, fields, context);
  if (obstacle) return refuseSwitch(obstacle);

  const exposed = fields.find((field) => wouldBeWritable(field, context));
  if (!exposed || findAutoDetectAnnotations(project)(owner).length > 0) return NOTHING;
  if (!moduleUses(JACKSON, owner.file, project)) {
    return refuseSwitch(
      `Another module uses Jackson, which would fill ${memberName(exposed)} through a new setter, and this one does not show the jackson-annotations that would prevent it.`,
    );
  }
  // The annotation is inherited, so the topmost class that needs it has it for all.
  const inherited = project.hierarchy
    .listSelfAndSuperclasses(owner)
    .slice(1)
    .flatMap((holder) => context.injections.inClass(holder));
  if (inherited.some(({ field, profile }) => profile.form.kind === 'property' && wouldBeWritable(field, context)))
    return NOTHING;

  const line = project.hierarchy.listInheritanceLine(owner);
  const implied = line.flatMap((holder) => holder.fields).find((field) => hasHiddenLombokSetter(field, project));
  if (implied)
    return refuseSwitch(`Jackson must go on seeing Lombok's setter of ${memberName(implied)}, but no new one.`);
  const inUse = line.flatMap((holder) => holder.methods).filter((method) => isHiddenSetter(method, project));
  const publicOnly = { key: 'setterVisibility', constant: { type: 'JsonAutoDetect', name: 'Visibility.PUBLIC_ONLY' } };
  const annotations: AnnotationSetting[] = [
    { on: owner, module: ANNOTATIONS, name: 'JsonAutoDetect', argument: publicOnly },
    ...inUse.map((on) => ({ on, module: ANNOTATIONS, name: 'JsonSetter' })),
  ];
  return { annotations, hazards: [] };
}

export const isJacksonAround = ({ file }: ClassModel, project: Project): boolean =>
  moduleUses(JACKSON, file, project) || findModulesUsing(JACKSON, project).length > 0;

const refuseSwitch = (detail: string): Switch => ({
  annotations: [],
  hazards: [{ reason: 'json-would-change', detail }],
});

function wouldBeWritable(field: Field, context: StepContext): boolean {
  const { getter, setter } = chooseAccessors(field, context);
  const isSettled = findUse(field, context.project, ['JsonIgnore', 'JsonProperty'], [ANNOTATIONS]);
  return isNew(setter) && getter.visibility !== 'public' && !isSettled;
}

/** Jackson calls the property of `getURL` "url", and so does not connect it with a field `URL`. */
function describeRenamedProperty(fields: Field[], context: StepContext): string | undefined {
  const renamed = fields.find((field) => {
    const { getter, setter } = chooseAccessors(field, context);
    return isCapitalized(field.name) && getter.visibility === 'public' && (isNew(getter) || isNew(setter));
  });
  return renamed && `Jackson would take the accessors of ${memberName(renamed)} for another property than the field.`;
}

const findAutoDetectAnnotations = perRecord((project: Project) =>
  perRecord((owner: ClassModel) =>
    project.hierarchy
      .relatives(owner)
      .flatMap((holder) => findUse(holder, project, ['JsonAutoDetect'], [ANNOTATIONS])?.annotation ?? []),
  ),
);

/** A hierarchy that has its own `@JsonAutoDetect` must hide the new accessors already. */
function describeAutoDetectConflict(owner: ClassModel, fields: Field[], context: StepContext): string | undefined {
  const gainsGetter = fields.some((field) => isNew(chooseAccessors(field, context).getter));
  const gainsSetter = fields.some((field) => wouldBeWritable(field, context));
  for (const rules of findAutoDetectAnnotations(context.project)(owner)) {
    const level = (key: string): string => simpleName(argumentOf(rules, key)?.text ?? 'DEFAULT');
    const seesGetters = ['getterVisibility', 'isGetterVisibility'].some(
      (key) => !/^(DEFAULT|NONE|PUBLIC_ONLY)$/.test(level(key)),
    );
    const seesSetters = !/^(NONE|PUBLIC_ONLY)$/.test(level('setterVisibility'));
    // Where Jackson sees every field, it has all these properties already.
    if (level('fieldVisibility') !== 'ANY' && ((gainsGetter && seesGetters) || (gainsSetter && seesSetters)))
      return `The @JsonAutoDetect that applies to ${displayName(owner)} lets Jackson see protected accessors.`;
  }
  return undefined;
}

/** A setter that is not public. Jackson calls it today, and would not once it is told to see only public setters. */
const isHiddenSetter = (method: Method, project: Project): boolean =>
  /^set./.test(method.name) &&
  method.parameters.length === 1 &&
  !isStatic(method) &&
  !isPublic(method) &&
  !findUse(method, project, /^Json/, [ANNOTATIONS]);

const hasHiddenLombokSetter = (field: Field, project: Project): boolean =>
  (lombokSetterOf(field, project)?.visibility ?? 'public') !== 'public' &&
  lombokGetterOf(field, project)?.visibility !== 'public';
