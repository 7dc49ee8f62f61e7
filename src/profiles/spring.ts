// The profile for Spring's annotations, and for the standard ones in a class that Spring serves.
import type { Field, Method } from '../model/source';
import type { Project } from '../project/project';
import { containerOf } from './jsr330/containers';
import { containerHazards, jsr330Form, unnamedHazards } from './jsr330/jsr330';
import { CDI } from './jsr330/known-libraries';
import { moduleUses } from './jsr330/libraries';
import { isIn, isQualifier, JSR_330, SPRING_BEANS, targetHazards } from './jsr330/qualifiers';
import { namingBySetter, RESOURCES, useNamed } from './jsr330/resources';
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

const findUseInjectingByName = (uses: AnnotationUse[]): AnnotationUse | undefined => useNamed(uses, 'Resource', 'EJB');

function deliver(injection: Injection): Delivery {
  const { field, project } = injection;
  const uses = moving(injection);
  // For a resource Spring reads @Lazy from the method only.
  const onMethod = uses.filter(
    ({ role, origin }) => role === 'injects' || (origin.name === 'Lazy' && findUseInjectingByName(uses)),
  );
  const onParameter = uses.filter((use) => !onMethod.includes(use));
  const mayBeCdi = !!useNamed(uses, 'Inject') && moduleUses(CDI, field.file, project);
  return {
    onMethod: onMethod.map(draftOf),
    onParameter: onParameter.map(draftOf),
    guard: !findUseInjectingByName(uses) && needsNullGuard(injection) ? 'null' : undefined,
    naming: namingBySetter(findUseInjectingByName(uses), field.name) ?? findFallbackNaming(injection),
    hazards: [
      ...targetHazards(onParameter),
      ...(mayBeCdi ? unnamedHazards(onParameter) : []),
      ...containerHazards(injection),
    ],
    notes: [],
  };
}

function claims({ owner }: Field | Method, uses: AnnotationUse[], project: Project): boolean {
  if (useNamed(uses, 'Autowired', 'Value')) return true;
  const { kind } = containerOf(owner, project);
  // Spring's form of a resource suits an application server too.
  return kind === 'spring' || (kind !== 'calls-methods' && !!useNamed(uses, 'Resource'));
}

export const spring: Profile = {
  id: 'spring',
  title: 'Spring',
  language: 'java',
  byDefault: true,
  markers: Object.keys(INJECTORS),
  roleOf(origin, project) {
    if (isIn(INJECTORS, origin)) return 'injects';
    if (isIn(FORMATS, origin)) return 'copied';
    return isQualifier(origin, project) ? 'travels' : undefined;
  },
  claims,
  form: {
    ...jsr330Form,
    deliver,
    // Jakarta EE servers take only a JavaBeans setter for a resource.
    needsBeanSetter: (uses) => !!findUseInjectingByName(uses),
    namingOf: (uses, name) => namingBySetter(findUseInjectingByName(uses), name),
  },
};
