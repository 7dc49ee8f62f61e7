// Writes the set-only accessor that takes over a field's decorators and assigns the field.
import type { NewSetAccessor } from '../../model/accessor-change';
import { unique } from '../../model/collections';
import { type Edit, insert, replace } from '../../model/edit';
import { lineBreakAt, lineEnd, nextLineStart, spansLines } from '../../model/lines';
import type { Operation } from '../../model/operations';
import type { Member } from '../../model/source';
import { addMember, type Code, findEndOfLineAfterComments, removeSpans } from '../layout';
import { type AccessorSyntax, writeDecoratedSetter, writeLiteralAnnotation, writeTypeOf } from './decorated-setter';
import { directivesOf, expectsError, withoutExpectation } from './directives';

/** Other operations take the decorators and `readonly` off the field. */
export function addSetAccessor(accessor: NewSetAccessor, { isTyped, terminator, decorators }: AccessorSyntax): Edit[] {
  const { field, name, parameterName, hidesType, visibility, isMarkedOverride, after } = accessor;
  const directives = directivesOf(field);
  const isInline = directives.length === 0 && fitsOnLine(after);
  // An optional field's setter takes the plain type, which is also what the compiler recorded for the field.
  const type = (!hidesType && writeTypeOf(field)) || (field.initializer && `typeof this.${field.name}`);
  const parameter = isTyped && type ? `${parameterName}: ${type}` : parameterName;
  const modifiers = isTyped ? `${visibility} ${isMarkedOverride ? 'override ' : ''}` : '';
  const code = writeDecoratedSetter({
    field,
    signature: `${modifiers}set ${name}(${parameter})`,
    statement: `this.${field.name} = ${parameterName}${terminator}`,
    decorators,
    directives,
    keepsDecoratorLines: true,
  });

  const leaving = directives.filter(
    ({ coversName, target }) => !coversName && decorators.some(({ source }) => source.start === target),
  );
  // An error that was expected on a line with a decorator may have been the decorator's.
  const doubtful = directives.filter(
    (directive) =>
      directive.coversName && expectsError(directive) && directive.target <= (decorators.at(-1)?.source.start ?? 0),
  );
  return [
    ...removeSpans(field.file.text, leaving),
    ...doubtful.map((directive) => replace(directive, withoutExpectation(directive))),
    ...(isTyped && field.literalType ? [insert(field.nameSpan.end, writeLiteralAnnotation(field))] : []),
    isInline ? insert(after.end, ` ${joinLines(code)}`) : addMember(field.owner, code, after),
  ];
}

/** A class that is written on one line stays on it. A field without a semicolon needs the line break. */
function fitsOnLine({ kind, owner, file: { text }, end }: Member): boolean {
  return !spansLines(text, owner.bodySpan.start, owner.bodySpan.end) && (kind !== 'field' || text[end - 1] === ';');
}

const joinLines = (code: Code): string =>
  code.map((line) => (typeof line === 'string' ? line : joinLines(line))).join(' ');

/** Each new accessor brings the blank line above it. The last of a run needs one below, if a member follows at once. */
export function addBlankLinesAfterSetAccessors(operations: Operation[]): Edit[] {
  const anchors = unique(
    operations.flatMap((operation) => (operation.kind === 'add-set-accessor' ? operation.after : [])),
  );
  return anchors.flatMap(({ file, end }) => {
    const endOfLine = findEndOfLineAfterComments(file, end);
    if (endOfLine === undefined) return [];
    const next = nextLineStart(file.text, endOfLine);
    const isSetOff = /^\s*(\}|$)/.test(file.text.slice(next, lineEnd(file.text, next)));
    return isSetOff ? [] : insert(next, lineBreakAt(file.text, endOfLine));
  });
}
