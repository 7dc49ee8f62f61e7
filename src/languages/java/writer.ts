// Turns operations into edits of Java source.
import type { AnnotationDraft } from '../../model/annotation-draft';
import { perRecord } from '../../model/collections';
import { findMatches, findWordInCode, leadingComments, textOf } from '../../model/comments';
import { annotationNamed, argumentOf, itemsOf, methodsNamed } from '../../model/declarations';
import { type Edit, insert, replace } from '../../model/edit';
import { erasureOf } from '../../model/java-types';
import { qualifierOf, wordPattern } from '../../model/names';
import type { AnnotationSetting, NewSetter, Operation, OperationOf } from '../../model/operations';
import type { Annotation, ClassModel, Import, Method, Span } from '../../model/source';
import { addMember, type Code, styleOf, writeBlock } from '../layout';
import { Writer } from '../writer';
import { addToConstructor, makeFinal } from './constructors';
import { prependDoc, writeDocComment } from './doc-comments';
import { JavaImports } from './imports';
import { addMemberBefore, moveMethod } from './method-places';

const UNCHECKED = '@SuppressWarnings("unchecked")';

const usesFinalParameters = perRecord((owner: ClassModel): boolean => {
  const methods = [
    styleOf(owner).lastSetter ?? [],
    owner.methods,
    owner.file.classes.flatMap((other) => other.methods),
  ];
  return (
    methods
      .flat()
      .find((method) => method.parameters[0])
      ?.parameters[0]?.modifiers.has('final') ?? false
  );
});

export class JavaWriter extends Writer {
  private readonly imports = new JavaImports(this.file);

  protected override writeOperation(operation: Operation): Edit[] {
    switch (operation.kind) {
      case 'make-public': {
        const { modifiers } = operation.method;
        const current = modifiers.get('private') ?? modifiers.get('protected');
        return [current ? replace(current, 'public') : insert(this.signatureStart(operation.method), 'public ')];
      }
      case 'add-getter': {
        const { field, name, visibility = 'public', after, drafts } = operation;
        const getter = writeBlock(field.owner, `${visibility} ${field.type?.text} ${name}()`.trimStart(), [
          `return ${field.name};`,
        ]);
        return [addMember(field.owner, [...drafts.map((draft) => this.writeAnnotation(draft)), ...getter], after)];
      }
      case 'add-setter': {
        const { setter } = operation;
        return setter.before
          ? [addMemberBefore(setter.before, this.writeSetter(setter))]
          : super.writeOperation(operation);
      }
      case 'move-method':
        return moveMethod(
          operation,
          operation.operationsWithin.flatMap((within) => this.writeOperation(within)),
        );
      case 'add-to-constructor':
        return addToConstructor(operation, {
          writeAnnotation: (draft) => this.writeAnnotation(draft),
          hasFinalParameters: usesFinalParameters(operation.owner),
        });
      case 'make-final':
        return [makeFinal(operation.field)];
      case 'prepend-doc':
        return prependDoc(operation.method, operation.lines);
      case 'set-annotation':
        return this.setAnnotation(operation.setting);
      case 'rename-parameter':
        return this.renameParameter(operation);
      default:
        return super.writeOperation(operation);
    }
  }

  protected override writeSetter(setter: NewSetter): Code {
    return [...writeDocComment(setter.doc), ...super.writeSetter(setter)];
  }

  /** With further elements every one needs its key, so the list is written anew. */
  protected override writeAnnotation(draft: AnnotationDraft): string {
    const { source, pin, settings = [] } = draft;
    if (settings.length === 0) return super.writeAnnotation(draft);
    const elements = new Map([
      ...source.args.map(({ key = 'value', value }): [string, string] => [key, value.text]),
      ...(pin ? [['value', JSON.stringify(pin.name)] as const] : []),
      ...settings,
    ]);
    const name = super.writeAnnotation({ ...draft, pin: undefined, source: { ...source, end: source.nameSpan.end } });
    return `${name}(${[...elements].map(([key, value]) => `${key} = ${value}`).join(', ')})`;
  }

  private setAnnotation({ on, module, name, argument }: AnnotationSetting): Edit[] {
    const existing = annotationNamed(on, name);
    if (!argument) return existing ? [] : [this.annotate(on, `@${this.imports.importName(module, name)}`)];
    const value =
      'strings' in argument
        ? `{${argument.strings.map((text) => JSON.stringify(text)).join(', ')}}`
        : `${this.imports.importName(module, argument.constant.type)}.${argument.constant.name}`;
    if (existing) return this.setArgument(existing, argument.key, value);
    const pair = argument.key === 'value' ? value : `${argument.key} = ${value}`;
    return [this.annotate(on, `@${this.imports.importName(module, name)}(${pair})`)];
  }

  private setArgument(source: Annotation, key: string, value: string): Edit[] {
    const current = argumentOf(source, key);
    if (current) return [replace(current, value)];
    const [first] = source.args;
    return [
      this.prependArgument(source, key === 'value' && !first ? value : `${key} = ${value}`),
      ...(first && !first.key ? [insert(first.start, 'value = ')] : []),
    ];
  }

