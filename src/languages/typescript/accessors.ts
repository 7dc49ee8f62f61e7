// Writes a field as an auto-accessor, or as a backing field with a getter and a setter.
import type { AccessorChange } from '../../model/accessor-change';
import { docSpanOf, textOf } from '../../model/comments';
import { type Edit, insert, replace } from '../../model/edit';
import { nextLineStart } from '../../model/lines';
import { withoutComments } from '../../model/patterns';
import type { Field } from '../../model/source';
import { addMember, type Code, removeSpans, writeBlock } from '../layout';
import {
  type AccessorSyntax,
  type Decorator,
  isInternal,
  repeatLineDirectives,
  writeDecoratedSetter,
  writeLiteralAnnotation,
  writeTypeOf,
} from './decorated-setter';
import { type Directive, directivesOf, expectsError, INTERNAL, marksInternal, withoutExpectation } from './directives';

export function convertToAutoAccessor(field: Field, decorators: Decorator[]): Edit[] {
  const { file, modifiers, nameSpan } = field;
  const dropped = ['readonly', 'declare'].flatMap((word) => modifiers.get(word) ?? []);
  const rewritten = decorators.filter(({ source, text }) => text !== textOf(file, source));
  // Under `@ts-expect-error`, the error may be that the field has no initializer. A `!` would remove that error.
  const expectations = directivesOf(field).filter(expectsError);
  const keepsError = expectations.some(({ coversName }) => coversName);
  return [
    ...(rewritten.length > 0 ? expectations : []).map((directive) => replace(directive, withoutExpectation(directive))),
    ...rewritten.map(({ source, text }) => replace(source, text)),
    ...removeSpans(file.text, dropped),
    replace(
      nameSpan,
      `accessor ${field.name}${keepsError ? '' : writeDefiniteAssignment(field)}${writeLiteralAnnotation(field)}`,
    ),
  ];
}

/** The declaration stays in place as the backing field. Its doc comment goes to the getter, where readers look. */
export function convertToAccessorPair(change: AccessorChange, backingName: string, syntax: AccessorSyntax): Edit[] {
  const { field } = change;
  const directives = directivesOf(field);
  const { text } = field.file;
  const nextLine = nextLineStart(text, field.end);
  const isLast = /^\s*(\}|$)/.test(text.slice(nextLine, nextLineStart(text, nextLine)));
  const members = [
    ...writeGetter(field, backingName, directives, syntax),
    '',
    ...writeSetter(field, backingName, directives, syntax),
    ...(isLast ? [] : ['']),
  ];
  return [...convertToBackingField(change, backingName, directives, syntax), addMember(field.owner, members, field)];
}

function convertToBackingField(
  { field, widensBacking }: AccessorChange,
  backingName: string,
  directives: Directive[],
  { isTyped, decorators }: AccessorSyntax,
): Edit[] {
  const { file, modifiers, nameSpan, type } = field;
  const doc = docSpanOf(field);
  const keepsMark = doc && marksInternal(textOf(file, doc));
  const declare = modifiers.get('declare');
  const leaving = [
    ...(doc && !keepsMark ? [doc] : []),
    ...directives.filter(({ coversName }) => !coversName),
    ...decorators.map(({ source }) => source),
    ...[...modifiers.values()].filter((modifier) => modifier !== declare),
  ];
  const staying = directives.filter(({ coversName, start }) => coversName && start !== doc?.start);
  const edits = [
    ...removeSpans(file.text, leaving),
    ...(keepsMark ? [replace(doc, INTERNAL)] : []),
    ...staying.filter(expectsError).map((directive) => replace(directive, withoutExpectation(directive))),
  ];
  if (!isTyped) return [...edits, replace(nameSpan, backingName)];

  edits.push(
    insert((declare ?? nameSpan).start, 'private '),
    replace(nameSpan, backingName + (declare ? '' : writeDefiniteAssignment(field)) + writeLiteralAnnotation(field)),
  );
  const typeStart = widensBacking && type ? file.text.indexOf(type.text, nameSpan.end) : -1;
  if (type && typeStart >= 0)
    edits.push(replace({ start: typeStart, end: typeStart + type.text.length }, addUndefinedToType(type.text)));
  return edits;
}

function writeGetter(field: Field, backingName: string, directives: Directive[], syntax: AccessorSyntax): Code {
  const doc = docSpanOf(field);
  const docText = doc ? textOf(field.file, doc) : '';
  const type = syntax.isTyped ? writeAccessorType(field) : undefined;
  return [
    ...(isInternal(field) && !marksInternal(docText) ? [INTERNAL] : []),
    ...(docText ? [docText] : []),
    ...repeatLineDirectives(field, directives),
    ...writeBlock(field.owner, `${writeModifiers(field)}get ${field.name}()${type ? `: ${type}` : ''}`, [
      `return this.${backingName}${syntax.terminator}`,
    ]),
  ];
}

function writeSetter(field: Field, backingName: string, directives: Directive[], syntax: AccessorSyntax): Code {
  const { isTyped, decorators, terminator } = syntax;
  const type = writeAccessorType(field) || (field.initializer && `typeof this.${backingName}`);
  const signature = `${writeModifiers(field)}set ${field.name}(value${isTyped && type ? `: ${type}` : ''})`;
  const statement = `this.${backingName} = value${terminator}`;
  return writeDecoratedSetter({ field, signature, statement, decorators, directives });
}

const writeModifiers = ({ modifiers }: Field): string =>
  ['public', 'protected', 'private', 'override'].map((word) => (modifiers.has(word) ? `${word} ` : '')).join('');

function writeAccessorType(field: Field): string | undefined {
  const written = writeTypeOf(field);
  return written && field.optional ? addUndefinedToType(written) : written;
}

function addUndefinedToType(type: string): string {
  const bindsLooser = /=>|\bextends\b/.test(type);
  if (!bindsLooser && /\|\s*undefined$/.test(type)) return type;
  return `${bindsLooser ? `(${type})` : type} | undefined`;
}

/** The `!` of `repo!: Repo`, where one is needed: the compiler cannot see that the container assigns the field. */
function writeDefiniteAssignment({ file, type, initializer, nameSpan, end }: Field): string {
  const isMarked = /^\s*[?!]/.test(withoutComments(file.text.slice(nameSpan.end, end)));
  return type && !initializer && !isMarked ? '!' : '';
}
