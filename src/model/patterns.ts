// Parts of regular expressions that match a short piece of code. They allow for whatever may stand between two tokens.
import { NAME_CHARACTER } from './names';

const NAME = `${NAME_CHARACTER}+`;

/** Written so that it cannot backtrack into, or past, the end of a comment. */
const COMMENT = '\\/\\*[^*]*\\*+(?:[^/*][^*]*\\*+)*\\/|\\/\\/.*(?!.)';

export const GAP = `\\s*(?:(?:${COMMENT})\\s*)*`;
const DOT = `${GAP}\\.${GAP}`;

/** An annotation, qualified or not, whose simple name matches. */
export const annotationSource = (name: string): string => `@${GAP}(?:${NAME}${DOT})*(?:${name})(?!${NAME_CHARACTER})`;

const COMMENTS = new RegExp(COMMENT, 'g');

/** Puts a space in place of each comment. The code must not hold string literals. */
export const withoutComments = (code: string): string => (code.includes('/') ? code.replace(COMMENTS, ' ') : code);

/** Drops comments, and white space except between two words: `a != null` gives `a!=null`. Not for string literals. */
export const compactCode = (code: string): string =>
  withoutComments(code)
    .replace(/\s+/g, ' ')
    .replace(/ (?![\w$])|(?<![\w$]) /g, '');
