// Finds the comments on a field that speak to a tool, and must hold for each member that the field becomes.
import { commentsAfter, leadingComments, textOf } from '../../model/comments';
import { spansLines } from '../../model/lines';
import type { Field, Span } from '../../model/source';

const FOR_NEXT_LINE =
  /^\/[/*]+\s*(@ts-(ignore|expect-error)|\w+[-:]disable-next-line|(biome|prettier|deno-lint)-ignore\s|prettier-ignore|(istanbul|[cv]8) ignore next)/;
const FOR_OWN_LINE = /^\/[/*]\s*\w+[-:]disable-line/;

/** A comment about the next line of code. */
export interface Directive extends Span {
  text: string;
  /** Where that code starts. */
  target: number;
  /** Whether the field's name is on that line, or only a decorator. */
  coversName: boolean;
}

export function directivesOf(field: Field): Directive[] {
  const { file, annotations, modifiers, nameSpan } = field;
  const tokens = [...annotations, ...modifiers.values(), nameSpan];
  return leadingComments(field).flatMap((comment) => {
    const text = textOf(file, comment);
    const target = tokens.find(({ start }) => start >= comment.end)?.start ?? nameSpan.start;
    const coversName = !spansLines(file.text, target, nameSpan.start);
    return FOR_NEXT_LINE.test(text) ? { ...comment, text, target, coversName } : [];
  });
}

/** The comments at the end of the field's line, as they would be written above a line. */
export function trailingDirectivesOf({ file, end }: Field): string[] {
  return commentsAfter(file, end)
    .map((comment) => textOf(file, comment))
    .filter((text) => FOR_OWN_LINE.test(text))
    .map((text) => text.replace('disable-line', 'disable-next-line'));
}

export const expectsError = ({ text }: Directive): boolean => text.includes('@ts-expect-error');

/** Writes `@ts-ignore` for `@ts-expect-error`, which fails on a line without an error. Only tsc knows which line has it. */
export const withoutExpectation = ({ text }: Directive): string => text.replace('@ts-expect-error', '@ts-ignore');

export const INTERNAL = '/** @internal */';

export const marksInternal = (comment: string): boolean => /@internal\b/.test(comment);
