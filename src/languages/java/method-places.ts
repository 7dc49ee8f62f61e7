// Puts a method ahead of a member, and takes one from its place, with its comments and without reprinting it.
import { commentsAfter, commentsBefore, textOf } from '../../model/comments';
import { applyEdits, type Edit, insert, remove } from '../../model/edit';
import { lineBreakAt, lineEnd, startsLine } from '../../model/lines';
import type { OperationOf } from '../../model/operations';
import type { Member, Span } from '../../model/source';
import { type Code, findEndOfLineAfterComments, gapBefore, renderCode, styleOf } from '../layout';

const startWithComments = ({ file, start }: Member): number => commentsBefore(file, start)[0]?.start ?? start;

export function addMemberBefore(next: Member, code: Code): Edit {
  return insertBefore(next, renderCode(next.owner, code, next.start).trimStart());
}

/** `edits` are those within the method. They go with it. */
export function moveMethod({ method, place }: OperationOf<'move-method'>, edits: Edit[]): Edit[] {
  const { file } = method;
  const start = startWithComments(method);
  const endsLine = findEndOfLineAfterComments(file, method.end) !== undefined;
  const end = (endsLine ? commentsAfter(file, method.end).at(-1)?.end : undefined) ?? method.end;
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const text = applyEdits(textOf(file, { start, end }), shifted);
  const standsAlone = endsLine && startsLine(file.text, start);
  return [
    remove(standsAlone ? includeBlankLinesAbove(file.text, { start, end }) : { start, end }),
    'before' in place ? insertBefore(place.before, text) : insertAfter(place.after, text),
  ];
}

function includeBlankLinesAbove(text: string, { start, end }: Span): Span {
  while (/\s/.test(text.charAt(start - 1))) start--;
  return { start: lineEnd(text, start), end: lineEnd(text, end) };
}

function insertBefore(next: Member, text: string): Edit {
  const at = startWithComments(next);
  return insert(at, text + lineBreakAt(next.file.text, at) + gapBefore(next.file.text, at));
}

function insertAfter({ file, end, owner }: Member, text: string): Edit {
  const endOfLine = findEndOfLineAfterComments(file, end);
  const lineBreak = lineBreakAt(file.text, end);
  const indented = lineBreak + lineBreak + styleOf(owner).memberIndent + text;
  // The method may end in a line comment, which must not swallow the code that follows.
  return endOfLine === undefined ? insert(end, indented + lineBreak) : insert(endOfLine, indented);
}
