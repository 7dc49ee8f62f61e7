// Reads the tokens of Kotlin, Groovy, Scala and the script of a component, as far as they look like Java's.
import { addTo } from '../../../model/collections';
import { spansLines } from '../../../model/lines';
import { simpleName } from '../../../model/names';
import { indexAfter, listTokenizations, readDottedName, type Token } from '../../../tokens';
import { createEmptyReading, type Reading, readWords, type UnparsedClass } from './reading';

const CLASS_KEYWORDS = new Set(['class', 'object', 'trait', 'interface', 'enum', 'typealias', 'type', 'new']);
const MEMBER_KEYWORDS = new Set(['fun', 'def', 'val', 'var', 'const', 'let', 'import']);
const BEFORE_EXPRESSION = new Set(['return', 'else', 'in', 'new', 'throw', 'assert', 'println']);

export function readJvmSource(text: string): Reading {
  const reading = createEmptyReading();
  for (const tokens of listTokenizations(text, 'java')) {
    for (const [index, token] of tokens.entries()) {
      // A string may hold code, as in `"${shop.repo}"`, or the name of a method, as in `"setRepo"`.
      if (token.kind === 'literal' && /\$|^["']\w+["']$/.test(token.text)) readWords(reading, text, token);
      if (token.kind !== 'word') continue;
      addTo(reading.words, token.text, token.start);
      addTo(reading.properties, token.text, token.start);
      // `shop.setRepo`, Kotlin's `shop::setRepo` and Groovy's `shop.&setRepo`.
      if (['.', ':', '&'].includes(tokens[index - 1]?.text ?? '')) addTo(reading.calls, token.text, token.start);
      else if (followsTypeOrKeyword(text, tokens, index)) reading.declarations.add(token.text);
    }
    reading.classes = reading.classes.concat(findClasses(tokens, 0));
  }
  return reading;
}

/** Adds the classes of a component's script, which starts at `offset` in its file. */
export function readScript(reading: Reading, script: string, offset: number): void {
  for (const tokens of listTokenizations(script, 'typescript')) {
    reading.classes = reading.classes.concat(findClasses(tokens, offset));
    for (const [index, { kind, text, depth }] of tokens.entries())
      if (kind === 'word' && depth > 0 && tokens[index - 1]?.text !== '.') reading.declarations.add(text);
  }
}

/** Whether a word may be the name in a member's declaration, as in `fun setRepo(` or `List<Repo> repos`. */
function followsTypeOrKeyword(text: string, tokens: Token[], index: number): boolean {
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!previous || !token || spansLines(text, previous.end, token.start)) return false;
  const isParameter = next?.text === ',' || next?.text === ')';
  const endsType = previous.kind === 'word' ? !BEFORE_EXPRESSION.has(previous.text) : /^[>\]]$/.test(previous.text);
  const followsArrow = tokens[index - 2]?.text === '-';
  return endsType && !isParameter && !followsArrow;
}

/** The classes that list a supertype, and aliases such as `import shop.Base as Parent`. `shift` is added to offsets. */
function findClasses(tokens: Token[], shift: number): UnparsedClass[] {
  const classes: UnparsedClass[] = [];
  for (const [index, { text, start }] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    const offset = start + shift;
    if (text === 'as' && previous?.kind === 'word' && next?.kind === 'word' && isInImport(tokens, index))
      classes.push({ name: next.text, offset, supertypes: [previous.text], isAlias: true });
    // `Shop.class` or `Shop::class`.
    const isClassLiteral = previous?.text === '.' || (previous?.text === ':' && tokens[index - 2]?.text === ':');
    if (!CLASS_KEYWORDS.has(text) || isClassLiteral) continue;
    if (text === 'new') classes.push({ name: '', offset, supertypes: readAnonymousSupertypes(tokens, index) });
    else {
      const name = next?.kind === 'word' && next.text !== 'extends' ? next.text : '';
      const supertypes = readListedSupertypes(tokens, index + (name ? 2 : 1));
      classes.push({ name, offset, supertypes, isAlias: text.startsWith('type') });
    }
  }
  return classes.filter(({ supertypes }) => supertypes.length > 0);
}

function isInImport(tokens: Token[], keyword: number): boolean {
  let index = keyword - 1;
  while (tokens[index - 1]?.text === '.') index -= 2;
  return ['import', '{', ','].includes(tokens[index - 1]?.text ?? '');
}

/** `new Base() {}`, and Scala's `new Base with Other {}`. */
function readAnonymousSupertypes(tokens: Token[], keyword: number): string[] {
  const { name, next } = readDottedName(tokens, keyword + 1);
  let index = next;
  for (let angles = 0; tokens[index] && !endsHeader(tokens[index]); index = indexAfter(tokens, index)) {
    const text = tokens[index]?.text ?? '';
    angles += Number(text === '<') - Number(text === '>');
    if (angles <= 0 && !['>', '(', '['].includes(text)) break;
  }
  return ['{', 'with'].includes(tokens[index]?.text ?? '') ? [simpleName(name)] : [];
}

/** The names after `extends` or Kotlin's colon. A header without a body ends where the next declaration starts. */
function readListedSupertypes(tokens: Token[], start: number): string[] {
  const names: string[] = [];
  let angles = 0;
  for (let index = start, token; (token = tokens[index]) && !endsHeader(token); index = indexAfter(tokens, index)) {
    // The `>` of an arrow closes nothing.
    if (tokens[index - 1]?.text !== '-') angles += Number(token.text === '<') - Number(token.text === '>');
    if (angles > 0 || !/^(extends|implements|with|[:,=])$/.test(token.text)) continue;
    const { name, next } = readDottedName(tokens, index + 1);
    if (name) names.push(simpleName(name));
    // In a component's script, `extends mix(Base)` may extend `Base`.
    if (token.text === 'extends' && tokens[next]?.text === '(')
      for (const argument of tokens.slice(next, indexAfter(tokens, next)))
        if (argument.kind === 'word') names.push(argument.text);
  }
  return names;
}

const endsHeader = (token: Token | undefined): boolean =>
  !token || '{};'.includes(token.text) || CLASS_KEYWORDS.has(token.text) || MEMBER_KEYWORDS.has(token.text);
