import type { Node, Parser, Range } from 'web-tree-sitter';
import { FileProblem } from '../../model/errors';
import type { Span } from '../../model/source';
import { createParser } from './runtime';

let parser: Parser | undefined;
let loading: Promise<void> | undefined;

export const loadParser = (): Promise<void> => (loading ??= createParser().then((created) => void (parser = created)));

const COMMENT_OR_LITERAL =
  /\/\/[^\r\n]*|\/\*[^]*?\*\/|"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'/g;

export function findComments(text: string): Span[] {
  const comments: Span[] = [];
  for (const { 0: token, index } of text.matchAll(COMMENT_OR_LITERAL)) {
    if (token[0] === '/') comments.push({ start: index, end: index + token.length });
  }
  return comments;
}

/** Blanks legal Java that the grammar rejects, keeping every offset. */
function forGrammar(text: string): string {
  const unixLines = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
  if (!text.includes('...')) return unixLines;
  return unixLines.replace(/(?:@[\w.]+[ \t]*)+(?=\.\.\.)/g, (annotations) => ' '.repeat(annotations.length));
}

/** Lends the syntax tree for one call. It lives in WebAssembly memory, which no collector frees. */
export function withTree<T>(text: string, use: (root: Node) => T, includedRanges?: Range[]): T {
  const tree = parser?.parse(forGrammar(text), undefined, { includedRanges });
  if (!tree) throw new Error('the Java parser is not loaded');
  try {
    const root = tree.rootNode;
    if (root.hasError) throw syntaxError(root);
    return use(root);
  } finally {
    tree.delete();
  }
}

function syntaxError(root: Node): FileProblem {
  let node = root;
  for (let inner; (inner = node.children.find((child) => child.hasError || child.isMissing));) node = inner;
  const what = node.isMissing
    ? `Missing "${node.type}".`
    : `Unexpected "${node.text.split(/[\r\n]/, 1)[0]?.slice(0, 40)}".`;
  return new FileProblem('parse-error', what, node.startIndex);
}
