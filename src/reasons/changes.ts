// The changes that a run makes.
import type { Reason } from './reason';

export const CHANGES = {
  moved: {
    kind: 'change',
    summary: 'The injection moved to a setter.',
    why: 'The setter receives what the field did. It has a guard where the container would otherwise overwrite a default.',
  },
  renamed: {
    kind: 'change',
    summary: 'The setter lost its "is" prefix.',
    why: 'The setter of `isUnicode` is `setUnicode`. The field and its configuration name stay.',
  },
  chained: {
    kind: 'change',
    summary: 'The setter now returns its object.',
    why: 'Builders are used in chains, and one void setter breaks the chain.',
  },
  'setter-added': {
    kind: 'change',
    summary: 'The field got a public setter.',
    why: 'Log4j 2 injects the field itself, but wants every attribute to be settable from code too.',
  },
} as const satisfies Record<string, Reason>;
