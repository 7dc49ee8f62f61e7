// The page for reviewers.
import { createHash } from 'node:crypto';
import type { Migration } from '../../engine/engine';
import type { Plan } from '../../engine/plan';
import { groupBy, perRecord, unique } from '../../model/collections';
import { displayName } from '../../model/declarations';
import { createPositionFinder } from '../../model/lines';
import type { SourceFile } from '../../model/source';
import { relativePath } from '../../project/files/paths';
import { TOOL_NAME, TOOL_VERSION } from '../../version';
import { SCRIPT, STYLE } from './html-assets';
import { fileDiff } from './html-diff';
import { type Case, groupWriter } from './html-findings';
import { text } from './html-text';
import { diffText } from './hunks';
import { TOTAL_TITLES, totalsByModule } from './modules';
import { headline } from './summary';

const positionsOf = perRecord((file: SourceFile) => createPositionFinder(file.text));

/** A finding that speaks for many fields becomes one case for each. */
function casesOf({ plan, decisions }: Migration): Case[] {
  const membersOf = new Map(decisions.map(({ finding, members }) => [finding, members]));
  return plan.findings.flatMap((finding): Case[] => {
    const members = membersOf.get(finding) ?? [];
    if (members.length === 0) return [{ ...finding, firstLine: finding.line, lastLine: finding.line }];
    return members.map(({ file, owner, name, nameSpan, start, end }) => ({
      ...finding,
      ...positionsOf(file)(nameSpan.start),
      file: relativePath(plan.root, file.path),
      class: displayName(owner),
      member: name,
      firstLine: positionsOf(file)(start).line,
      lastLine: positionsOf(file)(end).line,
    }));
  });
}

function moduleTable(plan: Plan): string {
  const modules = totalsByModule(plan);
  if (modules.length === 0) return '';
  const row = (name: string, totals: number[]): string =>
    `<tr><th scope="row">${text(name)}</th>${totals.map((total, column) => `<td data-title="${TOTAL_TITLES[column]}">${total}</td>`).join('')}</tr>`;
  const sums = TOTAL_TITLES.map((_, column) => modules.reduce((sum, { totals }) => sum + (totals[column] ?? 0), 0));
  return `<table id="modules"><thead><tr>${['Module', ...TOTAL_TITLES].map((title) => `<th>${title}</th>`).join('')}</tr></thead>
<tbody>${modules.map(({ module, totals }) => row(module === '.' ? '(root)' : module, totals)).join('\n')}</tbody>
${modules.length > 1 ? `<tfoot>${row('All', sums)}</tfoot>` : ''}</table>`;
}

const section = (id: string, title: string, items: string[]): string =>
  `<section id="${id}"><h2>${title}</h2><p class="empty muted"${items.length > 0 ? ' hidden' : ''}>None.</p>\n${items.join('\n')}</section>`;

/** One page that loads nothing, and whose policy lets only its own script run. `textOf` takes a path from the root. */
export function htmlOf(migration: Migration, textOf: (file: string) => string): string {
  const { plan } = migration;
  const cases = casesOf(migration);
  const diffs = plan.changes.map((change, index) => ({
    ...diffText(change),
    file: change.file,
    anchor: `file-${index}`,
  }));
  const groupsOf = groupWriter(cases, diffs, textOf);
  const byFile = groupBy(cases, ({ file }) => file);
  const changes = diffs.map((diff) => fileDiff(diff, byFile.get(diff.file) ?? []));
  const reasons = unique(cases.map(({ reason }) => reason)).sort();
  const hash = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(SCRIPT)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Field injection to setters</title><style>${STYLE}</style></head><body>
<h1>Field injection to setters</h1>
<p class="headline">${text(headline(plan))} <span class="muted">· ${TOOL_NAME} ${TOOL_VERSION}</span></p>
${moduleTable({ ...plan, findings: cases.filter(({ outcome }) => outcome !== 'warning') })}
<form><label>Reason<select name="reason"><option value="">all</option>${reasons.map((reason) => `<option>${reason}</option>`).join('')}</select></label>
<label>File<input name="file" type="search" placeholder="part of a path"></label><output class="muted"></output></form>
${section('attention', 'Changes that need a human eye', [...groupsOf('warning'), ...groupsOf('may-differ'), ...groupsOf('note')])}
${section('left', 'Left as they are', [...groupsOf('error'), ...groupsOf('left')])}
${section('diffs', 'Changes', changes)}
<script>${SCRIPT}</script></body></html>
`;
}
