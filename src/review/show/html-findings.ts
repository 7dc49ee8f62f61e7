// The findings on the page, grouped by reason, each with a link to its line.
import { posix } from 'node:path';
import { groupBy, memoize, perRecord } from '../../model/collections';
import { adviceOf, type Finding, type Outcome } from '../../model/finding';
import { reasonOf } from '../../reasons';
import { lineAnchor, type ShownDiff } from './html-diff';
import { filterable, text } from './html-text';
import { detailOf } from './summary';
import { subjectOf } from './text';

/** A finding about one member or place, with the lines of that member's declaration. */
export interface Case extends Finding {
  firstLine: number;
  lastLine: number;
}

const LINES_BEFORE = 8;
const LINES_AFTER = 3;
const LONGEST_LINE = 300;
const LARGEST_OPEN_GROUP = 10;

const linesShownBy = perRecord(
  ({ hunks }: ShownDiff) => new Set(hunks.flat().flatMap(({ sign, before }) => (sign === '+' ? [] : before + 1))),
);

function codeOf({ line, firstLine, lastLine }: Case, lines: string[], anchor: string): string {
  const first = Math.max(firstLine, line - LINES_BEFORE);
  const rows = lines.slice(first - 1, Math.min(lastLine, line + LINES_AFTER)).map((code, index) => {
    const id = first + index === line ? ` id="${anchor}"` : '';
    const shown = code.length > LONGEST_LINE ? `${code.slice(0, LONGEST_LINE)}…` : code;
    return `<tr${id}><td class="number">${first + index}</td><td>${text(shown)}</td></tr>`;
  });
  return `<table class="code"><colgroup><col class="number"><col></colgroup>${rows.join('')}</table>`;
}

/** Returns what writes the groups of cases with one outcome. */
export function groupWriter(
  cases: Case[],
  diffs: ShownDiff[],
  textOf: (file: string) => string,
): (outcome: Outcome) => string[] {
  const diffOf = new Map(diffs.map((diff) => [diff.file, diff]));
  const linesOf = memoize((file: string) => textOf(file).split(/\r\n?|\n/));
  let excerpts = 0;

  const item = (one: Case): string => {
    const { file, line, outcome } = one;
    const diff = diffOf.get(file);
    const inDiff = diff && linesShownBy(diff).has(line) ? lineAnchor(diff, line) : undefined;
    const excerpt = (outcome === 'left' || !inDiff) && textOf(file) ? `code-${excerpts++}` : undefined;
    const anchor = inDiff ?? excerpt;
    // A finding about a flag points at the root.
    const label = file === '.' ? '' : `${posix.basename(file)}:${line}`;
    const place = `title="${text(file)}">${text(label)}`;
    const link = anchor ? `<a href="#${anchor}" ${place}</a>` : `<span ${place}</span>`;
    const code = excerpt ? codeOf(one, linesOf(file), excerpt) : '';
    return `<li ${filterable(file, [one])}>${link} <code>${text(subjectOf(one))}</code> ${text(detailOf(one))}${code}</li>`;
  };

  const byOutcome = groupBy(cases, ({ outcome }) => outcome);
  return (outcome) =>
    [...groupBy(byOutcome.get(outcome) ?? [], ({ reason }) => reason)].map(([reason, group]) => {
      const { summary, why } = reasonOf(reason);
      return `<details class="group"${group.length <= LARGEST_OPEN_GROUP ? ' open' : ''}><summary><b>${reason}</b> <span class="tag">${group.length}</span> ${text(summary)}</summary>
<p class="muted">${text(why)} <b>${text(adviceOf(reason, outcome))}</b></p><ul>${group.map(item).join('\n')}</ul></details>`;
    });
}
