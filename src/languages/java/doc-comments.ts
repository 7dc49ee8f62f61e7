// Writes Javadoc comments, and adds to those that exist.
import { docSpanOf, textOf } from '../../model/comments';
import { type Edit, insert, replace } from '../../model/edit';
import { indentAt, lineBreakAt, startsLine } from '../../model/lines';
import type { Method } from '../../model/source';

const prefixWithStars = (lines: string[]): string[] => lines.map((line) => ` * ${line}`.trimEnd());

export function writeDocComment(lines: string[] = []): string[] {
  if (lines.length === 0) return [];
  return lines.length === 1 ? [`/** ${lines[0]} */`] : ['/**', ...prefixWithStars(lines), ' */'];
}

/** Puts the lines at the top of the method's doc comment, or gives it one. */
export function prependDoc(method: Method, lines: string[]): Edit[] {
  const { file } = method;
  const doc = docSpanOf(method);
  const { start } = doc ?? method;
  const newLine = lineBreakAt(file.text, start) + indentAt(file.text, start);
  if (!doc)
    return [insert(start, writeDocComment(lines).join(newLine) + (startsLine(file.text, start) ? newLine : ' '))];

  const content = textOf(file, doc).slice('/**'.length, -'*/'.length);
  const paragraph = [...lines, /^[\s*]*@/.test(content) ? '' : '<p>'];
  if (!content.includes('\n')) return [replace(doc, writeDocComment([...paragraph, content.trim()]).join(newLine))];
  const startsOnFirstLine = !/^[ \t]*\r?\n/.test(content);
  const added = ['', ...prefixWithStars(startsOnFirstLine ? [...paragraph, ''] : paragraph)];
  return [insert(start + '/**'.length, added.join(newLine))];
}
