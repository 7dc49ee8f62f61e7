// Finds in a Java file's tokens the classes that it declares and extends, and the annotations that it uses.
import { simpleName } from '../../../model/names';
import { indexAfter, indexAfterAnnotation, readDottedName, type Token } from '../../../tokens';
import { type Emit, emitFieldAnnotations, emitNamesInFactoryFile, readAnnotationName } from '../tables';

const CLASS_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);

/** A nested class is recorded as `Outer.Name`, which tells the many classes called `Builder` apart. */
const spellingOf = (dotted: string): string => dotted.split('.').slice(-2).join('.');

export function outlineJava(path: string, tokens: Token[], emit: Emit): void {
  let hasFactory = false;
  let afterAnnotations = 0;
  let staticHeaderEnd = -1;
  for (let index = 0; index < tokens.length; index++) {
    const text = tokens[index]?.text;
    if (text === '@') {
      const name = readAnnotationName(tokens, index);
      hasFactory ||= name.endsWith('Factory');
      emit('annotations', name);
      if (index >= afterAnnotations) afterAnnotations = emitFieldAnnotations(tokens, index, emit);
      if (index > staticHeaderEnd) emit('memberAnnotations', name);
    } else if (text === 'new') emitAnonymousClass(tokens, index, emit);
    else if (text === 'static') staticHeaderEnd = findEndOfParameters(tokens, index) ?? staticHeaderEnd;
    else if (text === 'package' && tokens[index]?.depth === 0)
      emit('packages', path, readDottedName(tokens, index + 1).name);
    else if (startsClass(tokens, index)) emitClass(tokens, index, emit);
  }
  if (hasFactory) emitNamesInFactoryFile(tokens, emit);
}

function startsClass(tokens: Token[], index: number): boolean {
  const keyword = tokens[index]?.text ?? '';
  if (tokens[index + 1]?.kind !== 'word' || !CLASS_KEYWORDS.has(keyword)) return false;
  // `record` is also an ordinary name.
  return keyword !== 'record' || ['(', '<'].includes(tokens[index + 2]?.text ?? '');
}

function emitClass(tokens: Token[], keyword: number, emit: Emit): void {
  const heir = tokens[keyword + 1]?.text ?? '';
  emit('declared', heir);
  let clause: 'extended' | 'implemented' | undefined;
  for (let index = keyword + 2; !endsHeader(tokens, index);) {
    const { name, next } = readDottedName(tokens, index);
    if (name === 'extends') clause = tokens[keyword]?.text === 'class' ? 'extended' : 'implemented';
    else if (name === 'implements') clause = 'implemented';
    else if (name === 'permits' && startsPermittedType(tokens[next])) return;
    else if (name && clause) {
      const type = readTypeName(tokens, index);
      emit(clause, spellingOf(type.name));
      emit('heirs', simpleName(type.name), heir);
      index = type.next;
      continue;
    }
    index = name ? next : Math.max(skipAnnotationsAndTypeArguments(tokens, index), indexAfter(tokens, index));
  }
}

/** `permits` is also an ordinary name: it starts a clause in `permits Cart`, but not in `extends permits implements`. */
const startsPermittedType = (token: Token | undefined): boolean =>
  token?.kind === 'word' && token.text !== 'implements';

/** `new Base() { … }` extends `Base`. */
function emitAnonymousClass(tokens: Token[], keyword: number, emit: Emit): void {
  const { name, next } = readTypeName(tokens, keyword + 1);
  const hasBody = tokens[next]?.text === '(' && tokens[indexAfter(tokens, next)]?.text === '{';
  if (hasBody) emit('extended', spellingOf(name));
}

/** A type's dotted name, without the annotations and type arguments that may stand between its parts. */
function readTypeName(tokens: Token[], start: number): { name: string; next: number } {
  const parts: string[] = [];
  let next = start - 1;
  do {
    next = skipAnnotationsAndTypeArguments(tokens, next + 1);
    if (tokens[next]?.kind !== 'word' || endsHeader(tokens, next)) break;
    parts.push(tokens[next]?.text ?? '');
    next = skipAnnotationsAndTypeArguments(tokens, next + 1);
  } while (tokens[next]?.text === '.');
  return { name: parts.join('.'), next: Math.max(next, start + 1) };
}

/** Skips annotations and all that stands in angle brackets. */
function skipAnnotationsAndTypeArguments(tokens: Token[], start: number): number {
  let index = start;
  for (let angles = 0; !endsHeader(tokens, index);) {
    const text = tokens[index]?.text;
    if (text === '<') angles++;
    else if (text === '>' && angles > 0) angles--;
    else if (text !== '@' && angles === 0) break;
    index = text === '@' ? indexAfterAnnotation(tokens, index) : index + 1;
  }
  return index;
}

/** Whether a look ahead must stop here. It stops where the next one would start, so even a broken file takes linear time. */
function endsHeader(tokens: Token[], index: number): boolean {
  const text = tokens[index]?.text ?? ';';
  return text === '{' || text === ';' || text === 'new' || text === 'static' || startsClass(tokens, index);
}

/** Where the parameters end of the method whose `static` stands at the index. Undefined if it is no method. */
function findEndOfParameters(tokens: Token[], keyword: number): number | undefined {
  for (let index = keyword + 1; !endsHeader(tokens, index); index++) {
    const token = tokens[index];
    if (token?.text === '(') return token.closer;
    if (token?.text === '=' || token?.text === '@') break;
  }
  return undefined;
}
