// Finds the fields that carry an annotation in Kotlin, Groovy and Scala, from their tokens.
import { spansLines } from '../../../model/lines';
import { simpleName } from '../../../model/names';
import { indexAfter, readDottedName, type Token, tokenize } from '../../../tokens';

interface AnnotatedField {
  name: string;
  offset: number;
}

interface AnnotationTokens {
  /** Several for Kotlin's `@field:[Inject Named("a")]`. */
  names: string[];
  /** Kotlin's use-site target, such as `set` in `@set:Inject`. */
  target?: string;
  next: number;
}

const MODIFIER =
  /^(private|protected|public|internal|open|override|final|lateinit|static|transient|volatile|implicit|lazy|abstract)$/;

/** Finds `@Inject lateinit var repo: Repo`. Constructor parameters, methods and `@set:Inject` are not field injection. */
export function findAnnotatedFields(text: string, annotations: string[], isGroovy: boolean): AnnotatedField[] {
  const { tokens } = tokenize(text, 'java');
  const fields = new Map<number, AnnotatedField>();
  /** The latest opening bracket at each depth. */
  const openers: string[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'mark' && '([{'.includes(token.text)) openers[token.depth] = token.text;
    if (token.text !== '@') continue;
    const { names, target, next } = readAnnotation(tokens, index);
    const isOnField = target === 'field' || (!target && openers[token.depth - 1] === '{');
    if (!isOnField || !names.some((name) => annotations.includes(name))) continue;
    const start = skipModifiers(tokens, next);
    const name = isGroovy ? findGroovyFieldName(text, tokens, start) : findPropertyName(tokens, start);
    if (name) fields.set(name.start, { name: name.text, offset: name.start });
  }
  return [...fields.values()];
}

function readAnnotation(tokens: Token[], at: number): AnnotationTokens {
  const target = tokens[at + 2]?.text === ':' ? tokens[at + 1]?.text : undefined;
  const start = target ? at + 3 : at + 1;
  if (tokens[start]?.text === '[') {
    const next = indexAfter(tokens, start);
    return { names: tokens.slice(start, next).map(({ text }) => text), target, next };
  }
  const { name, next } = readDottedName(tokens, start);
  return { names: [simpleName(name)], target, next: tokens[next]?.text === '(' ? indexAfter(tokens, next) : next };
}

/** Skips modifiers, further annotations, and the package in Scala's `private[shop]`. */
function skipModifiers(tokens: Token[], start: number): number {
  let index = start;
  for (let token; (token = tokens[index]);) {
    if (token.text === '@') index = readAnnotation(tokens, index).next;
    else if (MODIFIER.test(token.text) || token.text === '[') index = indexAfter(tokens, index);
    else break;
  }
  return index;
}

/** `var repo` or `val repo`, in Kotlin and Scala. */
function findPropertyName(tokens: Token[], start: number): Token | undefined {
  if (!/^va[rl]$/.test(tokens[start]?.text ?? '')) return undefined;
  return tokens[start + 1]?.text === '`' ? tokens[start + 2] : tokens[start + 1];
}

/** The last word of `Map<String, Repo> repos`, which ends at `=`, `;` or its line. A method has `(` before that. */
function findGroovyFieldName(text: string, tokens: Token[], start: number): Token | undefined {
  let last: Token | undefined;
  let angles = 0;
  for (let index = start, token; (token = tokens[index]); index++) {
    const startsLine = last !== undefined && angles === 0 && spansLines(text, last.end, token.start);
    if (startsLine || ['=', ';', '}'].includes(token.text)) break;
    if (['(', '{', 'class'].includes(token.text)) return undefined;
    angles += Number(token.text === '<') - Number(token.text === '>');
    last = token;
  }
  return last?.kind === 'word' ? last : undefined;
}
