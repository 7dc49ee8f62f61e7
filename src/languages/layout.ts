// Lays new code out as the class around it is, and removes code without leaving gaps.
import { perRecord } from '../model/collections';
import { commentsAfter, commentsWithin, textOf } from '../model/comments';
import { type Edit, insert, remove, replace } from '../model/edit';
import { indentAt, lineBreakAt, lineEnd, lineStart, nextLineStart, spansLines, startsLine } from '../model/lines';
import { propertyOfSetter } from '../model/names';
import type { ClassModel, Member, Method, SourceFile, Span } from '../model/source';

/** Lines of new code. A nested array is indented one level. */
export type Code = (string | Code)[];

interface ClassStyle {
  memberIndent: string;
  indentUnit: string;
  braceOnOwnLine: boolean;
  /** The setter that new ones follow and resemble. */
  lastSetter?: Method;
  lastMember?: Member;
}

/** The first indent in the file that is not that of a comment's `*`, else the language's usual one. */
function guessIndentUnit({ text, language }: SourceFile): string {
  return /^(\t| +)(?=[^\s*])/m.exec(text)?.[1] ?? (language === 'java' ? '    ' : '  ');
}

export const styleOf = perRecord((owner: ClassModel): ClassStyle => {
  const { text } = owner.file;
  const members = [...owner.fields, ...owner.methods.filter((method) => method.kind !== 'initializer')]
    .filter((member) => member.start > owner.bodySpan.start && (member.kind !== 'field' || member.isOrdinary))
    .sort((a, b) => a.start - b.start);
  const classIndent = indentAt(text, owner.start);
  const firstOnLine = members.find((member) => startsLine(text, member.start));
  const found = firstOnLine && indentAt(text, firstOnLine.start);
  const unitInClass = found?.startsWith(classIndent) ? found.slice(classIndent.length) : '';
  const indentUnit = unitInClass || guessIndentUnit(owner.file);
  const lastSetter = owner.methods.findLast((method) => method.bodySpan && propertyOfSetter(method.name));
  return {
    memberIndent: found ?? classIndent + indentUnit,
    indentUnit,
    braceOnOwnLine: putsBraceOnOwnLine(owner, lastSetter),
    lastSetter,
    lastMember: members.at(-1),
  };
});

/**
 * Formatters set the brace apart after a heading that wraps, and nowhere else, so such a brace tells nothing:
 *
 *     class Counter
 *       extends Base
 *     {
 */
function putsBraceOnOwnLine(owner: ClassModel, lastSetter: Method | undefined): boolean {
  const { text, language, classes } = owner.file;
  const methods = [...(lastSetter ? [lastSetter] : []), ...owner.methods.filter(({ kind }) => kind !== 'initializer')];
  for (const { nameSpan, bodySpan } of [...methods, owner, ...classes]) {
    if (!bodySpan) continue;
    const heading = text.slice(nameSpan.start, bodySpan.start).trimEnd();
    if (heading && !spansLines(heading, 0, heading.length)) return startsLine(text, bodySpan.start);
  }
  // With no better sample: Prettier writes such a brace, and Java's common formatters do not.
  return language === 'java' && startsLine(text, owner.bodySpan.start);
}

export function writeBlock(owner: ClassModel, header: string, statements: Code): Code {
  return [...(styleOf(owner).braceOnOwnLine ? [header, '{'] : [`${header} {`]), statements, '}'];
}

/** Every line starts with a line break, so the result goes at the end of a line. */
export function renderCode(owner: ClassModel, code: Code, at: number, indent = styleOf(owner).memberIndent): string {
  const lineBreak = lineBreakAt(owner.file.text, at);
  let text = '';
  for (const lineOrBlock of code) {
    if (typeof lineOrBlock !== 'string') text += renderCode(owner, lineOrBlock, at, indent + styleOf(owner).indentUnit);
    else if (lineOrBlock === '') text += lineBreak;
    else text += lineBreak + indent + lineOrBlock;
  }
  return text;
}

/** The end of the line when only comments follow on it. */
export function findEndOfLineAfterComments(file: SourceFile, offset: number): number | undefined {
  const afterComments = commentsAfter(file, offset).at(-1)?.end ?? offset;
  const end = lineEnd(file.text, afterComments);
  return file.text.slice(afterComments, end).trim() === '' ? end : undefined;
}

export function addMember(owner: ClassModel, code: Code, after?: Member): Edit {
  const { lastSetter, lastMember } = styleOf(owner);
  const end = (after ?? lastSetter ?? lastMember)?.end ?? owner.bodySpan.start + 1;
  const at = findEndOfLineAfterComments(owner.file, end) ?? end;
  return insert(at, renderCode(owner, ['', ...code], at));
}

export function skipBlanks(text: string, offset: number): number {
  while (text[offset] === ' ' || text[offset] === '\t') offset++;
  return offset;
}

/** Removes pieces of code with the blanks they leave, and their lines when nothing else is on them. */
export function removeSpans(text: string, spans: readonly Span[]): Edit[] {
  const runs: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const previous = runs.at(-1);
    if (previous && previous.end >= span.start) previous.end = Math.max(previous.end, skipBlanks(text, span.end));
    else runs.push({ start: span.start, end: skipBlanks(text, span.end) });
  }
  return runs.map(({ start, end }) => {
    if (end !== lineEnd(text, end)) return remove({ start, end });
    if (startsLine(text, start)) return remove({ start: lineStart(text, start), end: nextLineStart(text, end) });
    while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
    return remove({ start, end });
  });
}

/** What separates code that is put before the offset from it: a new line where it starts one, else a space. */
export function gapBefore(text: string, offset: number): string {
  return startsLine(text, offset) ? lineBreakAt(text, offset) + indentAt(text, offset) : ' ';
}

/** The comments inside a piece of code, each on a line, to stand in for it. */
export function writeCommentLines(file: SourceFile, span: Span): string {
  return commentsWithin(file, span)
    .map((comment) => textOf(file, comment) + lineBreakAt(file.text, span.start))
    .join('');
}

export function removeStatements(file: SourceFile, statements: Span[]): Edit[] {
  const commented = statements.filter((statement) => writeCommentLines(file, statement));
  return [
    ...commented.map((statement) => replace(statement, writeCommentLines(file, statement))),
    ...removeSpans(
      file.text,
      statements.filter((statement) => !commented.includes(statement)),
    ),
  ];
}
