// The options, and their defaults.
import { type RuleId, STEP_IDS, type StepId } from '../model/finding';

export const COMPAT_LEVELS = ['source', 'binary', 'none'] as const;
export const PREFERRED_FORMS = ['setter', 'constructor'] as const;
export const PARAMETER_NAMES = ['kept', 'dropped'] as const;
export const SETTER_VISIBILITIES = ['protected', 'public'] as const;
export const SETTER_NAMES = ['usual', 'wary'] as const;
export const SETTER_ORDERS = ['fields', 'any'] as const;
export const CHAIN_MODES = ['builders', 'always'] as const;
export const ACCESSOR_FORMS = ['setter', 'pair', 'auto'] as const;
export const BACKING_NAMES = ['unique', 'short'] as const;
export const SEVERITIES = ['error', 'warning', 'off'] as const;
export const ABSENT_BEHAVIOURS = ['skips', 'passes-undefined', 'passes-null'] as const;

/** A decorator or annotation of the user's own framework. */
export interface Declared {
  /** A decorator's exported name, or a Java annotation's qualified name. */
  name: string;
  /** What to write in its place. */
  to?: string;
  /** The module that exports `to`, when it is not the one that `name` comes from. */
  from?: string;
  /** `parameter` unless said otherwise. */
  place?: 'parameter' | 'method';
  /** Where it takes the configuration name: `first` (the default), `none`, or the key of an option. */
  nameArgument?: string;
  /** What moves with it. */
  companions?: string[];
  /** What the runtime does with the setter when there is no value. It overrides the option of that name. */
  whenAbsent?: (typeof ABSENT_BEHAVIOURS)[number];
}

/** A member that the steps leave and `check` accepts. */
export interface LeaveEntry {
  /** `com.acme.Outer.Inner.name`, or the name of a whole class. A field stands for its setters too. */
  member: string;
  /** From the root. It tells classes of the same name apart. */
  file?: string;
  /** The steps that leave it. By default all. */
  steps?: StepId[];
  reason: string;
}

/** The same for the command line, jscodeshift, the API and the config file. */
export interface Options {
  /** Profile ids; `default` stands for all that are on by default. */
  profile: string[];
  steps: StepId[];
  compat: (typeof COMPAT_LEVELS)[number];
  /** What the runtime of Log4j, or of the user's own annotations, does with a setter when there is no value. */
  whenAbsent?: (typeof ABSENT_BEHAVIOURS)[number];
  bestEffort: boolean;
  pinNames: boolean;
  /** Whether javac runs with `-parameters`, where the user knows better than the build files tell. */
  parameterNames?: (typeof PARAMETER_NAMES)[number];
  /** Whether a Java bean's field goes to the constructor where that is safe. */
  prefer: (typeof PREFERRED_FORMS)[number];
  /** Of a new setter in a container's bean. */
  setterVisibility: (typeof SETTER_VISIBILITIES)[number];
  /** `wary` also writes `injectX` in a bean that only a chain of other beans links to a class which Jackson reads. */
  setterNames: (typeof SETTER_NAMES)[number];
  /** Whether setters are written so that a Spring which sorts them calls them in the order of their fields. */
  setterOrder: (typeof SETTER_ORDERS)[number];
  /** Whether the setters of a container's beans chain too. */
  chain: (typeof CHAIN_MODES)[number];
  /** The accessor to which a TypeScript container's decorator moves. */
  accessors: (typeof ACCESSOR_FORMS)[number];
  /** Whether a backing field is named after its class where code outside the project could have the short name. */
  backingNames: (typeof BACKING_NAMES)[number];
  /** Move and check the fields in a Java build's test sources too. */
  tests: boolean;
  /** Apply the two conventions to every setter, not only those of injected fields. */
  allSetters: boolean;
  /** Limits `allSetters` to these classes, and implies it. */
  classes: string[];
  include: string[];
  exclude: string[];
  /** Globs of `Class.member`. Members that match none are not looked at. */
  only: string[];
  leave: LeaveEntry[];
  decorators: Declared[];
  annotations: Declared[];
  /** Further annotations that move with any injection. */
  travel: string[];
  /** Further annotations that stay on the field. */
  stay: string[];
  rules: Partial<Record<RuleId, (typeof SEVERITIES)[number]>>;
  /** The code page of files that are not Unicode. */
  encoding?: string;
  /** A shell command that `commit` runs on the changed files. */
  formatter?: string;
}

/** As users may write them: `Old:New` stands for `{ name: 'Old', to: 'New' }`. */
export type OptionsInput = Partial<Omit<Options, 'decorators' | 'annotations'>> & {
  decorators?: (string | Declared)[];
  annotations?: (string | Declared)[];
};

export const DEFAULT_OPTIONS: Options = {
  profile: ['default'],
  steps: [...STEP_IDS],
  compat: 'source',
  bestEffort: false,
  pinNames: false,
  prefer: 'setter',
  setterVisibility: 'protected',
  setterNames: 'usual',
  setterOrder: 'fields',
  chain: 'builders',
  accessors: 'setter',
  backingNames: 'unique',
  tests: false,
  allSetters: false,
  classes: [],
  include: [],
  exclude: [],
  only: [],
  leave: [],
  decorators: [],
  annotations: [],
  travel: [],
  stay: [],
  rules: {},
};
