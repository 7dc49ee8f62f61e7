// Writes a `set` accessor that carries a field's decorators, and the comments that tools must find on it too.
import { leadingComments, textOf } from '../../model/comments';
import { spansLines } from '../../model/lines';
import type { Annotation, Field } from '../../model/source';
import { type Code, writeBlock } from '../layout';
import { type Directive, INTERNAL, marksInternal, trailingDirectivesOf, withoutExpectation } from './directives';

/** One of the field's decorators, and its text on the accessor. */
export interface Decorator {
  source: Annotation;
  text: string;
}

export interface AccessorSyntax {
  isTyped: boolean;
  terminator: string;
  decorators: Decorator[];
}

interface DecoratedSetter {
  field: Field;
  signature: string;
  statement: string;
  decorators: Decorator[];
  directives: Directive[];
  /** Whether decorators that shared a line share one again. Otherwise each gets its own. */
  keepsDecoratorLines?: boolean;
}

export function writeDecoratedSetter(setter: DecoratedSetter): Code {
  const { field, signature, statement, decorators, directives } = setter;
  // A directive covers one line, so the decorators that shared it with the name go on the line of the signature:
  //   // @ts-ignore
  //   @Inject() repo: Repo;
  const covered = directives.find(({ coversName }) => coversName)?.target ?? Infinity;
  const inline = decorators.filter(({ source }) => source.start >= covered).map(({ text }) => text);
  const above = decorators.filter(({ source }) => source.start < covered);
  const lines = setter.keepsDecoratorLines ? groupByLine(above, field) : above.map((decorator) => [decorator]);
  return [
    ...(isInternal(field) ? [INTERNAL] : []),
    ...lines.flatMap((line) => writeDecoratorLine(line, directives, field)),
    ...repeatLineDirectives(field, directives),
    ...writeBlock(field.owner, [...inline, signature].join(' '), [statement]),
  ];
}

function groupByLine(decorators: Decorator[], { file }: Field): Decorator[][] {
  const lines: Decorator[][] = [];
  for (const decorator of decorators) {
    const line = lines.at(-1);
    const previous = line?.at(-1);
    if (line && previous && !spansLines(file.text, previous.source.end, decorator.source.start)) line.push(decorator);
    else lines.push([decorator]);
  }
  return lines;
}

function writeDecoratorLine(line: Decorator[], directives: Directive[], { file }: Field): string[] {
  const isUnchanged = line.every(({ source, text }) => text === textOf(file, source));
  const comments = directives
    .filter(({ target }) => line.some(({ source }) => source.start === target))
    .map((directive) => (isUnchanged ? directive.text : withoutExpectation(directive)));
  return [...comments, line.map(({ text }) => text).join(' ')];
}

/** The directives for the line of the field's name, as they stand above another member that repeats its type. */
export const repeatLineDirectives = (field: Field, directives: Directive[]): string[] => [
  ...directives.filter(({ coversName }) => coversName).map(withoutExpectation),
  ...trailingDirectivesOf(field),
];

export const isInternal = (field: Field): boolean =>
  leadingComments(field).some((comment) => marksInternal(textOf(field.file, comment)));

const STRING_OR_COMMENT = /("[^"]*"|'[^']*')|\/\/.*|\/\*[^]*?\*\//g;

/** The field's type without comments, which stay on the field. Empty or undefined when it has none that can be written. */
export const writeTypeOf = ({ literalType, type }: Field): string | undefined =>
  literalType ?? type?.text.replace(STRING_OR_COMMENT, '$1');

/** `readonly kind = 'report'` has the type `'report'`, and would have `string` once it is writable. */
export const writeLiteralAnnotation = ({ literalType }: Field): string => (literalType ? `: ${literalType}` : '');
