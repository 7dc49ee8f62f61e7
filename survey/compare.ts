// Says how the result for one repository differs from an earlier one.
import { groupBy } from '../src/model/collections';
import type { FieldOutcome, Measurements, Result } from './results';
import { countHalfDoneClasses, formatLinesGained, formatMoved } from './table';

const FIGURES: Record<string, (measured: Measurements) => string> = {
  moved: formatMoved,
  'half done': (measured) => String(countHalfDoneClasses(measured)),
  'lines a field': (measured) => formatLinesGained(measured) || 'none',
  CPU: ({ cpuSeconds }) => `${cpuSeconds.toFixed(1)} s`,
};

/** Lists at most `limit` fields for each kind of change. */
export function describeChanges(earlier: Result | undefined, current: Result, limit: number): string[] {
  const { name } = current;
  if (!earlier) return [`${name}: not in the earlier survey`];
  if (earlier.revision !== current.revision) return [`${name}: not compared, since it was at another revision`];
  const [before, after] = [earlier.measured, current.measured];
  if (!before || !after) return [`${name}: ${describeEnd(earlier)} -> ${describeEnd(current)}`];

  const figures = Object.entries(FIGURES).map(([title, format]) => `${title} ${format(before)} -> ${format(after)}`);
  const lines = [`${name}: ${figures.join(', ')}`];
  const changes = findChangedFields(before, after);
  if (changes.length === 0) lines.push('  No field has another outcome.');
  for (const [change, entries] of groupBy(changes, (entry) => entry.change)) {
    lines.push(`  ${change} (${entries.length})`, ...entries.slice(0, limit).map(({ field }) => `    ${field}`));
    if (entries.length > limit) lines.push(`    and ${entries.length - limit} more (--verbose lists them)`);
  }
  return lines;
}

const describeEnd = ({ measured, failure = '' }: Result): string =>
  measured ? `moved ${formatMoved(measured)}` : failure;

function findChangedFields(before: Measurements, after: Measurements): { field: string; change: string }[] {
  const [oldReasons, newReasons] = [mapFieldsToReasons(before), mapFieldsToReasons(after)];
  const fields = new Set([...oldReasons.keys(), ...newReasons.keys()]);
  return [...fields]
    .filter((field) => oldReasons.get(field) !== newReasons.get(field))
    .map((field) => ({
      field,
      change: `${oldReasons.get(field) ?? 'not found'} -> ${newReasons.get(field) ?? 'not found'}`,
    }));
}

const mapFieldsToReasons = ({ fields }: Measurements): Map<string, string> =>
  new Map(fields.map((field) => [nameField(field), field.reason]));

const nameField = (field: FieldOutcome): string => `${field.file}:${field.line}  ${field.class}.${field.member}`;
