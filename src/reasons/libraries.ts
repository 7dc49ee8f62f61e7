// Why a field or a setter is left for the sake of a library, or of a compiler, that reaches it without naming it.
import type { Reason } from './reason';

export const LIBRARIES = {
  'generated-code-called': {
    kind: 'left',
    summary: 'Hand-written code calls what Dagger generates from the field.',
    why: 'Dagger names `injectClock` after the field, and orders the parameters of `create` by the fields. Those calls would stop compiling.',
    fix: 'Give the field a plain setter, and call that in place of the generated code.',
    risk: 'The calls of the generated code have to be updated by hand.',
  },
  'value-reloaded': {
    kind: 'left',
    summary: 'Apollo reloads the value, and could not do so through a setter.',
    why: 'Apollo calls only a public setter of a public class, and passes null where Spring would have kept the default.',
    fix: 'Make the class public, and give the default in the placeholder instead of the field.',
    risk: 'A change of the configuration may no longer reach the field.',
  },
  'served-on-fields-only': {
    kind: 'left',
    summary: 'Quarkus may serve the annotation on a field only.',
    why: 'It reads `@Context` and the resource annotations from fields at build time, and can fail to build with one on a setter.',
    fix: 'If the class is a bean, replace the annotation with @Inject.',
  },
  'class-wide-annotation': {
    kind: 'left',
    summary: "The class's fault tolerance annotation would apply to the setter.",
    why: '`@Asynchronous` and `@Fallback` on a class demand a certain signature of each of its methods, and the deployment fails without it.',
    fix: 'Move the annotation from the class to its methods.',
    risk: 'The deployment may fail.',
  },
  'loop-may-be-endless': {
    kind: 'left',
    summary: 'The setter has a loop whose condition may be a constant.',
    why: 'If the condition is a constant `true`, Java rejects a `return this` after the loop. Otherwise it demands one.',
    fix: 'Write `true` as the condition, if that is its value.',
  },
} as const satisfies Record<string, Reason>;
