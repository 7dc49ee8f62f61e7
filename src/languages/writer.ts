// Turns the operations that both languages share into edits.
import type { AnnotationDraft } from '../model/annotation-draft';
import type { Guard } from '../model/body';
import { isDocComment, isInComment, textOf } from '../model/comments';
import { applyEdits, countUpTo, type Edit, insert, replace } from '../model/edit';
import { indentAt, lineBreakAt, lineStart, startsLine } from '../model/lines';
import { wordPattern } from '../model/names';
import type { NewSetter, Operation, OperationOf } from '../model/operations';
import type { Annotation, Import, Method, SourceFile, Span } from '../model/source';
import {
  addMember,
  type Code,
  findEndOfLineAfterComments,
  gapBefore,
  removeSpans,
  renderCode,
  styleOf,
  writeBlock,
} from './layout';

/** The part of writing that both languages share. A writer serves one file once. */
export abstract class Writer {
  /** Annotation names that leave the text, and the names that enter it. They decide the imports. */
  private readonly erased = new Set<Annotation>();
  private readonly written = new Set<string>();

  constructor(protected readonly file: SourceFile) {}

  write(operations: Operation[]): Edit[] {
    const edits = operations.flatMap((operation) => this.writeOperation(operation));
    return [...this.updateImports(this.listUnusedImports()), ...edits];
  }

  /** The name by which the file reaches a draft's new annotation, asking for an import if need be. */
  protected abstract importAnnotationName(source: Annotation, target: NonNullable<AnnotationDraft['renameTo']>): string;
  protected abstract pinName(source: Annotation, pin: NonNullable<AnnotationDraft['pin']>): Edit[];
  protected abstract updateImports(unused: Import[]): Edit[];
  protected abstract writeGuardCondition(name: string, guard: Guard): string;
  protected abstract terminator(): string;
  protected abstract writeSetterHeader(setter: NewSetter, parameterAnnotations: string): Code;
  protected abstract writeForwarder(method: Method, target: string): Code;
  protected abstract changeReturnType(operation: OperationOf<'chain'>): Edit[];

  protected writeOperation(operation: Operation): Edit[] {
    const { text } = this.file;
    switch (operation.kind) {
      case 'remove-annotations':
        operation.annotations.forEach((annotation) => this.erased.add(annotation));
        return removeSpans(text, operation.annotations);
      case 'rewrite-annotation':
        return [replace(operation.draft.source, this.writeAnnotation(operation.draft))];
      case 'annotate-parameter':
        return operation.method.parameters
          .slice(0, 1)
          .map(({ start }) => insert(start, this.writeInlineAnnotations(operation.drafts)));
      case 'annotate':
        return operation.drafts.map((draft) => this.annotate(operation.declaration, this.writeAnnotation(draft)));
      case 'drop-readonly': {
        const modifier = operation.field.modifiers.get('readonly');
        return modifier ? removeSpans(text, [modifier]) : [];
      }
      case 'guard':
        return this.addGuard(operation);
      case 'add-setter':
        return [addMember(operation.setter.field.owner, this.writeSetter(operation.setter), operation.setter.after)];
      case 'rename':
        return [replace(operation.span, operation.name)];
      case 'add-forwarder':
        return [
          addMember(operation.method.owner, this.writeForwarder(operation.method, operation.target), operation.after),
        ];
      case 'chain':
        return [...this.changeReturnType(operation), ...this.addReturnStatements(operation)];
      default:
        throw new Error(`${operation.kind} does not exist in ${this.file.language}`);
    }
  }

  protected writeAnnotation({ source, renameTo, pin, untyped }: AnnotationDraft): string {
    const name = renameTo ? this.importAnnotationName(source, renameTo) : source.name;
    this.written.add(headOf(name));
    const edits = [replace(source.nameSpan, name), ...(pin ? this.pinName(source, pin) : [])];
    if (untyped && source.args[0]) edits.push(insert(source.args[0].end, ' as never'));
    const local = edits.map((edit) => ({ ...edit, start: edit.start - source.start, end: edit.end - source.start }));
    return applyEdits(textOf(this.file, source), local);
  }

  protected annotate(declaration: Span, annotation: string): Edit {
    return insert(declaration.start, annotation + gapBefore(this.file.text, declaration.start));
  }

  /** Makes `argument` the first one, whether or not the annotation has parentheses. */
  protected prependArgument(source: Annotation, argument: string): Edit {
    const [first] = source.args;
    if (first) return insert(first.start, `${argument}, `);
    return source.parentheses ? insert(source.parentheses.start + 1, argument) : insert(source.end, `(${argument})`);
  }

