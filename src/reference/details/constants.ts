// Works out the value of a constant expression, across the constants that it names.
import { readJavaFormula } from '../../languages/java/formula';
import { readTypeScriptFormula } from '../../languages/typescript/formula';
import { textOf } from '../../model/comments';
import { displayName } from '../../model/declarations';
import type { Constant, Formula } from '../../model/formula';
import { namedType, unboxType } from '../../model/java-types';
import { qualifierOf, simpleName } from '../../model/names';
import type { ClassModel, Field, Span, TypeRef, Value } from '../../model/source';
import type { Scope } from '../../project/index/names';
import type { Project } from '../../project/project';
import { typeNameOf } from '../type-names';
import { binary, converted, unary } from './arithmetic';
import { isValueClass, libraryCall, libraryConstant, text } from './library-values';

/** Where an expression stands, and the type that it is to have. */
export interface Context {
  scope: Scope;
  type?: TypeRef;
}

export class Constants {
  /** By the expression's span. It holds undefined while one is being worked out, which ends a cycle. */
  private readonly known = new WeakMap<Span, Constant | undefined>();

  constructor(private readonly project: Project) {}

  /** What a user would type. Undefined when the value is computed as the program runs, or in sources that are not there. */
  typedAs(value: Value, context: Context): string | undefined {
    if (!value.items) return this.valueOf(value, context)?.value.toString();
    const items = value.items.map((item) => this.valueOf(item, context)?.value);
    if (items.includes(undefined)) return undefined;
    return `[${items.map((item) => (typeof item === 'string' ? JSON.stringify(item) : item)).join(', ')}]`;
  }

  private valueOf(expression: Span & { text?: string }, context: Context): Constant | undefined {
    if (this.known.has(expression)) return this.known.get(expression);
    this.known.set(expression, undefined);
    const { file } = context.scope;
    const source = expression.text ?? textOf(file, expression);
    const isJava = file.language === 'java';
    const value = this.fold(isJava ? readJavaFormula(source) : readTypeScriptFormula(source, file.path), context);
    const typed = value && isJava && context.type ? converted(value, unboxType(context.type).text) : value;
    this.known.set(expression, typed);
    return typed;
  }

  ofField(field: Field): Constant | undefined {
    // `Level.WARN = new Level("WARN", 300)` is configured by its name, like the constant of an enum.
    if (field.initializer?.text.startsWith(`new ${field.owner.name}("${field.name}"`)) return text(field.name);
    return field.initializer && this.valueOf(field.initializer, { scope: field, type: field.type });
  }

  private fold(formula: Formula, context: Context): Constant | undefined {
    switch (formula.kind) {
      case 'literal':
        return formula.constant;
      case 'name':
        return this.named(formula.name, context);
      case 'unary': {
        const operand = this.fold(formula.operand, context);
        return operand && unary(formula.operator, operand);
      }
      case 'cast': {
        const operand = this.fold(formula.operand, context);
        return operand && converted(operand, formula.type);
      }
      case 'binary': {
        const [left, right] = [this.fold(formula.left, context), this.fold(formula.right, context)];
        return left && right && binary(formula.operator, left, right);
      }
      case 'call': {
        const [first, ...more] = formula.args;
        if (!first)
          return simpleName(formula.name) === 'name' ? this.ofEnum(qualifierOf(formula.name), context) : undefined;
        const argument = more.length === 0 ? this.fold(first, context) : undefined;
        return argument && libraryCall(formula.name, argument);
      }
      default:
        return undefined;
    }
  }

  private named(name: string, context: Context): Constant | undefined {
    const { project } = this;
    const { scope } = context;
    if (scope.file.language === 'java' && simpleName(name) === 'class') return this.ofClass(qualifierOf(name), scope);
    const field = project.constant(name, scope);
    if (field) return this.ofField(field);
    const variable = project.names.resolveValue?.(name, scope.file);
    if (variable?.constant) return this.valueOf(variable.constant, { scope: variable });
    const imported = scope.file.imports.find(({ local, modifier }) => local === name && modifier === 'static');
    const fullName = imported ? `${imported.module}.${name}` : name;
    return libraryConstant(fullName) ?? this.ofEnum(fullName, context);
  }

  /** An enum whose source is not there is known by being the expected type. */
  private ofEnum(reference: string, { scope, type }: Context): Constant | undefined {
    const name = simpleName(reference);
    const holderName = qualifierOf(reference) || (type?.name ?? '');
    const holder = this.project.names.resolveClass(holderName, scope);
    if (holder) return enumConstant(holder, name);
    const isOfExpectedType = simpleName(qualifierOf(reference)) === simpleName(type?.name ?? '');
    const isConfiguredByName = scope.file.language === 'java' && !isValueClass(simpleName(holderName));
    return isOfExpectedType && isConfiguredByName && qualifierOf(reference) ? text(name) : undefined;
  }

  /** The name that a class loader takes. */
  private ofClass(name: string, scope: Scope): Constant {
    const owner = this.project.names.resolveClass(name, scope);
    if (!owner) return text(typeNameOf(namedType(name), scope, this.project));
    return text([owner.file.packageName, displayName(owner).replaceAll('.', '$')].filter(Boolean).join('.'));
  }
}

/** A member of a TypeScript enum goes by its string, so its key is found in the text. */
function enumConstant({ constants, file }: ClassModel, key: string): Constant | undefined {
  const member =
    constants.find((constant) => textOf(file, constant).split('=', 1)[0]?.trim() === key) ??
    constants.find(({ name }) => name === key);
  return member && text(member.name);
}
