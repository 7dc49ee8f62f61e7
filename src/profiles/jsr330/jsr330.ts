// The profile for `@Inject` and Jakarta EE's resources, in any container but Spring.
import { argumentOf } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Options } from '../../options/options';
import { findReloadHazards } from '../libraries/apollo';
import { findGeneratedCodeHazards } from '../libraries/dagger';
import { findFaultToleranceHazards } from '../libraries/proxies';
import { draftInjectForContext, draftTemplateLocation, findQuarkusHazards } from '../libraries/quarkus';
import {
  type AnnotationUse,
  comesFrom,
  type Delivery,
  draftOf,
  type Injection,
  moving,
  type Profile,
  type SetterForm,
} from '../shared/profile';
import { containerOf } from './containers';
import { findInterceptorHazards } from './guice-interceptors';
import { findPointReaderHazards } from './injection-point-readers';
import { CDI, MICRONAUT } from './known-libraries';
import { moduleUses } from './libraries';
import { draftImpliedInject, findConfigNaming, findQualifierWithoutInject } from './microprofile';
import { findTargetHazards, isListedIn, isQualifier, JSR_330, MICROPROFILE } from './qualifiers';
import { findNamingBySetter, findUseNamed, JAX_RS_CONTEXT, RESOURCES } from './resources';

const INJECTORS = { Inject: [...JSR_330, 'com.google.inject'], ...RESOURCES, ...JAX_RS_CONTEXT };
const NEEDING_BEAN_SETTERS = Object.keys({ ...RESOURCES, ...JAX_RS_CONTEXT });

/** `@Inject` goes on the method and qualifiers on its parameter. The setter is called exactly when the field was set. */
function deliver(injection: Injection, _calledTwice: boolean, options: Options): Delivery {
  const uses = moving(injection);
  const qualifiers = uses.filter(({ role }) => role !== 'injects');
  const replacement = draftInjectForContext(injection);
  const injectors = uses.filter(({ role }) => role === 'injects');
  const onMethod = replacement ? [replacement] : injectors.map(draftOf);
  const implied = onMethod.length === 0 && draftImpliedInject(injection);
  if (implied) onMethod.push(implied);
  const isVouchedFor = options.profile.includes('jsr330');
  return {
    onMethod,
    onParameter: [...qualifiers.map(draftOf), ...draftTemplateLocation(injection)],
    dropped: replacement && injectors.map(({ annotation }) => annotation),
    assignsNull: true,
    naming: findResourceNaming(uses, injection.field.name) ?? findConfigNaming(injection),
    hazards: [
      ...(onMethod.length === 0 ? [{ reason: 'inject-missing' } as const] : []),
      ...(isVouchedFor ? [] : findUnknownContainerHazards(injection)),
      ...findQuarkusHazards(injection),
      ...findTargetHazards(qualifiers),
      ...findEmptyNamedHazards(qualifiers),
      ...findContainerHazards(injection),
    ],
    notes: [],
  };
}

const findResourceNaming: NonNullable<SetterForm['namingOf']> = (uses, name) =>
  findNamingBySetter(findUseNamed(uses, 'Resource'), name);

function findUnknownContainerHazards({ field: { owner, file }, uses, project }: Injection): Remark[] {
  const resource = findUseNamed(uses, ...NEEDING_BEAN_SETTERS);
  if (resource) {
    // It turns the annotation into its own at build time.
    const detail = `Micronaut is not known to serve @${resource.annotation.name} on a setter.`;
    return moduleUses(MICRONAUT, file, project) ? [{ reason: 'unknown-container', detail }] : [];
  }
  const isStandard = uses.some(({ origin }) => origin.name === 'Inject' && comesFrom(origin, ...JSR_330));
  const container = containerOf(owner, project);
  return isStandard && container.kind === 'may-serve-fields-only'
    ? [{ reason: 'unknown-container', detail: container.sign }]
    : [];
}

/** CDI takes an empty @Named from the field's name and forbids it on a parameter. For Guice it is the empty name. */
export function findEmptyNamedHazards(qualifiers: AnnotationUse[]): Remark[] {
  return qualifiers.some(({ origin, annotation }) => origin.name === 'Named' && !argumentOf(annotation, 'value'))
    ? [{ reason: 'name-would-change', detail: '@Named has no value, and only a field can lend it a name.' }]
    : [];
}

/** The cases in which a container treats a setter differently from a field. One module can use several containers. */
export function findContainerHazards(injection: Injection): Remark[] {
  const { field, main, project } = injection;
  const ofAny = [
    ...findPointReaderHazards(injection),
    ...findFaultToleranceHazards(injection),
    ...findReloadHazards(injection),
  ];
  if (main.origin.name !== 'Inject') return ofAny;
  const isExempt = field.modifiers.has('transient') && moduleUses(CDI, field.file, project);
  return [
    ...ofAny,
    ...findGeneratedCodeHazards(injection),
    ...findInterceptorHazards(injection),
    ...(isExempt ? [{ reason: 'transient-dependency' } as const] : []),
  ];
}

export const jsr330Form: SetterForm = {
  kind: 'setter',
  servesBeans: true,
  deliver,
  callsBridges: false,
  injectsOverridden: false,
  // A class's fields and methods are injected together, after its superclass's.
  keepsOrder: (method, { field }) => method.owner !== field.owner,
  needsBeanSetter: (uses) => !!findUseNamed(uses, ...NEEDING_BEAN_SETTERS),
  namingOf: findResourceNaming,
};

export const jsr330: Profile = {
  id: 'jsr330',
  title: 'JSR 330',
  language: 'java',
  byDefault: true,
  markers: Object.keys({ ...INJECTORS, ...MICROPROFILE }),
  roleOf: (origin, project) =>
    isListedIn(INJECTORS, origin) ? 'injects' : isQualifier(origin, project) ? 'travels' : undefined,
  implicitUse: findQualifierWithoutInject,
  form: jsr330Form,
};
