// Edits the `leave` list in the text of a config file, and keeps its comments and every character outside it.
import { findNodeAtLocation, getNodeValue, type Node, parseTree } from 'jsonc-parser';
import { applyEdits, insert, replace } from '../model/edit';
import { indentAt, lineBreakAt, startsLine } from '../model/lines';
import { normalizeWrittenPath } from '../project/files/paths';
import type { LeaveEntry } from './options';

/** Equal for entries that cover the same. */
export const identityOf = ({ member, file, steps }: Omit<LeaveEntry, 'reason'>): string =>
  JSON.stringify([member, file && normalizeWrittenPath(file), steps]);

/** A line of the list. One with neither an entry nor a comment is blank. */
interface Row {
  entry?: { identity: string; text: string };
  comments: string[];
}

/** Between values there are no strings, so this finds every comment. */
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const COMMENT_OR_LINE_BREAK = new RegExp(`${COMMENT.source}|\\n`, 'g');

const endOf = ({ offset, length }: Node): number => offset + length;

const hasComma = (gap: string): boolean => gap.replace(COMMENT, '').includes(',');

function listIn(config: Node | undefined): Node | undefined {
  return config && findNodeAtLocation(config, ['leave']);
}

/** Where each entry starts, by its identity. */
export function entryOffsets(text: string): Map<string, number> {
  const nodes = listIn(parseTree(text))?.children ?? [];
  return new Map(nodes.map((node) => [identityOf(getNodeValue(node)), node.offset]));
}

/** One line for each entry, so that two branches which each remove some can merge. */
function lineOf({ member, file, steps, reason }: LeaveEntry): string {
  const pairs = Object.entries({ member, file, steps, reason }).filter(([, value]) => value !== undefined);
  return `{ ${pairs.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`).join(', ')} }`;
}

function readRows(text: string, list: Node): Row[] {
  const rows: Row[] = [];
  let current: Row = { comments: [] };
  const endRow = (): void => {
    rows.push(current);
    current = { comments: [] };
  };
  const readGap = (start: number, end: number): void => {
    for (const [token] of text.slice(start, end).matchAll(COMMENT_OR_LINE_BREAK)) {
      if (token === '\n') endRow();
      else current.comments.push(token);
    }
  };
  let position = list.offset;
  for (const node of list.children ?? []) {
    readGap(position, node.offset);
    if (current.entry || current.comments.length > 0) endRow();
    position = endOf(node);
    current.entry = { identity: identityOf(getNodeValue(node)), text: text.slice(node.offset, position) };
  }
  readGap(position, endOf(list));
  endRow();
  // The lines of the two brackets count as blank.
  const isFilled = rows.map(({ entry, comments }) => !!entry || comments.length > 0);
  return rows.slice(Math.max(0, isFilled.indexOf(true)), isFilled.lastIndexOf(true) + 1);
}

/** The comments beside a removed entry stay, since they may be about its neighbours too. */
function updateRows(rows: Row[], added: LeaveEntry[], removed: LeaveEntry[]): Row[] {
  const unwanted = new Set(removed.map(identityOf));
  const addedRows = added.map((entry) => ({
    entry: { identity: identityOf(entry), text: lineOf(entry) },
    comments: [],
  }));
  return [...rows, ...addedRows].flatMap((row): Row[] => {
    const { entry, comments } = row;
    if (!entry) return [row];
    if (unwanted.has(entry.identity)) return comments.length > 0 ? [{ comments }] : [];
    // A second entry that covers the same is dropped.
    unwanted.add(entry.identity);
    return [row];
  });
}

function printList(rows: Row[], hasTrailingComma: boolean, indent: string, lineBreak: string): string {
  if (rows.length === 0) return '[]';
  const last = rows.findLast(({ entry }) => entry);
  const lines = rows.map((row) => {
    const entry = row.entry ? [row.entry.text + (row !== last || hasTrailingComma ? ',' : '')] : [];
    const line = [...entry, ...row.comments].join(' ');
    return line && indent + indent + line;
  });
  return ['[', ...lines, `${indent}]`].join(lineBreak);
}

function endsWithComma(text: string, container: Node | undefined): boolean {
  const last = container?.children?.at(-1);
  return !!container && !!last && hasComma(text.slice(endOf(last), endOf(container)));
}

/** `text` is a valid config. */
export function withEntries(text: string, added: LeaveEntry[], removed: LeaveEntry[]): string {
  const config = parseTree(text) as Node;
  const list = listIn(config);
  const lastKey = config.children?.at(-1);
  const lineBreak = lineBreakAt(text, 0);
  const indent = (lastKey && startsLine(text, lastKey.offset) && indentAt(text, lastKey.offset)) || '  ';

  const hasTrailingComma = endsWithComma(text, list ?? config);
  const rows = updateRows(list ? readRows(text, list) : [], added, removed);
  const value = printList(rows, hasTrailingComma, indent, lineBreak);
  if (list) return applyEdits(text, [replace({ start: list.offset, end: endOf(list) }, value)]);

  if (/^\s*\{\s*\}\s*$/.test(text)) return `{${lineBreak}${indent}"leave": ${value}${lineBreak}}${lineBreak}`;

  const closingBrace = endOf(config) - 1;
  const endOfContent = text.slice(0, closingBrace).trimEnd().length;
  const breakBeforeBrace = text.slice(endOfContent, closingBrace).includes('\n') || lastKey ? '' : lineBreak;
  const property = `${lineBreak}${indent}"leave": ${value}${hasTrailingComma ? ',' : ''}${breakBeforeBrace}`;
  const withProperty = applyEdits(text, [insert(endOfContent, property)]);
  return lastKey && !hasTrailingComma ? applyEdits(withProperty, [insert(endOf(lastKey), ',')]) : withProperty;
}
