// Finds in a TypeScript file's tokens the classes that it declares and extends, and the decorators that it uses.
import { simpleName } from '../../../model/names';
import { indexAfter, readDottedName, type Token } from '../../../tokens';
import { type Emit, emitFieldAnnotations, emitNamesInFactoryFile, readAnnotationName } from '../tables';
import { type ModuleOutline, outlineModule } from './module-outline';

const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'type']);

export function outlineTypeScript(path: string, tokens: Token[], emit: Emit): void {
  const module = outlineModule(path, tokens, emit);
  const classes = new Set<string>();
  const headers: number[] = [];
  let hasFactory = false;
  let afterAnnotations = 0;
  let constructorHeaderEnd = -1;
  for (let index = 0, token; (token = tokens[index]); index++) {
    const { kind, text } = token;
    if (text === '@') {
      const name = readAnnotationName(tokens, tokens[index + 1]?.text === '(' ? index + 1 : index);
      hasFactory ||= name.endsWith('Factory');
      emit('annotations', name);
      if (index >= afterAnnotations && index > constructorHeaderEnd)
        afterAnnotations = emitFieldAnnotations(tokens, index, emit);
      if (index > constructorHeaderEnd) emit('memberAnnotations', name);
    } else if (text === 'constructor' && declaresConstructor(tokens, index)) {
      constructorHeaderEnd = indexAfter(tokens, index + 1);
    } else if (kind === 'word' && TYPE_KEYWORDS.has(text) && tokens[index - 1]?.text !== '.') {
      const name = tokens[index + 1];
      if (name?.kind === 'word') emit('declared', name.text);
      if (name && text === 'class') classes.add(name.text);
      if (startsHeader(tokens, index)) headers.push(index);
    }
  }
  for (const keyword of headers) {
    const base = emitSupertypes(tokens, keyword, emit);
    if (base === undefined) continue;
    const mayBeInFunction = tokens[keyword]?.depth !== 0 || followsArrow(tokens, keyword);
    if (mayBeInFunction) emit('traits', 'base-in-function');
    if (mayBeInFunction || !isPlainBase(tokens, base, module, classes)) emit('traits', 'indirect-base');
    else emit('bases', simpleName(readDottedName(tokens, base).name));
  }
  for (const name of module.exportedLocals) if (module.variables.has(name)) emit('exportedValues', name);
  if (hasFactory) emitNamesInFactoryFile(tokens, emit);
}

/** An arrow function needs no brackets: `(Base) => class extends Base {}`, `(Base) => flag ? class extends Base {} : Base`. */
const followsArrow = (tokens: Token[], keyword: number): boolean =>
  ['=>', '?', ':', '|', '&'].includes(tokens[keyword - 1]?.text ?? '');

/**
 * Whether `constructor(…) {` stands here with only parameters in its parentheses. It is false for
 * `constructor(a = class { @Inject() repo; }) {`, where a decorator in the parentheses stands on a field.
 */
function declaresConstructor(tokens: Token[], keyword: number): boolean {
  const end = indexAfter(tokens, keyword + 1);
  if (tokens[keyword + 1]?.text !== '(' || tokens[end]?.text !== '{') return false;
  return !tokens.slice(keyword, end).some(({ text }) => text === 'class');
}

function startsHeader(tokens: Token[], index: number): boolean {
  const keyword = tokens[index]?.text;
  if ((keyword !== 'class' && keyword !== 'interface') || tokens[index - 1]?.text === '.') return false;
  return tokens[index + 1]?.kind === 'word' || tokens[index + 1]?.text === '<';
}

/** Returns the index at which a class's base starts, if it has one. */
function emitSupertypes(tokens: Token[], keyword: number, emit: Emit): number | undefined {
  let base: number | undefined;
  let hasClause = false;
  let angles = 0;
  for (let index = keyword + 1, token; (token = tokens[index]); index = indexAfter(tokens, index)) {
    const { text, kind } = token;
    if ((text === '{' && angles === 0) || text === ';' || startsHeader(tokens, index)) break;
    angles += Number(text === '<') - Number(text === '>');
    if (angles > 0) continue;
    if (text === 'extends' && tokens[keyword]?.text === 'class') base ??= index + 1;
    if (text === 'extends' || text === 'implements') hasClause = true;
    else if (hasClause && kind === 'word') emit('extended', text);
    else if (hasClause && text === '(') emitMixinArguments(tokens, index, emit);
  }
  return base;
}

/** Emits `A`, `inner` and `B` for `extends mix(A, inner(B))`, since any of them may be a base. */
function emitMixinArguments(tokens: Token[], open: number, emit: Emit): void {
  for (let index = open + 1, token; index < indexAfter(tokens, open) && (token = tokens[index]); index++) {
    if (token.text === '{') index = token.closer;
    else if (token.kind === 'word') emit('extended', token.text);
  }
}

/** Whether the base is a name that leads straight to a class, as far as this file can tell. */
function isPlainBase(
  tokens: Token[],
  base: number,
  { imported, namespaces, variables }: ModuleOutline,
  classes: Set<string>,
): boolean {
  const { name, next } = readDottedName(tokens, base);
  const [head = '', ...members] = name.split('.');
  const afterArguments = tokens[next]?.text === '<' ? skipTypeArguments(tokens, next) : next;
  const isName = ['{', 'implements'].includes(tokens[afterArguments]?.text ?? '');
  if (!isName || variables.has(head)) return false;
  return members.length > 0 ? namespaces.has(head) : imported.has(head) || classes.has(head) || head in globalThis;
}

function skipTypeArguments(tokens: Token[], open: number): number {
  let index = open + 1;
  for (let angles = 1; angles > 0 && index < tokens.length && !startsHeader(tokens, index);) {
    angles += Number(tokens[index]?.text === '<') - Number(tokens[index]?.text === '>');
    index = indexAfter(tokens, index);
  }
  return index;
}
