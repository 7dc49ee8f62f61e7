import { FileProblem } from '../model/errors';

export const MAX_FILE_BYTES = 8 * 1024 * 1024;
export const MAX_NESTING = 200;

const TOKENS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?|([([{])|([)\]}])/g;

/** Runs before a parser does, because parsers and tree walks recurse. */
export function checkNesting(text: string): void {
  let depth = 0;
  TOKENS.lastIndex = 0;
  for (let token; (token = TOKENS.exec(text));) {
    if (token[2]) depth = Math.max(0, depth - 1);
    else if (token[1] && ++depth > MAX_NESTING) {
      throw new FileProblem('limit-exceeded', `Brackets nest more than ${MAX_NESTING} deep.`, token.index);
    }
  }
}
