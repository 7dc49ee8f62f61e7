// Loads tree-sitter's Java grammar, and lends out syntax trees.
import { Language, type Node, Parser, type Tree } from 'web-tree-sitter';
import { FileProblem } from '../../model/errors';
import { packageFile } from '../../package-files';

let parser: Parser | undefined;
let loading: Promise<void> | undefined;

export function loadParser(): Promise<void> {
  loading ??= createParser().then((created) => {
    parser = created;
  });
  return loading;
}

async function createParser(): Promise<Parser> {
  await Parser.init({ locateFile: (name: string) => packageFile(`dist/${name}`) });
  return new Parser().setLanguage(await Language.load(packageFile('dist/tree-sitter-java.wasm')));
}

/** The grammar does not end a line comment at a lone carriage return, as Java does. */
const replaceLoneCarriageReturns = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

/** The grammar refuses an emoji in a string and NUL in a comment. Java allows both wherever it allows a letter. */
const replaceRefusedCharacters = (text: string): string => text.replace(/[\0\ud800-\udfff]/g, '\u00aa');

/**
 * A tree calls back for its text whenever a node is asked for it. So the parser is shown a harmless text of the same
 * length, and afterwards the callback gives the real one.
 */
function parseText(text: string): Tree {
  const real = replaceLoneCarriageReturns(text);
  let shown = replaceRefusedCharacters(real);
  const tree = parser?.parse((offset) => shown.slice(offset));
  if (!tree) throw new Error('the Java parser is not loaded');
  shown = real;
  return tree;
}

/** Trees live in WebAssembly memory, which no collector frees. They take some ten times the size of their text. */
const KEPT_CHARACTERS = 4_000_000;
const kept = new Map<string, Tree>();
let keptCharacters = 0;

/** Lends the syntax tree for one call. With `keep`, it also serves later calls, until newer trees take its room. */
export function withTree<T>(text: string, use: (root: Node) => T, { keep = false } = {}): T {
  const known = kept.get(text);
  if (known) return use(known.rootNode);
  const tree = parseText(text);
  try {
    if (tree.rootNode.hasError) throw describeSyntaxError(tree.rootNode);
    if (keep) keepTree(text, tree);
    return use(tree.rootNode);
  } finally {
    if (kept.get(text) !== tree) tree.delete();
  }
}

function keepTree(text: string, tree: Tree): void {
  keptCharacters += text.length;
  for (const [oldText, oldTree] of kept) {
    if (keptCharacters <= KEPT_CHARACTERS) break;
    keptCharacters -= oldText.length;
    kept.delete(oldText);
    oldTree.delete();
  }
  kept.set(text, tree);
}

function describeSyntaxError(root: Node): FileProblem {
  let node = root;
  for (;;) {
    const faultyChild = node.children.find((child) => child.hasError || child.isMissing);
    if (!faultyChild) break;
    node = faultyChild;
  }
  const what = node.isMissing
    ? `expected "${node.type}"`
    : `did not expect "${node.text.split(/[\r\n]/, 1)[0]?.slice(0, 40)}"`;
  return new FileProblem('parse-error', `This tool's Java parser ${what}.`, node.startIndex);
}
