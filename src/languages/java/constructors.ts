// Writes a constructor or extends the one that exists, and makes its fields final.
import type { AnnotationDraft } from '../../model/annotation-draft';
import { commentsBefore, commentsWithin, textOf } from '../../model/comments';
import type { ConstructorChange, ConstructorParameter } from '../../model/constructor-change';
import { fieldNamed, isStatic } from '../../model/declarations';
import { type Edit, insert, replace } from '../../model/edit';
import { indentAt, lineBreakAt, lineStart, spansLines, startsLine } from '../../model/lines';
import { compactCode, GAP } from '../../model/patterns';
import type { ClassModel, Field, Member, Method, Parameter, Span } from '../../model/source';
import {
  addMember,
  type Code,
  findEndOfLineAfterComments,
  gapBefore,
  renderCode,
  styleOf,
  writeBlock,
} from '../layout';

export interface ConstructorStyle {
  writeAnnotation(draft: AnnotationDraft): string;
  hasFinalParameters: boolean;
}

const LEADING_GAP = new RegExp(`^${GAP}`);

export function makeFinal({ file, start, modifiers, annotations }: Field): Edit {
  const visibility = modifiers.get('private') ?? modifiers.get('protected') ?? modifiers.get('public');
  if (visibility) return insert(visibility.end, ' final');
  const afterAnnotations = annotations.at(-1)?.end ?? start;
  const gap = LEADING_GAP.exec(file.text.slice(afterAnnotations))?.[0] ?? '';
  return insert(afterAnnotations + gap.length, 'final ');
}

export function addToConstructor(change: ConstructorChange, style: ConstructorStyle): Edit[] {
  const { existing, parameters, drafts } = change;
  if (!existing) return [writeNewConstructor(change, style)];
  const gap = gapBefore(existing.file.text, existing.start);
  return [
    ...drafts.map((draft) => insert(existing.start, style.writeAnnotation(draft) + gap)),
    ...extendParameterList(existing, parameters, style),
    ...addAssignments(
      existing,
      parameters.map(({ field }) => field),
    ),
  ];
}

function writeParameter({ field, drafts }: ConstructorParameter, style: ConstructorStyle): string {
  const modifiers = [...drafts.map(style.writeAnnotation), ...(style.hasFinalParameters ? ['final'] : [])];
  return [...modifiers, field.type?.text, field.name].join(' ');
}

const writeAssignment = ({ name }: Field): string => `this.${name} = ${name};`;

/** Code that is indented by two mostly follows Google's style, whose lines are shorter. */
function fitsOnLine(line: string, owner: ClassModel): boolean {
  const width = styleOf(owner).indentUnit === '  ' ? 100 : 120;
  return !line.includes('\n') && line.replaceAll('\t', '    ').length <= width;
}

function writeNewConstructor({ owner, parameters, drafts }: ConstructorChange, style: ConstructorStyle): Edit {
  // The constructor that javac supplied had the visibility of its class.
  const visibility = ['public', 'protected'].find((word) => owner.modifiers.has(word));
  const opening = `${visibility ?? ''} ${owner.name}(`.trimStart();
  const list = parameters.map((parameter) => writeParameter(parameter, style));
  const assignments = parameters.map(({ field }) => writeAssignment(field));
  const { memberIndent, indentUnit } = styleOf(owner);

  const oneLine = `${opening}${list.join(', ')})`;
  const wrapped = list.map((text, index) => indentUnit.repeat(2) + text + (index < list.length - 1 ? ',' : ')'));
  const header = fitsOnLine(`${memberIndent}${oneLine} {`, owner) ? [oneLine] : [opening, ...wrapped];
  const code: Code = [
    ...drafts.map(style.writeAnnotation),
    ...header.slice(0, -1),
    ...writeBlock(owner, header.at(-1) ?? '', assignments),
  ];
  return addMember(owner, code, findLastLeadingField(owner));
}

/** The end of the run of fields that starts with the first instance field. */
function findLastLeadingField({ fields, methods }: ClassModel): Member | undefined {
  const firstStart = fields.find((field) => !isStatic(field))?.start ?? 0;
  const nextMethod = methods.find(({ kind, start }) => kind !== 'initializer' && start > firstStart);
  return fields.findLast(({ start }) => start < (nextMethod?.start ?? Infinity));
}

