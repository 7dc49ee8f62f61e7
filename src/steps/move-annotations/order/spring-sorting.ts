// Tells whether Spring will call a class's injected methods in the order of their declaration, and keeps that so.
// From 5.3.30 and 6.0.12 it does, but only in a class where every injected method has `@Autowired`.
import type { AnnotationDraft } from '../../../model/annotation-draft';
import { perRecord } from '../../../model/collections';
import { textOf } from '../../../model/comments';
import { isPublic } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field, Member, Method } from '../../../model/source';
import { SPRING_BEANS } from '../../../profiles/jsr330/qualifiers';
import { findUseNamed } from '../../../profiles/jsr330/resources';
import { isReloaded } from '../../../profiles/libraries/apollo';
import { needsValueOnParameter } from '../../../profiles/libraries/quarkus';
import { findUse } from '../../../profiles/shared/find-use';
import type { Delivery, Injection } from '../../../profiles/shared/profile';
import { springSortsInjectedMethods } from '../../../project/builds/framework-versions';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import { groupPointsByPhase, listPhasesOf, takesPlainSetting } from './phases';

interface Sorting {
  /** The class's setters are written in the order of their fields, and Spring will call them in that order. */
  followsFields: boolean;
  /** Every new setter must have `@Autowired`, so that Spring sorts the class's methods. */
  needsAutowired: boolean;
}

const NO_SORTING: Sorting = { followsFields: false, needsAutowired: false };

/** Whether the setters of the class's `@Autowired`, `@Value` and `@Inject` fields keep the order of those fields. */
export const settersKeepFieldOrder = (owner: ClassModel, context: StepContext): boolean =>
  sortingOf(context)(owner).followsFields;

export const listAutowiredPoints = (owner: ClassModel, context: StepContext): Member[] =>
  groupPointsByPhase(owner, context).get('autowired') ?? [];

const sortingOf = perRecord((context: StepContext) =>
  perRecord((owner: ClassModel): Sorting => {
    const points = listAutowiredPoints(owner, context);
    const byLombok = listLombokInjectors(owner);
    if (points.length + byLombok.length < 2) return NO_SORTING;
    // No code runs between injecting `@Value("${min}")` and `@Value("${max}")`, so nothing can notice their order.
    if (points.every(takesPlainSetting) && byLombok.length === 0) return NO_SORTING;

    const methods = points.filter((point) => point.kind !== 'field');
    const isSortable =
      methods.every((method) => findUse(method, context.project, ['Autowired'], [SPRING_BEANS])) &&
      byLombok.every((name) => name === 'Autowired') &&
      !hasInjectedMethodFromSupertype(owner, context);
    if (!isSortable) return NO_SORTING;

    const sorts = springSortsInjectedMethods(owner.file.path, context.project.builds);
    const followsFields = sorts === 'yes' && context.options.setterOrder === 'fields' && !getsBridges(owner, context);
    const mayBeSortedToday = sorts !== 'no' && methods.length + byLombok.length > 1;
    return { followsFields, needsAutowired: followsFields || mayBeSortedToday };
  }),
);

/**
 * The names of the annotations that `@Setter(onMethod_ = @Autowired)` puts on Lombok's setters, one for each setter.
 */
function listLombokInjectors(owner: ClassModel): string[] {
  return owner.fields
    .flatMap((field) => [...field.annotations, ...owner.annotations])
    .filter(({ name, args }) => args.length > 0 && simpleName(name) === 'Setter')
    .flatMap((setter) => /\b(Autowired|Value|Inject)\b/.exec(textOf(owner.file, setter))?.[0] ?? []);
}

/**
 * Spring counts an injected default method of an interface, and a bridge to a superclass's method, among the class's
 * own methods. It then cannot sort them.
 */
function hasInjectedMethodFromSupertype(owner: ClassModel, context: StepContext): boolean {
  const isAutowired = (method: Method): boolean => listPhasesOf(method, owner, context).includes('autowired');
  return context.project.hierarchy.ancestors(owner).some((ancestor) => {
    if (ancestor.kind === 'interface') return ancestor.methods.some((method) => method.bodySpan && isAutowired(method));
    if (!isPublicClass(owner) || isPublicClass(ancestor)) return false;
    return getsBridges(ancestor, context) || ancestor.methods.some((method) => isPublic(method) && isAutowired(method));
  });
}

const isPublicClass = ({ modifiers, outer }: ClassModel): boolean =>
  modifiers.has('public') || modifiers.has('protected') || outer?.kind === 'interface';

/**
 * javac repeats the public methods of `class Base` as bridges in `public class Shop extends Base`, and Spring then
 * calls them among the methods of `Shop`, after its fields.
 */
export const hasPublicMethodsBridged = (owner: ClassModel, { hierarchy }: Project): boolean =>
  !isPublicClass(owner) && hierarchy.subclasses(owner).some(isPublicClass);

const getsBridges = (owner: ClassModel, { options, project }: StepContext): boolean =>
  options.setterVisibility === 'public' && hasPublicMethodsBridged(owner, project);

export const isAutowiredField = (field: Field, context: StepContext): boolean =>
  listPhasesOf(field, field.owner, context).includes('autowired');

/**
 * Adds `@Autowired` to a setter where Spring needs it to sort the class's methods, or Quarkus to read a `@Value`:
 *
 *     @Value("${size}") int size;                          // before
 *     @Autowired void setSize(@Value("${size}") int size)  // after
 */
export function keepClassSorted(delivery: Delivery, injection: Injection, context: StepContext): Delivery {
  const { field, uses, main } = injection;
  const isSorted = isAutowiredField(field, context) && sortingOf(context)(field.owner).needsAutowired;
  if (findUseNamed(uses, 'Autowired') || !(isSorted || needsValueOnParameter(injection))) return delivery;
  const withoutArguments = { ...main.annotation, end: main.annotation.nameSpan.end };
  const autowired: AnnotationDraft = {
    source: withoutArguments,
    renameTo: { name: 'Autowired', module: SPRING_BEANS },
  };
  const value = isReloaded(injection) ? undefined : findUseNamed(uses, 'Value')?.annotation;
  return {
    ...delivery,
    onMethod: [autowired, ...delivery.onMethod.filter(({ source }) => source !== value)],
    onParameter: [...delivery.onMethod.filter(({ source }) => source === value), ...delivery.onParameter],
  };
}

/** The points of each phase in which the container may call the class's setters in any order. */
export function listUnorderedPhases(owner: ClassModel, context: StepContext): Member[][] {
  return [...groupPointsByPhase(owner, context)]
    .filter(([phase]) => phase !== 'autowired' || !settersKeepFieldOrder(owner, context))
    .map(([, points]) => points);
}
