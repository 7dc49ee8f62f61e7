// Tells from a TypeScript file's tokens what a function's parameter may be given.
import { VISITS_ITEMS } from '../../../model/items';
import { indexAfter, type Token } from '../../../tokens';

/** An operand, a declaration or a list is read no further than this many tokens, which keeps the scan linear. */
export const MAX_TOKENS_AHEAD = 48;

const LOOSE_TYPE = /^(any|unknown|object|Object|Record|Readonly|\{|T\p{Lu}\w*|\p{Lu})$/u;

export const isParameterList = (tokens: Token[], open: number): boolean =>
  /^([{:]|=>)$/.test(tokens[indexAfter(tokens, open)]?.text ?? '');

/** The parameters that take an object of any class: `a` and `b`, but not `c`, in `(a, b: unknown, c: Cart)`. */
export function listLooseParameters(tokens: Token[], open: number): string[] {
  const list = tokens.slice(open, Math.min(indexAfter(tokens, open), open + MAX_TOKENS_AHEAD));
  const isLoose = ({ depth }: Token, index: number): boolean => {
    const startsParameter = depth === (tokens[open]?.depth ?? 0) + 1 && /^[(,]$/.test(list[index - 1]?.text ?? '');
    if (!startsParameter) return false;
    const colon = list[index + 1]?.text === '?' ? index + 2 : index + 1;
    return list[colon]?.text !== ':' || LOOSE_TYPE.test(list[colon + 1]?.text ?? '');
  };
  return list.filter(isLoose).map(({ text }) => text);
}

/** For the parameter `item` in `this.items.map((item) => …)`, the words before `.map`: `this` and `items`. */
export function listWordsOfIteratedCollection(tokens: Token[], parameter: number): string[] {
  let method = parameter - 1;
  while (method > parameter - 4 && /^(\(|async)$/.test(tokens[method]?.text ?? '')) method--;
  if (tokens[method - 1]?.text !== '.' || !VISITS_ITEMS.test(tokens[method]?.text ?? '')) return [];
  const chain = tokens.slice(Math.max(0, method - MAX_TOKENS_AHEAD), method - 1);
  const depth = tokens[method]?.depth ?? 0;
  const start = chain.findLastIndex(
    (token) => token.depth < depth || (token.depth === depth && /^[,;=}]$/.test(token.text)),
  );
  return chain.slice(start + 1).flatMap(({ kind, text }) => (kind === 'word' ? text : []));
}