/** Each new parameter goes ahead of the first one that is named after a later field. */
function extendParameterList(existing: Method, additions: ConstructorParameter[], style: ConstructorStyle): Edit[] {
  const { file, owner, parameters, parametersSpan } = existing;
  const { text } = file;
  const written = additions.map((addition) => ({
    text: writeParameter(addition, style),
    next: parameters.find(({ name }) => (fieldNamed(owner, name)?.start ?? 0) > addition.field.start),
  }));
  const heading = text.slice(lineStart(text, parametersSpan.start), parametersSpan.end);
  const isWrapped = spansLines(text, parametersSpan.start, parametersSpan.end);
  const fits = !isWrapped && fitsOnLine(`${[heading, ...written.map((entry) => entry.text)].join(', ')} {`, owner);
  const onOwnLine = parameters.findLast(({ start }) => startsLine(text, start));
  const indent = onOwnLine
    ? indentAt(text, onOwnLine.start)
    : indentAt(text, existing.nameSpan.start) + styleOf(owner).indentUnit.repeat(2);
  const newLine = lineBreakAt(text, parametersSpan.start) + indent;
  const separator = fits ? ', ' : `,${newLine}`;

  const last = parameters.at(-1);
  if (!last) {
    const list = written.map((entry) => entry.text).join(separator);
    return [insert(parametersSpan.start + 1, (fits ? '' : newLine) + list)];
  }
  return [
    ...(fits ? [] : putOnOwnLines(isWrapped ? parameters.slice(1) : parameters, newLine)),
    ...written.map(({ text: parameter, next }) =>
      next ? insert(startWithComments(next), parameter + separator) : insert(last.end, separator + parameter),
    ),
  ];
}

const startWithComments = ({ file, start }: Span & Pick<Parameter, 'file'>): number =>
  commentsBefore(file, start)[0]?.start ?? start;

function putOnOwnLines(parameters: Parameter[], newLine: string): Edit[] {
  return parameters.flatMap((parameter) => {
    const { text } = parameter.file;
    const end = startWithComments(parameter);
    if (startsLine(text, end)) return [];
    let start = end;
    while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
    return replace({ start, end }, newLine);
  });
}

/** They join the plain assignments that open the body, ahead of any code that could return. */
function addAssignments(constructor: Method, fields: Field[]): Edit[] {
  const { file, owner, bodySpan } = constructor;
  const { text } = file;
  if (!bodySpan) return [];
  const statements = constructor.body()?.statements ?? [];
  const codeOf = (statement: Span): string => compactCode(textOf(file, statement));
  const memberIndent = indentAt(text, constructor.nameSpan.start);
  const [first] = statements;
  const indent =
    first && startsLine(text, first.start) ? indentAt(text, first.start) : memberIndent + styleOf(owner).indentUnit;

  const inside = { start: bodySpan.start + 1, end: bodySpan.end - 1 };
  if (!first && commentsWithin(file, inside).length === 0) {
    const lines = renderCode(owner, fields.map(writeAssignment), inside.start, indent);
    return [replace(inside, lines + lineBreakAt(text, inside.start) + memberIndent)];
  }

  const findPrecedingEnd = (field: Field): number => {
    let end = inside.start;
    for (const statement of statements) {
      const assigned = fieldNamed(owner, /^this\.([^=]+)=/.exec(codeOf(statement))?.[1] ?? '');
      const comesFirst = assigned ? assigned.start < field.start : codeOf(statement).startsWith('super(');
      if (!comesFirst) break;
      end = statement.end;
    }
    return end;
  };
  return fields.map((field) => {
    const end = findPrecedingEnd(field);
    const endOfLine = findEndOfLineAfterComments(file, end);
    return endOfLine === undefined
      ? insert(end, ` ${writeAssignment(field)}`)
      : insert(endOfLine, renderCode(owner, [writeAssignment(field)], endOfLine, indent));
  });
}
