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
  for (const { definition, file } of meanings) {
    if (definition.kind === 'function' && definition.body)
      return { file, parameters: definition.parameters, body: readCompactCode(file, definition.body) };
  }
  return meanings.some(({ isBehindType }) => isBehindType) ? 'hidden' : 'declared';
}

function readCompactCode(file: SourceFile, span: Span): string {
  const blanks = commentsWithin(file, span).map(({ start, end }) =>
    replace({ start: start - span.start, end: end - span.start }, ' '),
  );
  const code = applyEdits(file.text.slice(span.start, span.end), blanks);
  return code.replace(/\s+/g, ' ').replace(/ (?![\w$])|(?<![\w$]) /g, '');
}

const codeOfFile = perRecord((file: SourceFile) => readCompactCode(file, { start: 0, end: file.text.length }));

function readsArgument({ parameters, body }: DecoratorCode, position: number): boolean {
  const parameter = parameters[position] ?? parameters.find(({ isRest }) => isRest);
  // A rest parameter and a pattern have no name here, and count as read.
  if (parameter?.name === '') return true;
  const names = ['arguments', ...(parameter ? [escapeRegExp(parameter.name)] : [])].join('|');
  return new RegExp(`(?<!${NAME_CHARACTER}|[^.]\\.)(${names})(?!${NAME_CHARACTER})`).test(body);
}

/**
 * Code that tells a setter from a field without the index:
 *
 *     key.replace(/^set/, '')
 *     typeof target[key] === 'function'
 */
const RECOGNIZES_SETTERS = /\^\(?(\?:)?set|(startsWith|replace)\(['"`]set|typeof[^;{}=]*\][!=]==?['"]function/;

/** Whether it would record a setter's name as it records a field's. */
export function takesSetterForField(code: DecoratorCode): Answer {
  if (!readsArgument(code, 1) || readsArgument(code, 2)) return 'no';
  return RECOGNIZES_SETTERS.test(codeOfFile(code.file)) ? 'unknown' : 'yes';
}

/**
 * On an accessor the third argument is a descriptor. That changes nothing for the first line, but does for the second:
 *
 *     const isParameter = typeof index === 'number';
 *     const isParameter = index !== undefined;
 */
export function takesAccessorForField(code: DecoratorCode): boolean {
  if (definesProperty(code)) return false;
  if (!readsArgument(code, 2)) return true;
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
export function definesProperty({ parameters, body }: DecoratorCode): boolean {
  const key = escapeRegExp(parameters[1]?.name ?? '');
  const definesKey = key !== '' && new RegExp(`\\bdefineProperty\\([^,]+,${key}\\b`).test(body);
  const returnsDescriptor = /(^|\breturn)\{(.*[,}])?get[(:,]/.test(body);
  return definesKey || returnsDescriptor;
}
