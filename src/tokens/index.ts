// Reads code as tokens, without its comments and with each literal as one token, in linear time.
import type { LanguageId } from '../model/source';
import { PlainScanner, type Scan, Scanner, type Token } from './scanner';
import { JsxScanner, ScriptScanner } from './script-scanner';

export type { Scan, Token };

/** `jsx` is TypeScript or JavaScript in which `<` may start an element. */
export type Syntax = LanguageId | 'jsx';

export function syntaxOf({ path, language }: { path: string; language: LanguageId }): Syntax {
  return language === 'typescript' && !/\.[cm]?ts$/.test(path) ? 'jsx' : language;
}

export function tokenize(text: string, syntax: Syntax): Scan {
  if (syntax === 'java') return new Scanner(text).scan();
  if (syntax === 'typescript') return new ScriptScanner(text).scan();
  const withElements = new JsxScanner(text).scan();
  if (withElements.isSound) return withElements;
  // Neither scan can be trusted: the first may take `<T>` for an element, and this one the `'` in `<p>it's</p>` for a quote.
  return { ...new ScriptScanner(text).scan(), isSound: false };
}

/** The tokens of a text. If the scan was unsound, a second list follows in which comments and strings count as code. */
export function listTokenizations(text: string, syntax: Syntax): Token[][] {
  const { tokens, isSound } = tokenize(text, syntax);
  return isSound ? [tokens] : [tokens, new PlainScanner(text).scan().tokens];
}

/** The dotted name that starts at a token, and the index after it. It is empty where no word stands. */
export function readDottedName(tokens: Token[], start: number): { name: string; next: number } {
  const first = tokens[start];
  if (first?.kind !== 'word') return { name: '', next: start };
  let name = first.text;
  let next = start + 1;
  for (; tokens[next]?.text === '.' && tokens[next + 1]?.kind === 'word'; next += 2)
    name += `.${tokens[next + 1]?.text}`;
  return { name, next };
}

/** The index after a token or, if it is a bracket, after all that it encloses. */
export const indexAfter = (tokens: Token[], index: number): number => (tokens[index]?.closer ?? index) + 1;

/** The index after the annotation or decorator whose `@` stands at `index`. */
export function indexAfterAnnotation(tokens: Token[], index: number): number {
  const { next } = readDottedName(tokens, index + 1);
  return tokens[next]?.text === '(' ? indexAfter(tokens, next) : next;
}
