// The rules of `check`, and the user's ways to switch them off.
import type { Reason } from './reason';

export const RULES = {
  suppressed: {
    kind: 'left',
    summary: 'A suppression covers this change.',
    why: 'A `field-to-setter-ignore` comment or a `@SuppressWarnings("log4j.…")` on the member, its class or its file names it.',
    fix: 'Remove the suppression to have it migrated.',
  },
  'on-leave-list': {
    kind: 'left',
    summary: 'The `leave` list of the config file names it.',
    why: 'An entry names the member, its field or setter, one of its overrides, or a class around it. `prove` and `check --accept` write such entries.',
    fix: 'Remove the entry to have it migrated.',
  },
  'stale-leave-entry': {
    kind: 'rule',
    summary: 'An entry of the `leave` list matches nothing.',
    why: 'Its member was migrated, renamed or removed. Left in place, the entry would accept a new finding of that name.',
    fix: 'Run `field-to-setter check --accept`, or remove it.',
  },
  'missing-setter': {
    kind: 'rule',
    summary: 'An injected field has no public setter.',
    why: 'What a configuration file can set, code should be able to set too.',
    fix: 'Run `field-to-setter apply`, or add the setter.',
  },
  'misnamed-setter': {
    kind: 'rule',
    summary: 'A setter is not named after its field.',
    why: 'The setter of `name` is `setName`, and that of `isUnicode` is `setUnicode`.',
    fix: 'Run `field-to-setter apply`, or rename it.',
  },
  'setter-not-chained': {
    kind: 'rule',
    summary: 'A setter does not return its object.',
    why: 'Builders are used in chains, and one void setter breaks the chain.',
    fix: 'Run `field-to-setter apply`, or return the object.',
  },
  'field-injection': {
    kind: 'rule',
    summary: 'A field is injected where the framework supports setters.',
    why: 'Field injection needs access to private members, and gives code no way to set the value.',
    fix: 'Run `field-to-setter apply`.',
  },
} as const satisfies Record<string, Reason>;
