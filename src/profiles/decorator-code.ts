// Tells from the code of a TypeScript decorator what it does with its arguments.
import type { AnnotationDraft } from '../model/annotation-draft';
import type { Answer } from '../model/answer';
import { perRecord } from '../model/collections';
import { commentsWithin } from '../model/comments';
import type { DefinedParameter } from '../model/definitions';
import { applyEdits, replace } from '../model/edit';
import { escapeRegExp, NAME_CHARACTER } from '../model/names';
import type { Field, SourceFile, Span } from '../model/source';
import type { Project } from '../project/project';
import { resolveDecorators } from './decorator-places';
import { type Meaning, meaningsOf } from './shared/definitions';

/** The function that the compiler calls with `(target, key, third)`. */
export interface DecoratorCode {
  file: SourceFile;
  parameters: DefinedParameter[];
  /** Without comments, and with a space only between two words. */
  body: string;
}

/**
 * The decorator's code. The result is `declared` if the project has only its type or its name, and `hidden` if the
 * project has code for it that cannot be followed to a function.
 */
export function findDecoratorCode(
  draft: AnnotationDraft,
  field: Field,
  project: Project,
): DecoratorCode | 'declared' | 'hidden' {
  const meanings = resolveDecorators(draft, field, project, 'code');
  return findCodeAmong(meanings) ?? (meanings.some(({ isBehindType }) => isBehindType) ? 'hidden' : 'declared');
}

function findCodeAmong(meanings: Meaning[]): DecoratorCode | undefined {
  for (const { definition, file } of meanings) {
    if (definition.kind === 'function' && definition.body)
      return { file, parameters: definition.parameters, body: readCompactCode(file, definition.body) };
  }
  return undefined;
}

function readCompactCode(file: SourceFile, span: Span): string {
  const blanks = commentsWithin(file, span).map(({ start, end }) =>
    replace({ start: start - span.start, end: end - span.start }, ' '),
  );
  const code = applyEdits(file.text.slice(span.start, span.end), blanks);
  return code.replace(/\s+/g, ' ').replace(/ (?![\w$])|(?<![\w$]) /g, '');
}

const codeOfFile = perRecord((file: SourceFile) => readCompactCode(file, { start: 0, end: file.text.length }));

/** Helpers are followed this far. Beyond it, an argument counts as read. */
const MAX_HELPER_DEPTH = 3;

/** Whether the function does more with an argument than pass it to a function of the project that ignores it. */
export function readsArgument(code: DecoratorCode, position: number, project: Project, depth = 0): boolean {
  const { parameters, file } = code;
  const parameter = parameters[position] ?? parameters.find(({ isRest }) => isRest);
  // A pattern has no name here, and counts as read.
  if (parameter?.name === '' || mentions(code.body, 'arguments')) return true;
  if (!parameter) return false;

  const { name, isRest } = parameter;
  const body = isRest ? spellOutRestParameter(code.body, name) : code.body;
  const argument = isRest ? `${name}$${position - parameters.indexOf(parameter)}` : name;
  const withoutIgnored = body.replace(PLAIN_CALL, (call: string, callee: string, list: string) => {
    const passed = list.split(',');
    if (depth >= MAX_HELPER_DEPTH || !passed.includes(argument)) return call;
    const helper = findCodeAmong(meaningsOf(callee, file, project, undefined, 'code'));
    const isRead = (index: number): boolean => !helper || readsArgument(helper, index, project, depth + 1);
    return `${callee}(${passed.filter((other, index) => other !== argument || isRead(index)).join(',')})`;
  });
  return mentions(withoutIgnored, argument) || mentions(withoutIgnored, name);
}

/** A call whose arguments are only names, as in `record(target,key,index)`. */
const PLAIN_CALL = /(?<![\w$.])([\w$]+)\(([\w$,]*)\)/g;

/** Not as a member or a key, and not in `void index`, which only quiets a linter. */
function mentions(body: string, name: string): boolean {
  const word = escapeRegExp(name);
  return new RegExp(`(?<!${NAME_CHARACTER}|[^.]\\.|\\bvoid )(?!(?<=[{,])${word}:)${word}(?!${NAME_CHARACTER})`).test(
    body,
  );
}

