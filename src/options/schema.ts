// Validates options and config files, with messages that name the key.
import * as v from 'valibot';
import { UsageError } from '../model/errors';
import { RULE_IDS, STEP_IDS } from '../model/finding';
import { PROFILE_IDS } from '../model/profile-ids';
import { isKnownEncoding } from '../project/files/encoding';
import {
  ABSENT_BEHAVIOURS,
  ACCESSOR_FORMS,
  BACKING_NAMES,
  CHAIN_MODES,
  COMPAT_LEVELS,
  type OptionsInput,
  PARAMETER_NAMES,
  SETTER_NAMES,
  PREFERRED_FORMS,
  SETTER_ORDERS,
  SETTER_VISIBILITIES,
  SEVERITIES,
} from './options';

const CONFIG_VERSION = 1;

const NAME = '[^\\s\\x00-\\x23\\x25-\\x2d/:-@\\[-^`{-~]+';
const name = v.pipe(v.string(), v.regex(new RegExp(`^${NAME}$`), 'expected a name without "@"'));
const text = v.pipe(v.string(), v.minLength(1, 'expected text that is not empty'));

const described = <T extends v.GenericSchema>(
  schema: T,
  description: string,
): v.OptionalSchema<v.GenericSchema<v.InferInput<T>, v.InferOutput<T>>, undefined> =>
  v.optional(v.pipe(schema, v.description(description)));

const declared = v.union([
  v.pipe(v.string(), v.regex(new RegExp(`^${NAME}(:${NAME})?$`), 'expected "Name" or "Old:New"')),
  v.strictObject({
    name,
    to: described(name, 'What to write in its place.'),
    from: described(
      v.pipe(text, v.regex(/^[^'"\\\s]+$/, 'expected a module specifier')),
      'The module that exports "to".',
    ),
    place: described(v.picklist(['parameter', 'method']), 'Where it goes on the setter.'),
    nameArgument: described(name, 'Where it takes the name: "first", "none", or the key of an option.'),
    companions: described(v.array(name), 'What moves with it.'),
    whenAbsent: described(
      v.picklist(ABSENT_BEHAVIOURS),
      'What the runtime does with the setter when there is no value.',
    ),
  }),
]);

const leaveEntry = v.strictObject({
  member: v.pipe(text, v.description('The qualified name of a field, a setter or a whole class.')),
  file: described(text, 'Its file, from the root, to tell classes of the same name apart.'),
  steps: described(
    v.pipe(v.array(v.picklist(STEP_IDS)), v.minLength(1, 'expected at least one step')),
    'The steps that leave it. By default all.',
  ),
  reason: v.pipe(text, v.description('Why it is left.')),
});

export const optionsSchema = v.strictObject({
  profile: described(v.array(v.picklist(['default', ...PROFILE_IDS])), 'The frameworks to migrate.'),
  steps: described(v.array(v.picklist(STEP_IDS)), 'The steps to run.'),
  compat: described(v.picklist(COMPAT_LEVELS), 'What must keep working for callers.'),
  whenAbsent: described(
    v.picklist(ABSENT_BEHAVIOURS),
    'What the runtime of Log4j, or of your own annotations, does with a setter when there is no value.',
  ),
  bestEffort: described(v.boolean(), 'Move what can be moved, and report what may differ.'),
  pinNames: described(v.boolean(), 'Always write the configuration name into the annotation.'),
  parameterNames: described(v.picklist(PARAMETER_NAMES), 'Whether javac runs with -parameters.'),
  prefer: described(
    v.picklist(PREFERRED_FORMS),
    "Whether a Java bean's field goes to the constructor where that is safe.",
  ),
  setterVisibility: described(v.picklist(SETTER_VISIBILITIES), "The visibility of a new setter in a container's bean."),
  setterNames: described(v.picklist(SETTER_NAMES), 'How readily a setter is named injectX for fear of Jackson.'),
  setterOrder: described(v.picklist(SETTER_ORDERS), 'The order of setters where Spring sorts them.'),
  chain: described(v.picklist(CHAIN_MODES), 'Whose setters return their object.'),
  accessors: described(v.picklist(ACCESSOR_FORMS), "The accessor to which a TypeScript container's decorator moves."),
  backingNames: described(v.picklist(BACKING_NAMES), 'How the backing field of an accessor pair is named.'),
  tests: described(v.boolean(), "Also move and check the fields in a Java build's test sources."),
  allSetters: described(v.boolean(), 'Apply the conventions to every setter.'),
  classes: described(v.array(name), 'Apply the conventions to every setter of these classes.'),
  include: described(v.array(text), 'Globs, from the root, of the files that may change.'),
  exclude: described(v.array(text), 'Globs, from the root, of files that must not change.'),
  only: described(v.array(text), 'Globs of Class.member: the only members to migrate and check.'),
  leave: described(v.array(leaveEntry), 'Members that the steps leave and "check" accepts.'),
  decorators: described(v.array(declared), 'Your own TypeScript decorators.'),
  annotations: described(v.array(declared), 'Your own Java annotations, by qualified name.'),
  travel: described(v.array(name), 'Further annotations that move with any injection.'),
  stay: described(v.array(name), 'Further annotations that stay on the field.'),
  rules: described(
    v.strictObject(v.entriesFromList(RULE_IDS, v.optional(v.picklist(SEVERITIES)))),
    'The severity of each rule of "check".',
  ),
  encoding: described(text, 'The code page of files that are not Unicode.'),
  formatter: described(text, 'A shell command that "commit" runs on the changed files.'),
});

export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  version: described(v.literal(CONFIG_VERSION), 'The version of this format.'),
  root: described(text, 'The folder in which subclasses and callers are sought, from this file.'),
  ...optionsSchema.entries,
});

function explain(issue: v.BaseIssue<unknown>, outerPath: string[] = []): string {
  const path = [...outerPath, ...(issue.path ?? []).map(({ key }) => String(key))];
  // Of a union's alternatives, the one that got past the type check says what is wrong.
  const inner = issue.issues?.find((alternative) => alternative.path || alternative.kind === 'validation');
  if (inner) return explain(inner, path);
  const where = path.length > 0 ? `"${path.join('.')}"` : 'the top level';
  if (issue.expected === 'never') return `unknown option ${where}`;
  if (issue.received === 'undefined') return `${where} is missing`;
  return `${where}: ${issue.kind === 'schema' ? `expected ${issue.expected}` : issue.message}, but found ${issue.received}`;
}

/** `source` names where the input comes from, for the message. */
export function parseWith<T extends v.GenericSchema>(schema: T, input: unknown, source: string): v.InferOutput<T> {
  if (Array.isArray(input)) throw new UsageError(`${source}: expected an object, but found an array`);
  const result = v.safeParse(schema, input);
  if (!result.success) throw new UsageError(`${source}: ${result.issues.map((issue) => explain(issue)).join('; ')}`);
  return result.output;
}

export function checkEncoding<T extends OptionsInput>(options: T, source: string): T {
  if (options.encoding && !isKnownEncoding(options.encoding)) {
    throw new UsageError(`${source}: "encoding": ${JSON.stringify(options.encoding)} is not a known encoding`);
  }
  return options;
}
