// Names a bean's new setter so that it cannot override, collide with or be mistaken for anything else.
import { listBeanGetters } from '../../../model/bean-properties';
import { perRecord } from '../../../model/collections';
import { isPublic } from '../../../model/declarations';
import { capitalize, propertyOfSetter, setterNameFor } from '../../../model/names';
import type { ClassModel, Field } from '../../../model/source';
import { containerOf } from '../../../profiles/jsr330/containers';
import { servesBeans } from '../../../profiles/shared/common';
import { findUse } from '../../../profiles/shared/find-use';
import type { Delivery, Injection, Naming } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { findClassesReadByJackson, JACKSON } from '../../shared/binders';
import { needsBeanSetter } from '../../shared/covered-setters';
import { lombokGetterOf } from '../../shared/lombok';
import { findUnparsedDeclaration } from '../../shared/possible-subclasses';
import { settersOf } from '../../shared/setters';
import type { StepContext } from '../../shared/step';
import { isSuppressed } from '../../shared/suppression';
import { findUnseenSupertype } from '../../shared/unseen-supertype';
import { chooseHost, findAdditionHazards, type Host } from '../setter-method/host';
import { canTakeInjection, findSkipHazard, PROXY_SETTERS } from './existing-setters';
import { isReadByJackson } from './jackson-reads';
import { findSupertypeThatMayDeclare } from './library-setters';
import { findRequiredVisibility } from './visibility';

/** What the field's profile asks of its setter. */
export const findBeanDelivery = (injection: Injection, context: StepContext): Delivery =>
  deliveryOf(context)(injection);

const deliveryOf = perRecord(({ options }: StepContext) =>
  perRecord((injection: Injection): Delivery => {
    const { form } = injection.profile;
    if (form.kind !== 'setter') throw new Error(`${injection.profile.title} has no setters`);
    return form.deliver(injection, false, options);
  }),
);

export function chooseBeanHost(injection: Injection, context: StepContext): Host {
  const { field } = injection;
  return hostsByField(context)(field.owner).get(field) ?? chooseHostAvoiding(new Set(), injection, context);
}

/** A class's setters are chosen together, and after those of its superclasses, so that no two get one name. */
const hostsByField = perRecord((context: StepContext) => {
  const planned = new Map<ClassModel, Map<Field, Host>>();
  return function chooseHostsIn(owner: ClassModel): Map<Field, Host> {
    const known = planned.get(owner);
    if (known) return known;
    const hosts = new Map<Field, Host>();
    planned.set(owner, hosts);
    const superclasses = context.project.hierarchy.listSelfAndSuperclasses(owner).slice(1);
    const inherited = superclasses.flatMap((superclass) => [...chooseHostsIn(superclass).values()]);
    const taken = new Set(inherited.filter(({ existing }) => !existing).map(({ name }) => name));
    for (const injection of context.injections.inClass(owner).filter(({ profile }) => servesBeans(profile))) {
      const host = chooseHostAvoiding(taken, injection, context);
      hosts.set(injection.field, host);
      if (!host.existing) taken.add(host.name);
    }
    return hosts;
  };
});

function chooseHostAvoiding(taken: ReadonlySet<string>, injection: Injection, context: StepContext): Host {
  const { field, project } = injection;
  const delivery = findBeanDelivery(injection, context);
  const usual = chooseHost(field, field.type, project, delivery.naming);
  const isOptedOut = !!usual.existing && isSuppressed('field-injection', usual.existing);
  if (isOptedOut || canTakeInjection(usual, injection, delivery, context)) return usual;

  const isFree = (name: string): boolean =>
    !taken.has(name) &&
    !PROXY_SETTERS.test(name) &&
    findAdditionHazards(field, name, field.type, project).length === 0 &&
    !findUnparsedDeclaration(field.owner, [name], project);
  if (delivery.naming?.from === 'setter') return chooseResourceHost(usual, isFree, injection, delivery.naming);
  const name = listCandidateNames(injection, usual, context).find(isFree);
  if (!name) return addSkipHazard(usual, injection);
  return name === usual.name ? usual : { name, parameterName: field.name, hazards: [] };
}

function addSkipHazard(host: Host, injection: Injection): Host {
  const hazard = findSkipHazard(host, injection);
  return hazard ? { ...host, hazards: [...host.hazards, hazard] } : host;
}

