// Turns operations into edits of TypeScript or JavaScript text.
import type { AnnotationDraft } from '../../model/annotation-draft';
import type { Guard } from '../../model/body';
import { once } from '../../model/collections';
import { textOf } from '../../model/comments';
import { argumentOf, methodsNamed } from '../../model/declarations';
import { type Edit, insert, replace } from '../../model/edit';
import { isTypeScriptFile, qualifierOf } from '../../model/names';
import type { NewSetter, Operation, OperationOf } from '../../model/operations';
import { returnsNothing } from '../../model/results';
import type { Annotation, Field, Import, Method, Parameter } from '../../model/source';
import { type Code, gapBefore, styleOf, writeBlock } from '../layout';
import { Writer } from '../writer';
import { convertToAccessorPair, convertToAutoAccessor } from './accessors';
import type { Decorator } from './decorated-setter';
import { TypeScriptImports } from './imports';
import { separateExposedFields } from './semicolons';
import { addBlankLinesAfterSetAccessors, addSetAccessor } from './set-accessor';

export class TypeScriptWriter extends Writer {
  private readonly isTyped = isTypeScriptFile(this.file.path);
  private readonly imports = new TypeScriptImports(
    this.file,
    (specifiers, module) => `import { ${specifiers} } from ${this.writeString(module)}${this.terminator()}`,
  );

