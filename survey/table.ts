// Writes the results of a survey as a Markdown table.
import { groupBy } from '../src/model/collections';
import type { FieldOutcome, Measurements, Result } from './results';

const REASONS_SHOWN = 3;

const COLUMNS = ['Repository', 'Moved', 'Half done', 'Commonest reasons', 'Lines a field', 'Time', 'CPU', 'Memory'];

const formatCells = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

export const TABLE_HEADER = `${formatCells(COLUMNS)}\n${formatCells(COLUMNS.map(() => '---'))}`;

const countFields = (fields: FieldOutcome[]): number => fields.reduce((sum, { count }) => sum + count, 0);

const countMoved = ({ fields }: Measurements): number => countFields(fields.filter(({ isMoved }) => isMoved));

export function formatMoved(measured: Measurements): string {
  const share = `${countMoved(measured).toLocaleString('en')} of ${measured.total.toLocaleString('en')}`;
  const inConstructors = countFields(measured.fields.filter(({ reason }) => reason === 'constructor'));
  return inConstructors > 0 ? `${share}, ${inConstructors.toLocaleString('en')} to constructors` : share;
}

export function formatRow({ name, measured, failure = '' }: Result): string {
  if (!measured) return formatCells([name, failure, ...COLUMNS.slice(2).map(() => '')]);
  return formatCells([
    name,
    formatMoved(measured),
    String(countHalfDoneClasses(measured)),
    formatCommonestReasons(measured),
    formatLinesGained(measured),
    `${measured.seconds.toFixed(1)} s`,
    `${measured.cpuSeconds.toFixed(1)} s`,
    `${Math.round(measured.megabytes)} MB`,
  ]);
}

/** A class is half done when some of its injected fields moved and some stayed. */
export function countHalfDoneClasses({ fields }: Measurements): number {
  const classes = [...groupBy(fields, (field) => `${field.file} ${field.class}`).values()];
  return classes.filter((own) => own.some(({ isMoved }) => isMoved) && own.some(({ isMoved }) => !isMoved)).length;
}

function formatCommonestReasons({ fields }: Measurements): string {
  const stayed = fields.filter(({ isMoved }) => !isMoved);
  return [...groupBy(stayed, ({ reason }) => reason)]
    .map(([reason, own]) => ({ reason, count: countFields(own) }))
    .sort((a, b) => b.count - a.count)
    .slice(0, REASONS_SHOWN)
    .map(({ reason, count }) => `${reason} ${count}`)
    .join(', ');
}

export function formatLinesGained(measured: Measurements): string {
  const moved = countMoved(measured);
  return moved === 0 ? '' : ((measured.linesAdded - measured.linesRemoved) / moved).toFixed(1);
}