/** A `@Resource` without a name finds its bean by the name of the method: `setStore` or, in Spring, `store`. */
function chooseResourceHost(
  usual: Host,
  isFree: (name: string) => boolean,
  injection: Injection,
  naming: Naming,
): Host {
  const { field, project } = injection;
  const isUsualTaken =
    settersOf(field).length > 0 || !!usual.implied || !isFree(usual.name) || hasUnparsedTwin(injection);
  const canUseFieldName =
    takesNameFromAnyMethod(injection) && isFree(field.name) && !findSupertypeThatMayDeclare(field.name, field, project);
  if (isUsualTaken && canUseFieldName) return { name: field.name, parameterName: field.name, hazards: [] };

  const isNew = !usual.existing && !usual.implied;
  const unseen = isNew && findSupertypeThatMayDeclare(usual.name, field, project);
  if (!unseen) return addSkipHazard(usual, injection);
  const detail = `@${naming.source.name} needs the name ${usual.name}, which ${unseen.text} may have: it is not in the project.`;
  return { ...usual, hazards: [...usual.hazards, { reason: 'setter-name-unsafe', detail }] };
}

/** A servlet container reads the `@Resource` of these classes too, and accepts only a JavaBeans setter. */
const WEB_COMPONENT = /(Servlet|Filter|FilterBean|(Context|Session|Request|Attribute)Listener)$/;

/** Whether `@Resource void store(Store store)` finds the bean `store`, as the field did. Only Spring allows that. */
function takesNameFromAnyMethod({ field, project }: Injection): boolean {
  const supertypes = project.hierarchy
    .listInheritanceLine(field.owner)
    .flatMap((owner) => project.hierarchy.supertypeNames(owner));
  return (
    containerOf(field.owner, project).kind === 'spring' &&
    !supertypes.some((name) => WEB_COMPONENT.test(name)) &&
    // Spring would look for the bean `tings` for a method `settings`.
    !field.name.startsWith('set')
  );
}

/** A property of the field's name in a Groovy or Kotlin subclass comes with a setter, which would override ours. */
const hasUnparsedTwin = ({ field, project }: Injection): boolean =>
  !!findUnparsedDeclaration(field.owner, [field.name], project);

/**
 * The names to try for the new setter of `Shop.store`, best first: `setStore`, `injectStore`, `injectStoreIntoShop`.
 */
function listCandidateNames(injection: Injection, { implied }: Host, context: StepContext): string[] {
  const { field, profile, uses, project } = injection;
  const usual = setterNameFor(field.name);
  const prefix = needsBeanSetter(profile, uses) ? 'setInjected' : 'inject';
  const distinctName = prefix + usual.slice('set'.length);
  const needsDistinctName =
    settersOf(field).length > 0 ||
    !!implied ||
    hasUnparsedTwin(injection) ||
    // A public `setLimit` would be a property to every binder.
    findRequiredVisibility(injection) === 'public' ||
    findUnseenSupertype(field.owner, project) ||
    wouldBeDeserialized(field, context);
  return [...(needsDistinctName ? [] : [usual]), distinctName, `${distinctName}Into${capitalize(field.owner.name)}`];
}

/**
 * Whether a new `setStore` would let JSON or XML fill the field, since Jackson and JAXB take a setter of any visibility
 * for a property. A field with a public getter is a property to Jackson already.
 */
function wouldBeDeserialized(field: Field, { project, options }: StepContext): boolean {
  const { owner } = field;
  const line = project.hierarchy.listInheritanceLine(owner);
  if (line.some((holder) => findUse(holder, project, ['XmlAccessorType'], /\.xml\.bind\./))) return true;
  if (findUse(field, project, ['JsonIgnore'], JACKSON) && propertyOfSetter(setterNameFor(field.name)) === field.name)
    return false;
  if (listBeanGetters(owner, field.name).some(isPublic) || lombokGetterOf(field, project)?.visibility === 'public')
    return false;
  if (hasJacksonAnnotation(project)(owner)) return true;
  return options.setterNames === 'wary'
    ? findClassesReadByJackson(project).has(owner)
    : isReadByJackson(owner, project);
}

const hasJacksonAnnotation = perRecord((project: Project) =>
  perRecord((owner: ClassModel): boolean =>
    project.hierarchy
      .listInheritanceLine(owner)
      .flatMap((holder) => [holder, ...holder.fields, ...holder.methods])
      .some((holder) => findUse(holder, project, /^Json/, JACKSON)),
  ),
);
