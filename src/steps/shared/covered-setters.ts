// Selects the setters that the naming and chaining conventions apply to.
import { perRecord } from '../../model/collections';
import { displayName, isStatic, qualifiedName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { propertyOfSetter } from '../../model/names';
import type { ClassModel, Field, Method } from '../../model/source';
import type { Options } from '../../options/options';
import { servesBeans } from '../../profiles/shared/common';
import type { AnnotationUse, Profile } from '../../profiles/shared/profile';
import { isSelected } from './only';
import { fieldAssignedBy, isForwarder, settersOf, takesOneValue } from './setters';
import type { StepContext } from './step';

/** A setter that the naming and chaining conventions apply to. */
export interface CoveredSetter {
  method: Method;
  field?: Field;
  /** Why it cannot chain, where it should. */
  mustBeVoid?: Remark;
  /** It belongs to a container's bean, not to a builder. */
  isOfBean: boolean;
}

export const hasSetterConventions = ({ form }: Profile): boolean =>
  form.kind === 'setter' || form.kind === 'fields-only';

export const wantsPublicSetter = (profile: Profile, { setterVisibility }: Options): boolean =>
  !servesBeans(profile) || setterVisibility === 'public';

export const shouldChain = ({ isOfBean }: CoveredSetter, { chain }: Options): boolean =>
  !isOfBean || chain === 'always';

export const needsBeanSetter = ({ form }: Profile, uses: AnnotationUse[]): boolean =>
  form.kind === 'setter' && (form.needsBeanSetter?.(uses) ?? false);

export function listCoveredSetters(context: StepContext): CoveredSetter[] {
  const covered = context.targets
    .flatMap((file) => file.classes)
    .flatMap((owner) => listCoveredSettersIn(owner, context));
  return covered.filter(({ method, field }) => isSelected(context.options, method, field));
}

function listCoveredSettersIn(owner: ClassModel, context: StepContext): CoveredSetter[] {
  const { injections, options } = context;
  const covered = new Map<Method, CoveredSetter>();
  const cover = (methods: Method[], field?: Field, by?: { profile: Profile; uses: AnnotationUse[] }): void => {
    if (methods.length === 0) return;
    const isOfBean = by ? servesBeans(by.profile) : isBean(context)(owner);
    const byFramework: Remark | undefined =
      by && needsBeanSetter(by.profile, by.uses) ? { reason: 'java-bean' } : undefined;
    for (const method of methods) {
      const mustBeVoid = byFramework ?? covered.get(method)?.mustBeVoid ?? findReasonToStayVoid(method, context);
      covered.set(method, { method, field, mustBeVoid, isOfBean });
    }
  };

  const { allSetters, classes } = options;
  const names = [owner.name, displayName(owner), qualifiedName(owner)];
  if (classes.length > 0 ? classes.some((name) => names.includes(name)) : allSetters) {
    for (const method of owner.methods) {
      const isSetter =
        method.kind === 'method' && !isStatic(method) && method.parameters.length > 0 && propertyOfSetter(method.name);
      if (isSetter && !isForwarder(method))
        cover([method], takesOneValue(method) ? fieldAssignedBy(method) : undefined);
    }
  }
  for (const { field, profile, uses } of injections.inClass(owner)) {
    if (hasSetterConventions(profile)) cover(settersOf(field), field, { profile, uses });
  }
  for (const method of owner.methods.filter(takesOneValue)) {
    const injected = injections.ofMethod(method);
    // A setter that has the annotation on its parameter, as in `setName(@PluginAttribute String name)`, is what a move
    // leaves behind, and stays covered. A method that is itself marked, as with `@Inject`, need not be a setter.
    const isAttribute = injected?.uses.some(
      ({ role, annotation }) => role === 'injects' && !method.annotations.includes(annotation),
    );
    if (!isAttribute || injected?.profile.form.kind !== 'setter' || servesBeans(injected.profile)) continue;
    const field = fieldAssignedBy(method);
    const methods = field ? settersOf(field) : propertyOfSetter(method.name) ? [method] : [];
    cover(methods, field, injected);
  }
  return [...covered.values()].sort((a, b) => a.method.start - b.method.start);
}

/** Whether a container injects anything into the class, or into one that shares its methods. */
const isBean = perRecord(({ project, injections }: StepContext) =>
  perRecord((owner: ClassModel): boolean =>
    project.hierarchy
      .relatives(owner)
      .flatMap((relative) => [
        ...injections.inClass(relative),
        ...relative.methods.flatMap((method) => injections.ofMethod(method) ?? []),
      ])
      .some(({ profile }) => servesBeans(profile)),
  ),
);

/** Spring reads a qualifier from a method only while it is void, and an unknown annotation may be one. */
function findReasonToStayVoid(method: Method, { injections }: StepContext): Remark | undefined {
  const injected = injections.ofMethod(method);
  if (!injected || !servesBeans(injected.profile)) return undefined;
  if (needsBeanSetter(injected.profile, injected.uses)) return { reason: 'java-bean' };
  const qualifier = injected.uses.find(
    ({ role, annotation }) =>
      (role ?? 'travels') === 'travels' && annotation.name !== 'Override' && method.annotations.includes(annotation),
  );
  return (
    qualifier && {
      reason: 'method-qualifier',
      detail: `@${qualifier.annotation.name} on ${method.name} counts as a qualifier only while the method is void.`,
    }
  );
}

/** Calls `decide` once for each family of methods, in the order in which their first covered members come. */
export function decidePerFamily<T>(
  setters: CoveredSetter[],
  familyOf: (method: Method) => Method[],
  decide: (family: Method[], covered: CoveredSetter[]) => T,
): T[] {
  const byMethod = new Map(setters.map((setter) => [setter.method, setter]));
  const done = new Set<Method>();
  const decisions: T[] = [];
  for (const { method } of setters) {
    if (done.has(method)) continue;
    const family = familyOf(method);
    for (const member of family) done.add(member);
    const covered = family.flatMap((member) => byMethod.get(member) ?? []);
    decisions.push(decide(family, covered));
  }
  return decisions;
}
