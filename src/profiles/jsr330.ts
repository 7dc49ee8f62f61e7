import { argumentOf } from '../model/declarations';
import { type Delivery, draftOf, type Injection, moving, type Profile, type SetterForm } from './profile';
import { isIn, isQualifier, JSR_330, targetHazards } from './qualifiers';

const INJECT = { Inject: [...JSR_330, 'com.google.inject'] };

/** `@Inject` goes on the method and qualifiers on its parameter. The setter is called exactly when the field was set. */
function deliver(injection: Injection): Delivery {
  const uses = moving(injection);
  const qualifiers = uses.filter(({ role }) => role !== 'injects');
  // CDI takes an empty @Named from the field's name and forbids it on a parameter. For Guice it is the empty name.
  const unnamed = qualifiers.find(
    ({ origin, annotation }) => origin.name === 'Named' && !argumentOf(annotation, 'value'),
  );
  return {
    onMethod: uses.filter(({ role }) => role === 'injects').map(draftOf),
    onParameter: qualifiers.map(draftOf),
    hazards: [
      ...targetHazards(qualifiers),
      ...(unnamed
        ? [
            {
              reason: 'name-would-change',
              detail: '@Named has no value, and only a field can lend it a name.',
            } as const,
          ]
        : []),
    ],
    notes: [],
  };
}

export const jsr330Form: SetterForm = {
  kind: 'setter',
  deliver,
  callsBridges: false,
  injectsOverridden: false,
  // A class's fields and methods are injected together, after its superclass's.
  keepsOrder: (method, { field }) => method.owner !== field.owner,
};

export const jsr330: Profile = {
  id: 'jsr330',
  title: 'JSR 330',
  language: 'java',
  byDefault: true,
  markers: ['Inject'],
  roleOf: (origin, project) =>
    isIn(INJECT, origin) ? 'injects' : isQualifier(origin, project) ? 'travels' : undefined,
  form: jsr330Form,
};
