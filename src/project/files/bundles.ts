// Recognizes minified and bundled JavaScript, which a build wrote and nobody edits.
import type { Document } from './documents';

const JAVASCRIPT = /\.[cm]?js$/;
const NAMED_AS_OUTPUT = /[.-]min\.[cm]?js$/;

/** The runtime that webpack, esbuild, Rollup or Parcel puts into its output, however it is laid out. */
const BUNDLER_RUNTIME =
  /^(?:\/\*{3,}\/\s+function __webpack_require__\(|\((?:self|window|globalThis|this)\["webpack(?:Chunk|Jsonp)|var __(?:commonJS|esm|toESM|toCommonJS) = \(|function getDefaultExportFromCjs ?\(|parcelRequire ?= ?)/m;

/** Some minifiers break their lines at 500 characters. */
const LONG_LINE = 400;
const CODE_KEYWORD = /\b(?:function|return|class|var|this)\b|=>/g;
const CHARACTERS_PER_KEYWORD = 200;

/** A file with a decorator is source whatever it looks like, since no build leaves one in. */
const DECORATOR = /^[ \t]*@[\w$.]+\(.*\)(?:[ \t]+[#\w$]+[ \t]*[;=].*)?[ \t]*\r?$/m;

export function isBundle(document: Document): boolean {
  if (!JAVASCRIPT.test(document.path)) return false;
  if (NAMED_AS_OUTPUT.test(document.path)) return true;
  const { text, problem } = document;
  // Nobody writes megabytes of JavaScript into one file by hand.
  if (problem?.reason === 'limit-exceeded') return true;
  return isMinified(text) || (BUNDLER_RUNTIME.test(text) && !DECORATOR.test(text));
}

/** Much of the text is code in very long lines. `const logo = "iVBORw0KGgo..."` is long too, but is data. */
function isMinified(text: string): boolean {
  const longLines = text.split('\n').filter((line) => line.length > LONG_LINE);
  const code = longLines.filter((line) => line.length < CHARACTERS_PER_KEYWORD * countKeywords(line));
  const length = code.reduce((sum, line) => sum + line.length, 0);
  return length > 2000 && length > text.length / 3;
}

const countKeywords = (line: string): number => line.match(CODE_KEYWORD)?.length ?? 0;
