// Comments and imports are over half of documented code, and a pattern checks them faster than the parser.
import type { Range } from 'web-tree-sitter';
import { GAP } from '../../model/patterns';
import type { Span } from '../../model/source';

const PATH = '[A-Za-z_]\\w*(?:\\.[A-Za-z_]\\w*)+';
const PACKAGE = new RegExp(`^${GAP}(?:package [\\w.]+;)?`);
const IMPORT = new RegExp(`${GAP}(import (?:static )?${PATH}(?:\\.\\*)?;)`, 'y');

/** The imports at the top of a file, up to the first that is not written the usual way. */
export function plainImports(text: string): Span[] {
  const imports: Span[] = [];
  IMPORT.lastIndex = PACKAGE.exec(text)?.[0].length ?? 0;
  for (let statement; (statement = IMPORT.exec(text)?.[1]);)
    imports.push({ start: IMPORT.lastIndex - statement.length, end: IMPORT.lastIndex });
  return imports;
}

/** The lexer searches the ranges linearly. */
const MAX_RANGES = 500;
const UNUSED_POINT = { row: 0, column: 0 };

/** What is left for the parser. It joins the pieces, so a comment is cut out only after white space. */
export function rangesToParse(text: string, comments: Span[], imports: Span[]): Range[] {
  const header = { start: imports[0]?.start ?? 0, end: imports.at(-1)?.end ?? 0 };
  const long = comments.filter(
    ({ start, end }) => end - start > 60 && (start === 0 || /\s/.test(text.charAt(start - 1))),
  );
  const skipped = [
    ...long.filter(({ end }) => end <= header.start),
    ...(imports.length > 0 ? [header] : []),
    ...long.filter(({ start }) => start >= header.end),
  ].slice(0, MAX_RANGES);
  return [0, ...skipped.map(({ end }) => end)].map((startIndex, index) => ({
    startIndex,
    endIndex: skipped[index]?.start ?? text.length,
    startPosition: UNUSED_POINT,
    endPosition: UNUSED_POINT,
  }));
}