  /** Only for a plain setter, whose parameter takes the name of the field that it assigns. */
  private renameParameter({ method, name }: OperationOf<'rename-parameter'>): Edit[] {
    const [parameter] = method.parameters;
    const statement = method.body()?.assignment?.statement;
    if (!parameter || !statement) return [];
    const inCode = (word: string): Span[] => findWordInCode(this.file, word, statement);
    const documented = leadingComments(method).flatMap((comment) =>
      findMatches(this.file, comment, new RegExp(`(?<=@param\\s+)${wordPattern(parameter.name).source}`, 'g')),
    );
    const unqualified = inCode(name).filter(
      ({ start }) => !/\.\s*$/.test(this.file.text.slice(statement.start, start)),
    );
    return [
      ...[parameter.nameSpan, ...inCode(parameter.name), ...documented].map((span) => replace(span, name)),
      ...unqualified.map((span) => replace(span, `this.${name}`)),
    ];
  }

  protected importAnnotationName(source: Annotation, target: NonNullable<AnnotationDraft['renameTo']>): string {
    if (source.name.includes('.')) return `${target.module ?? qualifierOf(source.name)}.${target.name}`;
    const module = target.module ?? this.file.imports.find((entry) => entry.local === source.name)?.module;
    return module ? this.imports.importName(module, target.name) : target.name;
  }

  protected pinName(source: Annotation, { name, slot }: NonNullable<AnnotationDraft['pin']>): Edit[] {
    return this.setArgument(source, slot === 'first' ? 'value' : slot.key, JSON.stringify(name));
  }

  protected updateImports(unused: Import[]): Edit[] {
    return this.imports.writeEdits(unused);
  }

  protected writeGuardCondition(name: string): string {
    return `${name} != null`;
  }

  protected terminator(): string {
    return ';';
  }

  protected writeSetterHeader(setter: NewSetter, parameterAnnotations: string): Code {
    const { field, name, parameterName, parameterType, returns, visibility = 'public' } = setter;
    const overload = methodsNamed(field.owner, name).find((method) => method === setter.after);
    const isFinal = overload?.parameters[0]?.modifiers.has('final') ?? usesFinalParameters(field.owner);
    const parameter = `${parameterAnnotations}${isFinal ? 'final ' : ''}${parameterType} ${parameterName}`;
    return [
      ...(returns?.unchecked ? [UNCHECKED] : []),
      `${visibility} ${returns?.type ?? 'void'} ${name}(${parameter})`.trimStart(),
    ];
  }

  protected writeForwarder(method: Method, target: string): Code {
    const { text } = this.file;
    const modifiers = ['public', 'protected', 'private', 'static', 'final'].filter((word) =>
      method.modifiers.has(word),
    );
    if (method.owner.kind === 'interface' && !modifiers.some((word) => word === 'private' || word === 'static'))
      modifiers.push('default');
    const afterModifiers = Math.max(
      method.start,
      ...[...method.modifiers.values(), ...method.annotations].map((span) => span.end),
    );
    const parameters = method.parameters.map((parameter) => {
      const start = Math.max(
        parameter.start,
        ...[...parameter.modifiers.values(), ...parameter.annotations].map((span) => span.end),
      );
      return (parameter.modifiers.has('final') ? 'final ' : '') + text.slice(start, parameter.end).trim();
    });
    const exceptions = /\bthrows\s[^{;/]*/.exec(
      text.slice(method.parametersSpan.end, method.bodySpan?.start ?? method.end),
    );
    const header = [
      ...modifiers,
      text.slice(afterModifiers, method.returnType?.end).trim(),
      `${method.name}(${parameters.join(', ')})`,
      ...(exceptions ? [exceptions[0].trim()] : []),
    ];
    const call = `${target}(${method.parameters.map((parameter) => parameter.name).join(', ')});`;
    return [
      `/** @deprecated Use {@link #${target}(${method.parameters.map(({ type }) => erasureOf(type)).join(', ')})}. */`,
      '@Deprecated',
      ...writeBlock(method.owner, header.join(' '), [method.returnType?.text === 'void' ? call : `return ${call}`]),
    ];
  }

  protected changeReturnType({ method, returns }: OperationOf<'chain'>): Edit[] {
    if (!method.returnType) return [];
    const edits = [replace(method.returnType, returns.type)];
    if (!returns.unchecked || !method.bodySpan) return edits;
    const existing = argumentOf(annotationNamed(method, 'SuppressWarnings'), 'value');
    if (!existing) return [this.annotate(method, UNCHECKED), ...edits];
    const warnings = itemsOf(existing);
    if (warnings.some((warning) => warning.string === 'unchecked')) return edits;
    const list = [...warnings.map((warning) => textOf(this.file, warning)), '"unchecked"'];
    return [replace(existing, `{${list.join(', ')}}`), ...edits];
  }

  private signatureStart(method: Method): number {
    const afterAnnotations = method.annotations.at(-1)?.end ?? method.start;
    const gap = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(this.file.text.slice(afterAnnotations, method.nameSpan.start));
    return afterAnnotations + (gap?.[0].length ?? 0);
  }
}
