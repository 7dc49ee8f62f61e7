// Edits as ranges of text: applying them, and mapping offsets back through them.
import { countLeading } from './collections';
import type { Span } from './source';

export interface Edit extends Span {
  text: string;
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const remove = (span: Span): Edit => replace(span, '');

/** Insertions at one offset keep their order, and come before a replacement that starts there. */
export function sortEdits(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** Throws on overlap instead of dropping an edit: half a move breaks injection. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let position = 0;
  for (const edit of sortEdits(edits)) {
    if (edit.start < position) throw new Error(`two edits overlap at offset ${edit.start}`);
    pieces.push(text.slice(position, edit.start), edit.text);
    position = edit.end;
  }
  return pieces.join('') + text.slice(position);
}

/** Maps offsets in the edited text to where they were before. New text maps to where it was put. */
export function createOffsetMapper(edits: readonly Edit[]): (offset: number) => number {
  let shift = 0;
  const placed = sortEdits(edits).map((edit) => {
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, edit };
  });
  return (offset) => {
    const last = placed[countUpTo(placed, offset) - 1];
    if (!last) return offset;
    return offset < last.end ? last.edit.start : last.edit.end + offset - last.end;
  };
}

/** How many of the sorted spans start at or before the offset. */
export function countUpTo(spans: readonly { start: number }[], offset: number): number {
  return countLeading(spans.length, (position) => (spans[position]?.start ?? Infinity) <= offset);
}
