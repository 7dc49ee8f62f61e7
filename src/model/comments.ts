// Finds a file's comments around a place, and text outside them.
import { countUpTo } from './edit';
import { spansLines, startsLine } from './lines';
import { wordPattern } from './names';
import type { Declaration, SourceFile, Span } from './source';

export const textOf = (file: SourceFile, span: Span): string => file.text.slice(span.start, span.end);

/** The text with a space in place of each comment. */
export function codeOf({ text, comments }: SourceFile): string {
  const codeStarts = [0, ...comments.map(({ end }) => end)];
  return codeStarts.map((start, index) => text.slice(start, comments[index]?.start)).join(' ');
}

/** The comments directly above an offset, without one that trails the code before them. */
export function commentsBefore(file: SourceFile, offset: number): Span[] {
  const found: Span[] = [];
  for (let index = countUpTo(file.comments, offset - 1) - 1; index >= 0; index--) {
    const comment = file.comments[index];
    if (!comment || /\S/.test(file.text.slice(comment.end, offset))) break;
    if (!startsLine(file.text, comment.start) && spansLines(file.text, comment.end, offset)) break;
    found.unshift(comment);
    offset = comment.start;
  }
  return found;
}

/** The comments that follow an offset on its line. */
export function commentsAfter(file: SourceFile, offset: number): Span[] {
  const found: Span[] = [];
  for (let index = countUpTo(file.comments, offset - 1); ; index++) {
    const comment = file.comments[index];
    if (!comment || !/^[ \t]*$/.test(file.text.slice(offset, comment.start))) return found;
    found.push(comment);
    offset = comment.end;
  }
}

export function commentsWithin(file: SourceFile, span: Span): Span[] {
  return file.comments.slice(countUpTo(file.comments, span.start - 1), countUpTo(file.comments, span.end - 1));
}

/** The comments above a declaration and among its annotations. */
export function leadingComments(declaration: Declaration): Span[] {
  const { file, start, nameSpan } = declaration;
  return [...commentsBefore(file, start), ...commentsWithin(file, { start, end: nameSpan.start })];
}

export const isDocComment = (file: SourceFile, comment: Span): boolean => file.text.startsWith('/**', comment.start);

export const docSpanOf = (declaration: Declaration): Span | undefined =>
  leadingComments(declaration).findLast((comment) => isDocComment(declaration.file, comment));

export function docOf(declaration: Declaration): string | undefined {
  const doc = docSpanOf(declaration);
  return doc && textOf(declaration.file, doc);
}

export function isInComment(file: SourceFile, offset: number): boolean {
  return offset < (file.comments[countUpTo(file.comments, offset) - 1]?.end ?? 0);
}

export function findMatches(file: SourceFile, span: Span, pattern: RegExp): Span[] {
  return [...textOf(file, span).matchAll(pattern)].map(({ 0: found, index }) => ({
    start: span.start + index,
    end: span.start + index + found.length,
  }));
}

/** Where a word stands outside comments. */
export function findWordInCode(
  file: SourceFile,
  word: string,
  span: Span = { start: 0, end: file.text.length },
): Span[] {
  return findMatches(file, span, wordPattern(word)).filter(({ start }) => !isInComment(file, start));
}