  private readonly quoteMark = once((): string => {
    const { text, imports, classes } = this.file;
    const fields = classes.flatMap((owner) => owner.fields);
    const samples = [...imports.map((entry) => entry.statement), ...fields].map(({ start, end }) =>
      text.slice(start, end),
    );
    return /['"]/.exec(samples.join(''))?.[0] ?? /[(=] ?(['"])/.exec(text)?.[1] ?? "'";
  });

  private readonly usesSemicolons = once((): boolean => {
    const { text, imports, classes } = this.file;
    const fields = classes.flatMap((owner) =>
      owner.kind === 'class' ? owner.fields.filter((field) => field.isOrdinary) : [],
    );
    const statements = [...fields, ...imports.map((entry) => entry.statement)];
    if (statements.length === 0) return text.includes(';');
    const withSemicolon = statements.filter(({ end }) => text[end - 1] === ';');
    return withSemicolon.length * 2 >= statements.length;
  });

  override write(operations: Operation[]): Edit[] {
    const erased = operations.flatMap((operation) =>
      operation.kind === 'remove-annotations' ? operation.annotations : [],
    );
    return [
      ...separateExposedFields(this.file, new Set(erased)),
      ...super.write(operations),
      ...addBlankLinesAfterSetAccessors(operations),
    ];
  }

  protected override writeOperation(operation: Operation): Edit[] {
    if (operation.kind === 'import-as-type') {
      this.imports.markAsType(operation.entry);
      return [];
    }
    if (operation.kind !== 'to-accessors' && operation.kind !== 'add-set-accessor')
      return super.writeOperation(operation);
    const { drafts, typeHint, field } = operation;
    const decorators = drafts.map((draft): Decorator => {
      const hint = typeHint?.decorator === draft.source ? typeHint.as : undefined;
      return { source: draft.source, text: this.addTypeHint(this.writeAnnotation(draft), hint, field) };
    });
    const syntax = { isTyped: this.isTyped, terminator: this.terminator(), decorators };
    if (operation.kind === 'add-set-accessor') return addSetAccessor(operation, syntax);
    const { backingName } = operation;
    return backingName
      ? convertToAccessorPair(operation, backingName, syntax)
      : convertToAutoAccessor(field, decorators);
  }

  /**
   * Tells a decorator the field's type: `@Inject(() => Repo)`, or `@Inject() @Reflect.metadata('design:type', Repo)`.
   * Decorators apply from the last to the first, so the metadata is set before `@Inject` reads it.
   */
  private addTypeHint(decorator: string, hint: 'argument' | 'metadata' | undefined, { type }: Field): string {
    if (hint === 'argument') return `${decorator.slice(0, -1)}() => ${type?.name})`;
    return hint ? `${decorator} @Reflect.metadata(${this.writeString('design:type')}, ${type?.name})` : decorator;
  }

  protected importAnnotationName(source: Annotation, target: NonNullable<AnnotationDraft['renameTo']>): string {
    if (source.name.includes('.') && !target.module) return `${qualifierOf(source.name)}.${target.name}`;
    const module = target.module ?? this.file.imports.find((entry) => entry.local === source.name)?.module;
    return this.imports.importName(module, target.name);
  }

  protected pinName(source: Annotation, { name, slot }: NonNullable<AnnotationDraft['pin']>): Edit[] {
    const { text } = this.file;
    const literal = this.writeString(name);
    const blank = slot === 'first' ? source.args[0]?.value : argumentOf(source, slot.key);
    if (blank) return [replace(blank, literal)];
    if (slot === 'first') return [this.prependArgument(source, literal)];

    const entry = `${slot.key}: ${literal}`;
    const options = source.args.find((argument) => argument.value.entries);
    const first = options?.value.entries?.[0];
    if (!options) return [this.prependArgument(source, `{ ${entry} }`)];
    if (!first) return [insert(options.start + 1, ` ${entry} `)];
    const gap = gapBefore(text, first.start);
    return [insert(first.start, `${entry},${gap}`)];
  }

  protected updateImports(unused: Import[]): Edit[] {
    return this.imports.writeEdits(unused);
  }

  protected writeGuardCondition(name: string, guard: Guard): string {
    return guard === 'nullish' ? `${name} !== undefined && ${name} !== null` : `${name} !== ${guard}`;
  }

  protected terminator(): string {
    return this.usesSemicolons() ? ';' : '';
  }

  protected writeSetterHeader(setter: NewSetter, parameterAnnotations: string): Code {
    const { field, name, parameterName, parameterType, returns } = setter;
    const neighbour = styleOf(field.owner).lastSetter ?? field.owner.methods.find((method) => method.kind === 'method');
    const parameter =
      parameterName + (field.optional ? '?' : '') + this.writeTypeAnnotation(parameterType || typeOf(field));
    const visibility = neighbour?.modifiers.has('public') ? 'public ' : '';
    return [
      `${visibility}${name}(${parameterAnnotations}${parameter})${this.writeTypeAnnotation(returns?.type ?? 'void')}`,
    ];
  }

  protected writeForwarder(method: Method, target: string): Code {
    const { text } = this.file;
    const modifiers = ['public', 'protected', 'private', 'static'].filter((word) => method.modifiers.has(word));
    const names = method.parameters.map((parameter, index) => parameter.name || `argument${index}`);
    const parameters = method.parameters.map((parameter, index) =>
      this.writeUndecoratedParameter(parameter, names[index] ?? ''),
    );
    const generics = text.slice(method.nameSpan.end, method.parametersSpan.start);
    const signature = `${method.name}${generics}(${parameters.join(', ')})${this.writeTypeAnnotation(method.returnType?.text)}`;
    const header = [...modifiers, signature].join(' ');
    const doc = `/** @deprecated Use {@link ${target}}. */`;
    const isAbstract = method.modifiers.has('abstract');
    if (!method.bodySpan && !isAbstract) return [doc, header + this.terminator()];

    const args = method.parameters.map((parameter, index) => (parameter.isRest ? '...' : '') + names[index]);
    const isOverloaded = methodsNamed(method.owner, method.name).length > 1;
    // An implementation's parameters need not match any one of its overloads.
    const list = args.map((argument) =>
      isOverloaded && !argument.startsWith('...') ? `${argument} as never` : argument,
    );
    const call = `this.${target}(${list.join(', ')})${this.terminator()}`;
    // The forwarder of a void method stays void, even after a later step makes the setter return `this`.
    const isVoid = returnsNothing(method) && !method.modifiers.has('async') && !method.modifiers.has('*');
    return [doc, ...writeBlock(method.owner, header, [isVoid ? call : `return ${call}`])];
  }

  protected changeReturnType({ method, returns }: OperationOf<'chain'>): Edit[] {
    if (method.returnType) return [replace(method.returnType, returns.type)];
    return [insert(method.parametersSpan.end, this.writeTypeAnnotation(returns.type))];
  }

  private writeUndecoratedParameter(parameter: Parameter, name: string): string {
    if (!parameter.name) return name + this.writeTypeAnnotation(parameter.type?.text);
    return (parameter.isRest ? '...' : '') + textOf(this.file, { start: parameter.nameSpan.start, end: parameter.end });
  }

  private writeTypeAnnotation(type: string | undefined): string {
    return this.isTyped && type ? `: ${type}` : '';
  }

  private writeString(text: string): string {
    return this.quoteMark() + text + this.quoteMark();
  }
}

function typeOf(field: Field): string | undefined {
  return field.type?.text || (field.initializer && `typeof this.${field.name}`);
}
