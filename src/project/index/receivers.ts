// Finds the uses of a method's name, and tells which declarations they mean.
import type { Answer, Place } from '../../model/answer';
import type { Expression, Reference } from '../../model/body';
import { memoize, once, unique } from '../../model/collections';
import { classAt, enclosingClasses } from '../../model/declarations';
import { itemTypeOf, KEEPS_ITEMS, PICKS_ITEM } from '../../model/items';
import type { ClassModel, Method, SourceFile, TypeRef } from '../../model/source';
import type { Sources } from '../files/sources';
import { findDocLinks, findDocumentedClass } from './doc-links';
import type { Hierarchy } from './hierarchy';
import type { Names, Scope } from './names';
import type { TextIndex } from './text-index';
import { findInlineTemplateCalls } from './unparsed/inline-templates';

/** `foreign` is a type that is certainly not the project's; undefined is one that cannot be told. */
type Resolved = ClassModel | 'foreign' | undefined;

const isProjectClass = (resolved: Resolved): resolved is ClassModel => typeof resolved === 'object';

export interface Use extends Reference {
  file: SourceFile;
  /** The methods it may mean: empty for another library's, undefined when that cannot be told. Asking may parse files. */
  targets(): Method[] | undefined;
}

/** Whether a use means one of the methods. */
export function meansOneOf(use: Use, methods: Method[]): Answer {
  const targets = use.targets();
  if (!targets) return 'unknown';
  return targets.some((target) => methods.includes(target)) ? 'yes' : 'no';
}

/** An expression that takes more steps to resolve counts as unknown. This ends cycles, and spares the stack. */
const MAX_DEPTH = 500;

