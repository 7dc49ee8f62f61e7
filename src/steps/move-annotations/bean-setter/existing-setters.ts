// Tells whether the setter that a bean has, or that Lombok writes for it, can take a field's injection as it is.
import { isPublic, methodsNamed } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { propertyOfSetter } from '../../../model/names';
import type { ClassModel, Method } from '../../../model/source';
import { findUseNamed } from '../../../profiles/jsr330/resources';
import { findUse } from '../../../profiles/shared/find-use';
import type { Delivery, Injection } from '../../../profiles/shared/profile';
import type { TextQuery } from '../../../project/index/text-index';
import type { Project } from '../../../project/project';
import { needsBeanSetter } from '../../shared/covered-setters';
import { findOverridingMethods } from '../../shared/family';
import { findUnparsedDeclaration } from '../../shared/possible-subclasses';
import { fieldAssignedBy } from '../../shared/setters';
import type { StepContext } from '../../shared/step';
import { hasPublicMethodsBridged, settersKeepFieldOrder } from '../order/spring-sorting';
import { hasInjectionAnnotations } from '../setter-method/existing-setter';
import type { Host } from '../setter-method/host';
import { findRequiredVisibility } from './visibility';

/** Spring's proxies of a `@Configuration` or an advised bean have these, and would override the bean's own. */
export const PROXY_SETTERS = /^set(BeanFactory|TargetSource|ExposeProxy|PreFiltered|Callbacks)$/;

/**
 * Whether the existing setter, or Lombok's, can take the injection without a change in behaviour. If it cannot, it
 * stays as it is, and a new method such as `injectStore` gets the injection.
 */
export function canTakeInjection(host: Host, injection: Injection, delivery: Delivery, context: StepContext): boolean {
  const { existing, implied, hazards, name } = host;
  const { field, profile, uses, project } = injection;
  if ((!existing && !implied) || hazards.length > 0) return false;
  const required = findRequiredVisibility(injection);
  const hasRequiredVisibility = existing
    ? !!required && existing.modifiers.has(required)
    : implied?.visibility === required;
  if (required && !hasRequiredVisibility) return false;
  // A guard would keep `setName(null)` from clearing the field.
  if (delivery.guard && !existing?.body()?.assignment?.guard) return false;
  if (findSkipHazard(host, injection) || findUnparsedDeclaration(field.owner, [field.name, name], project))
    return false;
  if (!existing) return !(implied?.chains && needsBeanSetter(profile, uses));
  return (
    findOverridingMethods(existing, project).length === 0 &&
    !hasInjectionAnnotations(existing, injection, context) &&
    !treatsNullOtherwise(existing, injection, delivery) &&
    !(settersKeepFieldOrder(field.owner, context) && hasInjectedOverload(existing, context))
  );
}

/** Finds a case in which Spring sets the field today, but would skip the setter or call it at another time. */
export function findSkipHazard({ name, existing, implied }: Host, injection: Injection): Remark | undefined {
  const { field, profile, project } = injection;
  if (profile.id !== 'spring') return undefined;
  if (PROXY_SETTERS.test(name))
    return { reason: 'setter-overridden', detail: `A proxy of Spring's has a ${name} of its own.` };
  const isPublicSetter = existing ? isPublic(existing) : implied?.visibility === 'public';
  if (!isPublicSetter) return undefined;
  if (hasPublicMethodsBridged(field.owner, project))
    return {
      reason: 'setter-overridden',
      detail: `javac repeats ${name} in a public subclass, which is injected later.`,
    };
  const path = findDefinitionSetting(name, field.owner, project);
  if (!path) return undefined;
  const detail = `${project.relative(path)} may set the property in a bean definition, and Spring then skips ${name}.`;
  return { reason: 'setter-skipped', detail };
}

const DEFINES_PROPERTIES: TextQuery = {
  containing: 'Property',
  pattern: /\b(add(Autowired)?Property(Value|Reference)?|getPropertyValues|(Mutable)?PropertyValues?)\s*\(/,
};

/** A file with `<property name="store" ...>` for the class, or with `addPropertyValue("store", ...)`. */
function findDefinitionSetting(setter: string, owner: ClassModel, project: Project): string | undefined {
  const property = propertyOfSetter(setter);
  if (!property) return undefined;
  const { hierarchy, index, sources } = project;
  const instances = [owner, ...hierarchy.subclasses(owner)];
  // `autowire="byName"` sets every property that it finds a bean for.
  const inXml = [setter, 'byName', 'byType']
    .flatMap((word) => index.unparsed.findSetterUses(instances, word))
    .find(({ path }) => path.endsWith('.xml'));
  return (
    inXml?.path ??
    index.listFilesMatching(DEFINES_PROPERTIES).find((path) => sources.text(path).includes(`"${property}"`))
  );
}

/**
 * Whether the setter treats null differently from the field. It may ignore a null that would have replaced the field's
 * default, or Lombok may make it throw:
 *
 *     void setName(String name) { if (name != null) this.name = name; }
 *     void setName(@NonNull String name) { this.name = name; }
 */
function treatsNullOtherwise(setter: Method, { field, uses, project }: Injection, delivery: Delivery): boolean {
  if (delivery.assignsNull && setter.body()?.assignment?.guard && project.effects.hasDefault(field)) return true;
  const isNullChecked = setter.parameters.some(({ annotations }) =>
    findUse({ ...setter, annotations }, project, ['NonNull'], ['lombok']),
  );
  return isNullChecked && !!findUseNamed(uses, 'Value', 'Nullable');
}

/** Spring sorts injected methods by their names, so it cannot tell `use(Store)` from `use(Clock)`. */
function hasInjectedOverload(setter: Method, { injections }: StepContext): boolean {
  return methodsNamed(setter.owner, setter.name).some((overload) => {
    const assigned = fieldAssignedBy(overload);
    const isOfOtherField = !!assigned && assigned !== fieldAssignedBy(setter) && !!injections.ofField(assigned);
    return isOfOtherField || !!injections.ofMethod(overload);
  });
}
