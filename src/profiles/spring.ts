// The profile for Spring's annotations, and for the standard ones in a class that Spring serves.
import type { Field, Method } from '../model/source';
import type { Project } from '../project/project';
import { containerOf } from './jsr330/containers';
import { findContainerHazards, findEmptyNamedHazards, jsr330Form } from './jsr330/jsr330';
import { CDI } from './jsr330/known-libraries';
import { moduleUses } from './jsr330/libraries';
import { findTargetHazards, isListedIn, isQualifier, JSR_330, SPRING_BEANS } from './jsr330/qualifiers';
import { findNamingBySetter, findUseNamed, RESOURCES } from './jsr330/resources';
import { needsNullGuard } from './libraries/spring-nulls';
import { type AnnotationUse, type Delivery, draftOf, type Injection, moving, type Profile } from './shared/profile';
import { findFallbackNaming } from './spring-beans/fallback-naming';

const INJECTORS = { Autowired: [SPRING_BEANS], Value: [SPRING_BEANS], Inject: JSR_330, ...RESOURCES };

/** They say how a text is converted: on the parameter for `@Value`, and on the field for binding and printing. */
const FORMATS = {
  DateTimeFormat: ['org.springframework.format.annotation'],
  DurationFormat: ['org.springframework.format.annotation', 'org.springframework.boot.convert'],
  NumberFormat: ['org.springframework.format.annotation'],
  DataSizeUnit: ['org.springframework.boot.convert'],
  Delimiter: ['org.springframework.boot.convert'],
  DurationUnit: ['org.springframework.boot.convert'],
  PeriodUnit: ['org.springframework.boot.convert'],
};

const findUseInjectingByName = (uses: AnnotationUse[]): AnnotationUse | undefined =>
  findUseNamed(uses, 'Resource', 'EJB');

function deliver(injection: Injection): Delivery {
  const { field, project } = injection;
  const uses = moving(injection);
  // For a resource Spring reads @Lazy from the method only.
  const onMethod = uses.filter(
    ({ role, origin }) => role === 'injects' || (origin.name === 'Lazy' && findUseInjectingByName(uses)),
  );
  const onParameter = uses.filter((use) => !onMethod.includes(use));
  const mayBeCdi = !!findUseNamed(uses, 'Inject') && moduleUses(CDI, field.file, project);
  return {
    onMethod: onMethod.map(draftOf),
    onParameter: onParameter.map(draftOf),
    guard: !findUseInjectingByName(uses) && needsNullGuard(injection) ? 'null' : undefined,
    naming: findNamingBySetter(findUseInjectingByName(uses), field.name) ?? findFallbackNaming(injection),
    hazards: [
      ...findTargetHazards(onParameter),
      ...(mayBeCdi ? findEmptyNamedHazards(onParameter) : []),
      ...findContainerHazards(injection),
    ],
    notes: [],
  };
}

function claims({ owner }: Field | Method, uses: AnnotationUse[], project: Project): boolean {
  if (findUseNamed(uses, 'Autowired', 'Value')) return true;
  const { kind } = containerOf(owner, project);
  // Spring's form of a resource suits an application server too.
  return kind === 'spring' || (kind !== 'calls-methods' && !!findUseNamed(uses, 'Resource'));
}

export const spring: Profile = {
  id: 'spring',
  title: 'Spring',
  language: 'java',
  byDefault: true,
  markers: Object.keys(INJECTORS),
  roleOf(origin, project) {
    if (isListedIn(INJECTORS, origin)) return 'injects';
    if (isListedIn(FORMATS, origin)) return 'copied';
    return isQualifier(origin, project) ? 'travels' : undefined;
  },
  claims,
  form: {
    ...jsr330Form,
    deliver,
    // Jakarta EE servers take only a JavaBeans setter for a resource.
    needsBeanSetter: (uses) => !!findUseInjectingByName(uses),
    namingOf: (uses, name) => findNamingBySetter(findUseInjectingByName(uses), name),
  },
};