export class Receivers {
  /** Each call of a chain is the receiver of the next, and is resolved once. */
  private readonly resolvedCalls = new WeakMap<Expression, Resolved>();

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    private readonly names: Names,
    private readonly hierarchy: Hierarchy,
  ) {}

  /** The uses of a method's name in the project, and the files that may hold more uses but cannot be parsed. */
  readonly findUses = memoize((name: string): { uses: Use[]; unreadable: string[] } => {
    const paths = this.index.listFilesMentioningSetter(name);
    const unreadable = [
      ...this.index.unparsed.listFilesCalling(name),
      ...paths.filter((path) => !this.sources.file(path)),
    ];
    return { uses: this.findUsesInFiles(paths, name), unreadable };
  });

  private findUsesInFiles(paths: string[], name: string): Use[] {
    return paths.flatMap((path) => {
      const file = this.sources.file(path);
      if (!file) return [];
      const references = [...this.sources.language.references(file, name), ...(findDocLinks(file).get(name) ?? [])];
      return references.map((reference) => ({
        ...reference,
        file,
        targets: once(() => this.resolveTargets(reference, file, name)),
      }));
    });
  }

  /** The places that may use a setter and can be neither resolved nor edited: in unparsed files and in templates. */
  findUnresolvedUses(owners: ClassModel[], name: string): Place[] {
    const classes = unique(owners.flatMap((owner) => [owner, ...this.hierarchy.descendants(owner)]));
    return [...this.index.unparsed.findSetterUses(classes, name), ...this.findCallsInInlineTemplates(name)];
  }

  private readonly findCallsInInlineTemplates = memoize((name: string): Place[] =>
    this.index.listFilesMentioningSetter(name).flatMap((path) => {
      const file = this.sources.file(path);
      const offsets = file ? (findInlineTemplateCalls(file).get(name) ?? []) : [];
      return offsets.map((offset) => ({ path, offset }));
    }),
  );

  /** The class of an expression that stands at an offset. */
  classOfExpression(expression: Expression, file: SourceFile, offset: number): Resolved {
    return this.resolveExpression(expression, { file, owner: classAt(file, offset) }, 0);
  }

  private resolveTargets(reference: Reference, file: SourceFile, name: string): Method[] | undefined {
    if (reference.kind !== 'call' && reference.kind !== 'doc' && !reference.receiver) return undefined;
    const documented = reference.kind === 'doc' ? findDocumentedClass(file, reference.start) : undefined;
    const scope = { file, owner: documented ?? classAt(file, reference.start) };
    const receiver = reference.receiver
      ? this.resolveExpression(reference.receiver, scope, 0)
      : this.findEnclosingClassWithMethod(name, scope);
    if (receiver === 'foreign') return [];
    const methods = receiver ? this.hierarchy.findMethods(receiver, name) : [];
    return methods.length > 0 ? methods : undefined;
  }

  /** The innermost enclosing class that has a method of that name, which is what a call without a receiver means. */
  private findEnclosingClassWithMethod(methodName: string, { owner }: Scope): ClassModel | undefined {
    return enclosingClasses(owner).find((holder) => this.hierarchy.findMethods(holder, methodName).length > 0);
  }

  private resolveExpression(expression: Expression, scope: Scope, depth: number): Resolved {
    if (depth > MAX_DEPTH) return undefined;
    switch (expression.kind) {
      case 'this':
        return scope.owner;
      case 'super':
        return scope.owner && this.hierarchy.listSelfAndSuperclasses(scope.owner)[1];
      case 'typed':
        return this.resolveType(expression.type, scope);
      case 'name':
        return this.resolveName(expression.name, scope, depth);
      case 'member':
        return this.resolveMember(expression, scope, depth);
      case 'element':
        return this.resolveItems(expression.of, scope, depth + 1);
      case 'call':
        if (!this.resolvedCalls.has(expression))
          this.resolvedCalls.set(expression, this.resolveCall(expression, scope, depth));
        return this.resolvedCalls.get(expression);
      default:
        return undefined;
    }
  }

  /** `a.b` is a field or a getter of `a`, or else a qualified name such as `shop.Cart`. */
  private resolveMember(member: Extract<Expression, { kind: 'member' }>, scope: Scope, depth: number): Resolved {
    const holder = this.resolveExpression(member.of, scope, depth + 1);
    if (isProjectClass(holder)) {
      const field = this.hierarchy.findField(holder, member.name);
      if (field) return field.type && this.resolveType(field.type, field);
      const getter = this.hierarchy.findMethods(holder, member.name).find(({ kind }) => kind === 'get');
      if (getter) return getter.returnType && this.resolveType(getter.returnType, getter);
    }
    const dotted = dottedNameOf(member);
    return dotted ? this.resolveName(dotted, scope, depth) : undefined;
  }

  /** The class of the items of an array or a set, by its declared type. */
  private resolveItems(list: Expression, scope: Scope, depth: number): Resolved {
    const resolveItemType = (type: TypeRef | undefined, where: Scope): Resolved => {
      const item = type && itemTypeOf(type);
      return item && this.resolveType(item, where);
    };
    if (depth > MAX_DEPTH) return undefined;
    if (list.kind === 'typed') return resolveItemType(list.type, scope);
    if (list.kind === 'name') {
      const variable = this.names.resolveValue?.(list.name, scope.file);
      return variable?.value && this.resolveItems(variable.value, variable, depth + 1);
    }
    if ((list.kind !== 'member' && list.kind !== 'call') || !list.of) return undefined;
    const holder = this.resolveExpression(list.of, scope, depth + 1);
    if (!isProjectClass(holder)) {
      // `carts.filter(isOpen)` holds the same kind of items as `carts`.
      const keepsItems = list.kind === 'call' && KEEPS_ITEMS.test(list.name);
      return keepsItems ? this.resolveItems(list.of, scope, depth + 1) : undefined;
    }
    const field = list.kind === 'member' ? this.hierarchy.findField(holder, list.name) : undefined;
    if (field) return resolveItemType(field.type, field);
    const [method] = this.hierarchy.findMethods(holder, list.name);
    return method && resolveItemType(method.returnType, method);
  }

  private resolveName(name: string, scope: Scope, depth: number): Resolved {
    // Only Java can name a field without `this`.
    const holders = scope.file.language === 'java' ? enclosingClasses(scope.owner) : [];
    for (const holder of holders) {
      const field = this.hierarchy.findField(holder, name);
      if (field) return field.type && this.resolveType(field.type, field);
    }
    const variable = this.names.resolveValue?.(name, scope.file);
    const namedClass = this.names.resolveClass(name, scope);
    if (namedClass) return namedClass;
    return variable?.value && this.resolveExpression(variable.value, variable, depth + 1);
  }

  private resolveCall(
    { of, name, arity }: Extract<Expression, { kind: 'call' }>,
    scope: Scope,
    depth: number,
  ): Resolved {
    const dotted = of ? dottedNameOf({ kind: 'member', of, name }) : name;
    const callee = dotted ? this.names.resolveValue?.(dotted, scope.file) : undefined;
    if (callee) return callee.returns && this.resolveExpression(callee.returns, callee, depth + 1);

    const receiver = of ? this.resolveExpression(of, scope, depth + 1) : this.findImplicitReceiver(name, scope);
    if (!isProjectClass(receiver)) {
      const picksItem = of && scope.file.language === 'typescript' && PICKS_ITEM.test(name);
      return picksItem ? this.resolveItems(of, scope, depth + 1) : undefined;
    }
    const acceptsArguments = ({ parameters }: Method): boolean =>
      scope.file.language !== 'java' || parameters.length === arity || !!parameters.at(-1)?.isRest;
    const candidates = this.hierarchy.findMethods(receiver, name).filter(acceptsArguments);
    // The types of the arguments are not known, so all overloads of the nearest class must agree on the result.
    const overloads = candidates.filter((method) => method.owner === candidates[0]?.owner);
    const results = overloads.map((method) => this.resolveResult(method, receiver, depth));
    return results.every((result) => result === results[0]) ? results[0] : undefined;
  }

  /** In Java, `newBuilder()` is a method of an enclosing class or comes from a static import. */
  private findImplicitReceiver(methodName: string, scope: Scope): Resolved {
    if (scope.file.language !== 'java') return undefined;
    return this.findEnclosingClassWithMethod(methodName, scope) ?? this.findStaticImportWithMethod(methodName, scope);
  }

  private findStaticImportWithMethod(name: string, scope: Scope): Resolved {
    return scope.file.imports
      .filter((entry) => entry.modifier === 'static' && [name, '*'].includes(entry.imported))
      .map((entry) => this.names.resolveClass(entry.module, scope))
      .find((holder) => holder && this.hierarchy.findMethods(holder, name).length > 0);
  }

  private resolveResult(method: Method, receiver: ClassModel, depth: number): Resolved {
    const { returnType, owner } = method;
    if (!returnType) {
      const value = method.modifiers.has('async') ? undefined : method.body()?.returns[0]?.value;
      return value?.kind === 'this' ? receiver : value && this.resolveExpression(value, method, depth + 1);
    }
    if (returnType.name === 'this') return receiver;
    const ownVariable = method.typeParameters.find(({ name }) => name === returnType.name);
    if (ownVariable) return ownVariable.bound && this.resolveType(ownVariable.bound, method);
    const result = this.resolveType(returnType, method);
    // In `class Builder<B extends Builder<B>>`, a method that returns `B` returns the class on which it is called.
    const isSelfType = result === owner && owner.typeParameters.some(({ name }) => name === returnType.name);
    return isSelfType ? receiver : result;
  }

  private resolveType(type: TypeRef, scope: Scope): Resolved {
    if (type.dimensions > 0) return undefined;
    if (type.name === 'this') return scope.owner;
    const variable = enclosingClasses(scope.owner)
      .flatMap((holder) => holder.typeParameters)
      .find(({ name }) => name === type.name);
    const name = variable ? variable.bound?.name : type.name;
    if (!name) return undefined;
    return this.names.resolveClass(name, scope) ?? (this.names.isForeign(name, scope) ? 'foreign' : undefined);
  }
}

function dottedNameOf(expression: Expression): string | undefined {
  if (expression.kind !== 'member') return expression.kind === 'name' ? expression.name : undefined;
  const qualifier = dottedNameOf(expression.of);
  return qualifier && `${qualifier}.${expression.name}`;
}
