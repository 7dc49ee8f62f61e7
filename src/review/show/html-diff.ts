// One file's change, side by side, for the page.
import { groupBy } from '../../model/collections';
import type { Finding } from '../../model/finding';
import { filterable, text } from './html-text';
import type { DiffLine, TextDiff } from './hunks';

/** A changed file on the page. */
export interface ShownDiff extends TextDiff {
  file: string;
  anchor: string;
}

/** Of a line of the text before the change, from 1. */
export const lineAnchor = ({ anchor }: ShownDiff, line: number): string => `${anchor}-L${line}`;

/** Marks what lies between the two lines' common start and end. */
function highlighted(line: string, other: string | undefined): string {
  if (other === undefined) return text(line);
  const [own, theirs] = [[...line], [...other]];
  const shortest = Math.min(own.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < shortest && own[head] === theirs[head]) head++;
  while (head + tail < shortest && own.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const piece = (start: number, end: number): string => text(own.slice(start, end).join(''));
  return `${piece(0, head)}<mark>${piece(head, own.length - tail)}</mark>${piece(own.length - tail, own.length)}`;
}

/** Removed lines stand beside the added ones that follow them. */
function pairUp(hunk: DiffLine[]): [before?: DiffLine, after?: DiffLine][] {
  const rows: [DiffLine?, DiffLine?][] = [];
  let vacant = 0;
  for (const line of hunk) {
    const row = line.sign === '+' ? rows[vacant] : undefined;
    if (row) row[1] = line;
    else rows.push(line.sign === ' ' ? [line, line] : line.sign === '-' ? [line] : [undefined, line]);
    if (line.sign !== '-') vacant = row ? vacant + 1 : rows.length;
  }
  return rows;
}

function hunkRows(diff: ShownDiff, hunk: DiffLine[]): string {
  const { before, after } = diff;
  const content = (line: string | undefined): string | undefined => line?.replace(/\r?\n$/, '');
  const cells = (
    index: number | undefined,
    line: string | undefined,
    other: string | undefined,
    style: string,
  ): string =>
    index === undefined || line === undefined
      ? '<td></td><td></td>'
      : `<td class="number">${index + 1}</td><td${style && ` class="${style}"`}>${highlighted(line, style ? other : undefined)}</td>`;
  const rows = pairUp(hunk).map(([left, right]) => {
    const [old, now] = [content(left && before[left.before]), content(right && after[right.after])];
    const isSame = left?.sign === ' ';
    const id = left ? ` id="${lineAnchor(diff, left.before + 1)}"` : '';
    return `<tr${id}${isSame ? ' class="same"' : ''}>${cells(left?.before, old, now, isSame ? '' : 'removed')}${cells(right?.after, now, old, isSame ? '' : 'added')}</tr>`;
  });
  return `<tbody>${rows.join('\n')}</tbody>`;
}

export function fileDiff(diff: ShownDiff, findings: Finding[]): string {
  const { file, anchor } = diff;
  const tags = [...groupBy(findings, ({ reason }) => reason)].map(
    ([reason, group]) => `<span class="tag">${reason} ${group.length}</span>`,
  );
  return `<details open class="diff" id="${anchor}" ${filterable(file, findings)}><summary><code>${text(file)}</code> ${tags.join(' ')}</summary>
<table><colgroup><col class="number"><col><col class="number"><col></colgroup>${diff.hunks.map((hunk) => hunkRows(diff, hunk)).join('\n')}</table></details>`;
}
