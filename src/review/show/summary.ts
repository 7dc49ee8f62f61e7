// The summary of a plan for the terminal.
import type { Plan } from '../../engine/plan';
import { groupBy } from '../../model/collections';
import { adviceOf, countFields, type Finding, type Outcome } from '../../model/finding';
import { type ReasonId, reasonOf } from '../../reasons';
import { reportOf } from './report';
import { noPaint, type Paint, plural, printable, subjectOf } from './text';
import { describeOtherLanguages, describeRemedy } from './totals';

export interface SummaryStyle {
  paint?: Paint;
  /** List every case, of every note too. */
  verbose?: boolean;
  /** Turns a path from the root into the one to show. */
  locate?: (file: string) => string;
}

type Colour = Parameters<Paint>[0];

interface Section {
  title: string;
  colour: Colour;
  holds: (finding: Finding) => boolean;
  /** How many cases of each reason it lists without `--verbose`. With none, a reason takes one line. */
  cases: number;
}

/** The notes after which the result may not build or work until the user has done something. */
const NOTES_TO_ACT_ON: ReasonId[] = [
  'accessor-must-be-assigned',
  'decorator-unseen',
  'default-unguarded',
  'encoding-guessed',
  'folder-unseen',
  'name-not-passed',
  'parameter-names-unknown',
  'processor-rejects-setter',
  'setter-exposed',
  'unresolved-call',
];

const hasOutcome = (outcome: Outcome) => (finding: Finding) => finding.outcome === outcome;

/** What needs the user comes first. A finding goes to the first section that holds it. */
const SECTIONS: Section[] = [
  { title: 'Warning', colour: 'red', holds: ({ reason }) => reason === 'runtime-must-skip', cases: 1 },
  { title: 'Errors', colour: 'red', holds: hasOutcome('error'), cases: Infinity },
  { title: 'Settings that have no effect', colour: 'red', holds: hasOutcome('warning'), cases: 10 },
  {
    title: 'Moved by --best-effort; these may behave differently',
    colour: 'yellow',
    holds: hasOutcome('may-differ'),
    cases: Infinity,
  },
  {
    title: 'Check before you merge',
    colour: 'yellow',
    holds: ({ outcome, reason }) => outcome === 'note' && NOTES_TO_ACT_ON.includes(reason),
    cases: 10,
  },
  // A setter that could not be added is a note, with the reason that would leave a field.
  {
    title: 'Left as they are',
    colour: 'yellow',
    holds: ({ outcome, reason }) => outcome === 'left' || reasonOf(reason).kind === 'left',
    cases: 10,
  },
  { title: 'Notes', colour: 'cyan', holds: hasOutcome('note'), cases: 0 },
];

export function headline(plan: Plan): string {
  const { fields, moved, renamed, chained, settersAdded } = reportOf(plan).summary;
  const setters = Object.entries({ renamed, chained, added: settersAdded }).flatMap(([verb, count]) =>
    count > 0 ? `${verb} ${plural(count, 'setter')}` : [],
  );
  return (
    [`moved ${moved} of ${fields} fields`, ...setters].join(', ') +
    ` (${plural(plan.changes.length, 'file')} changed)` +
    describeOtherLanguages(plan.findings)
  );
}

/** What a message says beyond its reason's summary and advice. */
export function detailOf({ message, reason, outcome }: Finding): string {
  const { summary } = reasonOf(reason);
  const advice = adviceOf(reason, outcome);
  const detail = advice && message.endsWith(advice) ? message.slice(0, -advice.length).trim() : message;
  return detail === summary ? '' : detail;
}

/** The rename and the chaining of one setter are often left for the same cause. */
function withoutRepeats(findings: Finding[]): Finding[] {
  const byCase = groupBy(findings, (finding) => JSON.stringify({ ...finding, step: undefined }));
  return [...byCase.values()].flatMap((repeats) => repeats.slice(0, 1));
}

export function summaryOf(
  plan: Plan,
  { paint = noPaint, verbose = false, locate = (file) => file }: SummaryStyle = {},
): string {
  const bySection = groupBy(withoutRepeats(plan.findings), (finding) => SECTIONS.find(({ holds }) => holds(finding)));
  const sections = SECTIONS.flatMap((section) =>
    formatSection(section, bySection.get(section) ?? [], { paint, verbose, locate }),
  );
  const lines = [
    ...sections,
    ...nothingMatched(plan),
    ...(plan.hints ?? []).map(printable),
    ...surfaceLines(plan),
    paint('bold', headline(plan)),
    ...describeRemedy(plan.remedy),
  ];
  return `${lines.join('\n')}\n`;
}

type Style = Required<SummaryStyle>;

function formatSection({ title, colour, cases }: Section, findings: Finding[], style: Style): string[] {
  if (findings.length === 0) return [];
  const limit = style.verbose ? Infinity : cases;
  const groups = [...groupBy(findings, ({ reason }) => reason).values()].sort((a, b) => b.length - a.length);
  const hint = limit === 0 ? ' (--verbose gives their places and advice)' : '';
  return [
    style.paint('bold', `${title}${hint}:`),
    ...groups.flatMap((group) => formatReason(group, colour, limit, style)),
    '',
  ];
}

/** The findings share their reason and their outcome. */
function formatReason(findings: Finding[], colour: Colour, limit: number, { paint, locate }: Style): string[] {
  const [{ reason, outcome }] = findings as [Finding];
  const { summary } = reasonOf(reason);
  const advice = adviceOf(reason, outcome);
  const heading = `  ${paint(colour, reason)} (${countFields(findings)}): ${summary}`;
  // A flag is worth its room on the line, since the user may not know that there is one.
  if (limit === 0) return [advice.includes(' --') ? `${heading} ${paint('dim', advice)}` : heading];

  const cases = findings.slice(0, limit).map((finding) => {
    // A finding about a flag points at the root.
    const place = finding.file === '.' ? '' : `${locate(finding.file)}:${finding.line}`;
    const parts = [place, subjectOf(finding), detailOf(finding)];
    return `    ${printable(parts.filter(Boolean).join('  '))}`;
  });
  const unlisted = findings.length - cases.length;
  const more = unlisted > 0 ? [paint('dim', `    and ${unlisted} more (--verbose lists them)`)] : [];
  return [heading, ...cases, ...more, paint('dim', `    > ${advice}`)];
}

export function nothingMatched({ files, fields, findings, seen, only = [] }: Plan): string[] {
  if (fields > 0 || findings.length > 0) return [];
  if (files === 0) return ['No TypeScript, JavaScript or Java source file is in the given paths.'];
  if (only.length > 0) return [printable(`No injected field matches --only ${only.join(', ')}.`)];
  const width = Math.max(0, ...seen.map(({ name }) => name.length));
  return [
    `No injected field was found in ${plural(files, 'file')}.`,
    ...(seen.length > 0 ? ['Fields there have these annotations. If one injects, opt it in:'] : []),
    ...seen
      .slice(0, 15)
      .map(({ name, count, flag }) => printable(`  @${name.padEnd(width)}  ${String(count).padStart(4)}  ${flag}`)),
  ];
}

export function surfaceLines({ surface, findings }: Plan): string[] {
  if (!surface?.attributes && !surface?.differences.length) return [];
  if (surface.differences.length === 0)
    return [`configuration surface unchanged: ${plural(surface.attributes, 'attribute')}`];
  return [
    `configuration surface changed, as ${findings.some(({ outcome }) => outcome === 'may-differ') ? '--best-effort' : 'the notes'} announced:`,
    ...surface.differences.map(({ message }) => `  ${printable(message)}`),
  ];
}