  private writeInlineAnnotations(drafts: AnnotationDraft[]): string {
    return drafts.map((draft) => `${this.writeAnnotation(draft)} `).join('');
  }

  protected writeSetter(setter: NewSetter): Code {
    const { field, parameterName, guard, returns } = setter;
    const assignment = `this.${field.name} = ${parameterName}${this.terminator()}`;
    const header = this.writeSetterHeader(setter, this.writeInlineAnnotations(setter.onParameter));
    return [
      ...setter.onMethod.map((draft) => this.writeAnnotation(draft)),
      ...header.slice(0, -1),
      ...writeBlock(field.owner, String(header.at(-1)), [
        ...(guard
          ? writeBlock(field.owner, `if (${this.writeGuardCondition(parameterName, guard)})`, [assignment])
          : [assignment]),
        ...(returns ? [`return ${returns.expression}${this.terminator()}`] : []),
      ]),
    ];
  }

  private addGuard({ method, statement, parameterName, guard }: OperationOf<'guard'>): Edit[] {
    const { text } = this.file;
    const header = `if (${this.writeGuardCondition(parameterName, guard)})`;
    const end = findEndOfLineAfterComments(this.file, statement.end);
    if (end === undefined || !startsLine(text, statement.start)) {
      return [insert(statement.start, `${header} { `), insert(statement.end, ' }')];
    }
    const indent = indentAt(text, statement.start);
    const opening = renderCode(
      method.owner,
      [...writeBlock(method.owner, header, []).slice(0, -2)],
      end,
      indent,
    ).trimStart();
    return [
      insert(statement.start, opening + lineBreakAt(text, end) + indent + styleOf(method.owner).indentUnit),
      insert(end, renderCode(method.owner, ['}'], end, indent)),
    ];
  }

  private addReturnStatements({ method, returns }: OperationOf<'chain'>): Edit[] {
    const body = method.body();
    if (!body || !method.bodySpan) return [];
    const { text } = this.file;
    const early = body.returns
      .filter((statement) => !statement.value)
      .map((statement) => insert(statement.start + 'return'.length, ` ${returns.expression}`));
    if (!body.completesNormally) return early;

    const statement = `return ${returns.expression}${this.terminator()}`;
    const brace = method.bodySpan.end - 1;
    const last = body.statements.at(-1);
    if (startsLine(text, brace)) {
      const indent =
        last && startsLine(text, last.start)
          ? indentAt(text, last.start)
          : indentAt(text, brace) + styleOf(method.owner).indentUnit;
      return [...early, insert(lineStart(text, brace), indent + statement + lineBreakAt(text, brace - indent.length))];
    }
    const needsSemicolon = last && text[last.end - 1] !== ';' && !this.endsInBlock(last);
    return [
      ...early,
      ...(needsSemicolon ? [insert(last.end, ';')] : []),
      insert(brace, `${text[brace - 1] === ' ' ? '' : ' '}${statement} `),
    ];
  }

  private endsInBlock(statement: Span): boolean {
    return (
      this.file.language === 'java' ||
      /^(if|for|while|try|switch)\b[^]*\)\s*\{[^]*\}$/.test(textOf(this.file, statement))
    );
  }

  /** Imports whose every use was an annotation that is now gone. */
  private listUnusedImports(): Import[] {
    const erasedAt = new Set([...this.erased].map((annotation) => annotation.nameSpan.start));
    const names = new Set([...this.erased].map((annotation) => headOf(annotation.name)));
    const isStillUsed = (name: string): boolean => {
      if (this.written.has(name)) return true;
      const mentions = [...this.file.text.matchAll(wordPattern(name))];
      return mentions.some(({ index }) => !erasedAt.has(index) && this.isUse(index, name));
    };
    return this.file.imports.filter(({ local }) => names.has(local) && !isStillUsed(local));
  }

  /** Whether a mention of a name needs its import. `"Inject"` and a comment do not, but `{@link Inject}` does. */
  private isUse(offset: number, name: string): boolean {
    const { text, imports, comments } = this.file;
    if (imports.some(({ statement }) => statement.start <= offset && offset < statement.end)) return false;
    if (!isInComment(this.file, offset)) {
      const isQuoted = /^(['"]).*\1$/.test(text.slice(offset - 1, offset + name.length + 1));
      return !isQuoted;
    }
    const comment = comments[countUpTo(comments, offset) - 1];
    if (!comment || !isDocComment(this.file, comment)) return false;
    return /@(link\w*|see)\s+$/.test(text.slice(comment.start, offset));
  }
}

const headOf = (dotted: string): string => dotted.split('.', 1)[0] ?? dotted;
