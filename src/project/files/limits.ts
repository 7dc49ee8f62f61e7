// The limits on a file's size and nesting.
import { FileProblem } from '../../model/errors';
import { type Syntax, type Token, tokenize } from '../../tokens';

export const MAX_FILE_BYTES = 8 * 1024 * 1024;
export const MAX_NESTING = 200;

export const isTooDeep = ({ depth }: Token): boolean => depth > MAX_NESTING;

/** Runs before a parser does, because parsers and tree walks recurse. */
export function checkNesting(text: string, syntax: Syntax): void {
  const tooDeep = tokenize(text, syntax).tokens.find(isTooDeep);
  if (tooDeep) throw new FileProblem('limit-exceeded', `Brackets nest more than ${MAX_NESTING} deep.`, tooDeep.start);
}
