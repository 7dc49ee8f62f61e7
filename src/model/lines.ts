// Finds lines, their indents and their breaks in a text.
import { countLeading } from './collections';

interface Position {
  line: number;
  column: number;
}

export const isLineBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isLineBreak(text[offset - 1])) offset--;
  return offset;
}

/** The offset of the line's terminator, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isLineBreak(text[offset])) offset++;
  return offset;
}

export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The terminator in use around the offset, since a file may mix them. */
export function lineBreakAt(text: string, offset: number): string {
  return text.slice(lineEnd(text, offset), nextLineStart(text, offset)) || (/\r\n?|\n/.exec(text)?.[0] ?? '\n');
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset + 1))?.[0] ?? '';
}

export function startsLine(text: string, offset: number): boolean {
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--;
  return offset === 0 || isLineBreak(text[offset - 1]);
}

export const spansLines = (text: string, start: number, end: number): boolean => /[\r\n]/.test(text.slice(start, end));

/** Lines and columns count from 1. */
export function createPositionFinder(text: string): (offset: number) => Position {
  const starts = [0];
  for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  return (offset) => {
    const line = countLeading(starts.length, (position) => (starts[position] ?? Infinity) <= offset);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}
