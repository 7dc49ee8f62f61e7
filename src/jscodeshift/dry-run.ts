// Finds a request for a dry run that jscodeshift has not understood.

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
