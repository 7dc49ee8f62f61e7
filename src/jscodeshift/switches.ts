// Deals with the ways in which jscodeshift misreads a switch.
import { FLAGS, flagName } from '../options/flags';

const SWITCHES = FLAGS.filter((flag) => !flag.value).map(flagName);
const SWITCH_IN_TEXT = new RegExp(`--(${SWITCHES.join('|')})(?![\\w=-])`, 'g');

/** jscodeshift takes the word after a switch that it does not know for its value. */
export const spellForJscodeshift = (advice: string): string => advice.replace(SWITCH_IN_TEXT, '$&=true');

/** Why the run must not go on, if one of our switches has swallowed a path. */
export function describeSwallowedWord(options: Record<string, unknown>): string | undefined {
  const name = SWITCHES.find((candidate) => typeof options[candidate] === 'string');
  return name && `jscodeshift took "${String(options[name])}" for the value of --${name}. Write --${name}=true.`;
}

/** What jscodeshift hands on as an option of the transform: `--dry-run`, `--dryRun`, `-dp`. */
const LOOKS_DRY = /^(dry[-_]?run|[ps]*d[ps]+|[ps]+d)$/i;
/** jscodeshift reads every value of its own switches but 1 as false. */
const DRY_WITH_VALUE = /^(--dry|-d)=(?!(0|false|no|off)$)/i;

/** Why the run must not go on. Undefined if it is dry, or nobody asked for that. */
export function describeMisreadDryRun(options: Record<string, unknown>, commandLine: string[]): string | undefined {
  if (options.dry) return undefined;
  const unknown = Object.keys(options).find((key) => LOOKS_DRY.test(key) && options[key] !== false);
  const spelling = unknown
    ? `${unknown.length > 3 ? '--' : '-'}${unknown}`
    : commandLine.find((word) => DRY_WITH_VALUE.test(word));
  return (
    spelling &&
    `Nothing was changed: jscodeshift does not take ${spelling} for a dry run, and would write. Pass --dry alone.`
  );
}
