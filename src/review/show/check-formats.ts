// The four formats of `check`.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Plan } from '../../engine/plan';
import { memoize, unique } from '../../model/collections';
import type { Finding } from '../../model/finding';
import { relativePath } from '../../project/files/paths';
import { reasonOf } from '../../reasons';
import { TOOL_NAME, TOOL_VERSION } from '../../version';
import { reportOf, toJson } from './report';
import { nothingMatched } from './summary';
import { type Paint, plural, printable, subjectOf } from './text';

export interface CheckView {
  plan: Plan;
  /** What paths are shown from. */
  base: string;
  textOf(file: string): string;
  paint: Paint;
  /** Show the code of every finding, however many there are. */
  verbose?: boolean;
}

const MOST_FRAMED = 20;

const pathOf = ({ plan, base }: CheckView, finding: Finding): string =>
  relativePath(base, join(plan.root, finding.file));

function codeFrame(lines: string[], { line, column, member }: Finding, paint: Paint): string[] {
  const width = String(line + 1).length;
  return [line - 1, line, line + 1].flatMap((number) => {
    const text = lines[number - 1];
    if (text === undefined || text.length > 500) return [];
    const row =
      `${number === line ? '>' : ' '} ${paint('dim', `${String(number).padStart(width)} |`)} ${printable(text)}`.trimEnd();
    const marker =
      printable(text.slice(0, column - 1)).replace(/[^\t]/g, ' ') + paint('red', '^'.repeat(member?.length ?? 1));
    return number === line ? [row, `  ${paint('dim', `${' '.repeat(width)} |`)} ${marker}`] : [row];
  });
}

function wayOut({ findings }: Plan): string[] {
  const left = findings.filter(({ leftBecause }) => leftBecause).length;
  if (left === 0) return [];
  return [
    `\`apply\` leaves ${left} of these. \`${TOOL_NAME} check --accept\` lists every finding in the config, so that only new ones fail.`,
  ];
}

function text(view: CheckView): string {
  const { plan, paint } = view;
  const linesOf = memoize((file: string) => view.textOf(file).split(/\r\n?|\n/));
  const hasFrames = view.verbose || plan.findings.length <= MOST_FRAMED;
  const blocks = plan.findings.flatMap((finding) => {
    const { file, line, column, outcome, reason, message } = finding;
    const place = paint('bold', `${printable(pathOf(view, finding))}:${line}:${column}`);
    const heading = `${place} ${paint(outcome === 'error' ? 'red' : 'yellow', outcome)} ${reason}: ${printable(message)}`;
    return hasFrames && view.textOf(file) ? [heading, ...codeFrame(linesOf(file), finding, paint), ''] : [heading];
  });
  const count = (outcome: Finding['outcome']): string =>
    plural(plan.findings.filter((finding) => finding.outcome === outcome).length, outcome);
  return `${[...blocks, ...nothingMatched(plan), ...wayOut(plan), `${count('error')}, ${count('warning')} in ${plural(plan.files, 'file')}`].join('\n')}\n`;
}

function github(view: CheckView): string {
  const data = (value: string): string => value.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (value: string): string => data(value).replace(/[:,]/g, encodeURIComponent);
  const annotations = view.plan.findings.map((finding) => {
    const { outcome, line, column, reason, message } = finding;
    const path = pathOf(view, finding);
    // GitHub pins only ten annotations of a step to their lines. For the others, the log shows this text alone.
    const place = [subjectOf(finding), `${path}:${line}`].filter(Boolean).join(' in ');
    const text = `${message} (${place})`;
    const properties = `file=${property(path)},line=${line},col=${column},title=${reason}`;
    return `::${outcome === 'note' ? 'notice' : outcome} ${properties}::${data(text)}\n`;
  });
  return annotations.join('');
}

/** A fingerprint survives edits around the finding, since it holds no line. Namesakes in a file are numbered. */
function createFingerprinter(view: CheckView): (finding: Finding) => string {
  const counts = new Map<string, number>();
  return (finding) => {
    const identity = JSON.stringify([pathOf(view, finding), finding.reason, subjectOf(finding) || finding.message]);
    counts.set(identity, (counts.get(identity) ?? 0) + 1);
    return `${createHash('sha256').update(identity).digest('hex').slice(0, 32)}:${counts.get(identity)}`;
  };
}

function sarif(view: CheckView): string {
  const ids = unique(view.plan.findings.map(({ reason }) => reason));
  const rules = ids.map((id) => {
    const { summary, why, fix = why } = reasonOf(id);
    return { id, shortDescription: { text: summary }, fullDescription: { text: why }, help: { text: fix } };
  });
  const fingerprintOf = createFingerprinter(view);
  const results = view.plan.findings.map((finding) => ({
    ruleId: finding.reason,
    ruleIndex: ids.indexOf(finding.reason),
    level: finding.outcome,
    // Brackets would make a link, and braces a placeholder.
    message: { text: finding.message.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') },
    // GitHub's code scanning reads no other key than this one.
    partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: {
            uri: pathOf(view, finding).split('/').map(encodeURIComponent).join('/'),
            uriBaseId: '%SRCROOT%',
          },
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endColumn: finding.column + (finding.member?.length ?? 1),
          },
        },
      },
    ],
  }));
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      { tool: { driver: { name: TOOL_NAME, version: TOOL_VERSION, rules } }, columnKind: 'utf16CodeUnits', results },
    ],
  });
}

export const CHECK_FORMATS = { text, json: ({ plan }: CheckView): string => toJson(reportOf(plan)), sarif, github };