/** Gives each item a name of its own: `args[1]` becomes `args$1`, and so does `key` in `const [target, key] = args`. */
function spellOutRestParameter(body: string, name: string): string {
  const rest = escapeRegExp(name);
  const listItems = (count: number): string => Array.from({ length: count }, (_, index) => `${name}$${index}`).join();
  return body
    .replace(new RegExp(`(?<![\\w$])${rest}\\[(\\d)\\]`, 'g'), (_, index: string) => `${name}$${index}`)
    .replace(
      new RegExp(`\\[([\\w$,]*)\\]=${rest}(?![\\w$.])`, 'g'),
      (_, names: string) => ` ${listItems(names.split(',').length)}`,
    )
    .replace(new RegExp(`(?<=\\()\\.\\.\\.${rest}(?=\\))`, 'g'), () => listItems(3));
}

/**
 * Whether its first statement turns a parameter away:
 *
 *     if (typeof index === 'number') return;
 *     if (index !== undefined) throw new Error('Only for fields');
 */
export function refusesParameter({ parameters, body }: DecoratorCode): boolean {
  const index = escapeRegExp(parameters[2]?.name ?? '');
  const isParameter = `typeof ${index}===?['"]number['"]|${index}!==?(undefined|null)`;
  return index !== '' && new RegExp(`^\\{if\\((${isParameter})\\)\\{?(return[;}]|throw\\b)`).test(body);
}

/**
 * Code that tells a setter from a field without the index:
 *
 *     key.replace(/^set/, '')
 *     typeof target[key] === 'function'
 */
const RECOGNIZES_SETTERS = /\^\(?(\?:)?set|(startsWith|replace)\(['"`]set|typeof[^;{}=]*\][!=]==?['"]function/;

/** Whether it would record a setter's name as it records a field's. */
export function takesSetterForField(code: DecoratorCode, project: Project): Answer {
  if (!readsArgument(code, 1, project) || readsArgument(code, 2, project)) return 'no';
  return RECOGNIZES_SETTERS.test(codeOfFile(code.file)) ? 'unknown' : 'yes';
}

/**
 * On an accessor the third argument is a descriptor. That changes nothing for the first line, but does for the second:
 *
 *     const isParameter = typeof index === 'number';
 *     const isParameter = index !== undefined;
 */
export function takesAccessorForField(code: DecoratorCode, project: Project): boolean {
  if (definesProperty(code, project)) return false;
  if (!readsArgument(code, 2, project)) return true;
  const third = escapeRegExp(code.parameters[2]?.name ?? '');
  const testForNumber = new RegExp(`typeof ${third}[!=]==?['"]number['"]`, 'g');
  const otherTest = new RegExp(`(typeof |!|if\\()${third}\\b|\\b${third}([!=]=|[?.]|&&|\\|\\|)`);
  return testForNumber.test(code.body) && !otherTest.test(code.body.replace(testForNumber, ''));
}

/**
 * Whether it puts a property of its own in the field's place:
 *
 *     Object.defineProperty(target, key, { get, set });
 *     return { get, set, configurable: true };
 */
export function definesProperty(code: DecoratorCode, project: Project): boolean {
  const returnsDescriptor = /(^|\breturn)\{(.*[,}])?get[(:,]/.test(code.body);
  return returnsDescriptor || definesKey(code, 1, project);
}

/** Whether the function, or a helper that it passes the key to, defines a property of that name. */
function definesKey({ file, parameters, body }: DecoratorCode, position: number, project: Project, depth = 0): boolean {
  const name = parameters[position]?.name;
  if (!name) return false;
  const key = escapeRegExp(name);
  const definition = new RegExp(`\\bdefinePropert(y\\([^,]+,(String\\()?|ies\\([^,]+,\\{\\[)${key}\\b`);
  if (definition.test(body)) return true;
  const calls = depth < MAX_HELPER_DEPTH ? [...body.matchAll(CALL_WITH_LEADING_NAMES)] : [];
  return calls.some(([, callee = '', list = '']) => {
    const index = list.split(',').indexOf(name);
    const helper = index >= 0 && findCodeAmong(meaningsOf(callee, file, project, undefined, 'code'));
    return helper && definesKey(helper, index, project, depth + 1);
  });
}

/** As far as its arguments are only names, as in `define(target,key,` before `()=>1)`. */
const CALL_WITH_LEADING_NAMES = /(?<![\w$.])([\w$]+)\((?=([\w$,]*))/g;
