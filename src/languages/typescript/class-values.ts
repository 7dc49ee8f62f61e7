// Follows values through one file's syntax tree, to tell which classes they may be.
import type * as t from '@babel/types';
import type { ClassValues, Ingredient } from '../../model/class-values';
import { memoize } from '../../model/collections';
import type { ClassModel, SourceFile } from '../../model/source';
import { listTypeNames } from './mixins';
import { dottedName, isCall, isFunction, isMember, keyName, spanOf, walk } from './nodes';
import { parseModule } from './parser';
import { Variables } from './variables';

/** It parses the file again, which costs less than keeping every tree: few files are ever asked about. */
export function readClassValues(file: SourceFile): ClassValues {
  const variables = new Variables(parseModule(file.path, file.text).program);
  const models = new Map(file.classes.map((owner) => [owner.bodySpan.start, owner]));
  const search = (start: (search: ValueSearch) => void): Ingredient[] => {
    const valueSearch = new ValueSearch(variables, models);
    start(valueSearch);
    return valueSearch.finish();
  };
  return {
    findBaseOf: ({ bodySpan }) =>
      search((values) => {
        const node = variables.findClassWithBodyAt(bodySpan.start);
        values.addValue(node?.superClass, { site: node });
      }),
    findValueOf: (name, member) =>
      search((values) => {
        if (name === 'default') for (const node of variables.defaultExports) values.addValue(node, { member });
        values.addVariable(name === 'default' ? 'exports' : name, undefined, { member });
      }),
    findArgumentsOf: (name) => search((values) => values.addArgumentsOfVariable(name, undefined)),
  };
}

interface Wanted {
  /** Only this property of the value is of interest. */
  member?: string;
  /**
   * Where the value is used. Only the parameters of the functions around it stand for their arguments: for
   * `class A extends same(Base)`, the parameter of `same` must not bring in what other callers pass.
   */
  site?: t.Node;
}

/** One question. It visits a node once, and keeps a list instead of recursing, since a chain of variables can be long. */
class ValueSearch {
  private readonly found: Ingredient[] = [];
  private readonly pending: (() => void)[] = [];
  private readonly visited = memoize<t.Node | undefined, Set<string>>(() => new Set());

  constructor(
    private readonly variables: Variables,
    private readonly models: Map<number, ClassModel>,
  ) {}

  finish(): Ingredient[] {
    for (const step of this.pending) step();
    return this.found;
  }

  addValue(node: t.Node | null | undefined, wanted: Wanted): void {
    if (node) this.visitOnce(node, `value.${wanted.member}`, () => this.readValue(node, wanted));
  }

  addVariable(name: string, scope: t.Node | undefined, wanted: Wanted): void {
    this.visitOnce(scope, `variable ${name}.${wanted.member}`, () => {
      for (const identifier of this.variables.listOccurrences(name, scope)) this.readWrite(identifier, wanted);
    });
  }

  addArgumentsOfVariable(name: string, scope: t.Node | undefined): void {
    this.visitOnce(scope, `arguments of ${name}`, () => {
      for (const identifier of this.variables.listOccurrences(name, scope)) this.addArgumentsOf(identifier);
    });
  }

  private addArgumentsOf(node: t.Node | undefined, member?: string): void {
    if (node) this.visitOnce(node, `arguments.${member}`, () => this.readUseOfFunction(node, member));
  }

  private visitOnce(node: t.Node | undefined, question: string, step: () => void): void {
    const questions = this.visited(node);
    if (!questions.has(question)) this.pending.push(step);
    questions.add(question);
  }

  private readValue(node: t.Node, wanted: Wanted): void {
    const whole: Wanted = { site: wanted.site };
    if (node.type === 'Identifier' || isMember(node)) this.readName(node, wanted);
    else if (node.type === 'TSQualifiedName') this.found.push({ kind: 'name', name: dottedName(node) ?? '' });
    else if (isCall(node) || node.type === 'NewExpression') this.readCall(node, wanted);
    else if (isFunction(node) || node.type === 'TSDeclareFunction') {
      this.addTypes(node.returnType);
      for (const result of listResults(node)) this.addValue(result, whole);
    } else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      const owner = this.models.get(spanOf(node.body).start);
      if (owner) this.found.push({ kind: 'class', owner });
      if (wanted.member) for (const value of listMembers(node.body.body, wanted.member)) this.addValue(value, whole);
    } else if (node.type === 'ObjectExpression') {
      for (const value of listMembers(node.properties, wanted.member)) this.addValue(value, whole);
    } else {
      if ('typeAnnotation' in node) this.addTypes(node.typeAnnotation);
      for (const operand of listOperands(node)) this.addValue(operand, wanted);
    }
  }

  private readName(node: t.Identifier | t.MemberExpression | t.OptionalMemberExpression, wanted: Wanted): void {
    let head: t.Node = node;
    while (isMember(head)) head = head.object;
    const scope = head.type === 'Identifier' ? this.variables.findLocalScope(head) : undefined;
    const name = scope ? undefined : dottedName(node);
    if (name) this.found.push({ kind: 'name', name: wanted.member ? `${name}.${wanted.member}` : name });
    if (node.type === 'Identifier') return scope && this.addVariable(node.name, scope, wanted);

    const member = keyName(node.property, node.computed);
    // `options.base` may be whatever the file assigns to any property of that name, as in `this.base = Base`.
    if (member) this.addVariable(member, undefined, wanted);
    if (!name) this.addValue(node.object, { member, site: wanted.site });
  }

  /** A call may give back what its function returns, or something made of its arguments. */
  private readCall(node: t.CallExpression | t.OptionalCallExpression | t.NewExpression, wanted: Wanted): void {
    const [first] = node.arguments;
    const loadsModule = node.callee.type === 'Import' || keyName(node.callee) === 'require';
    if (loadsModule && first?.type === 'StringLiteral') {
      this.found.push({ kind: 'export', specifier: first.value, name: wanted.member ?? 'default' });
      return;
    }
    if (node.type !== 'NewExpression') this.addValue(node.callee, { site: wanted.site });
    for (const argument of node.arguments) this.addValue(argument, wanted);
  }

  /** Adds the value that a variable or a property gets here, if this occurrence gives it one. */
  private readWrite(identifier: t.Identifier, { member, site }: Wanted): void {
    this.addTypes(identifier.typeAnnotation);
    let target: t.Node = identifier;
    for (let parent; (parent = this.variables.parentOf(target)); target = parent) {
      const wanted = { member, site };
      if (parent.type === 'ObjectProperty' && parent.value === target) {
        if (this.variables.parentOf(parent)?.type !== 'ObjectPattern') return;
        member = keyName(parent.key, parent.computed);
      } else if (parent.type === 'AssignmentPattern' && parent.left === target) this.addValue(parent.right, wanted);
      else if (parent.type === 'VariableDeclarator' && parent.id === target) this.addValue(parent.init, wanted);
      else if (isFunction(parent) && parent.params.some((parameter) => parameter === target)) {
        return site && encloses(parent, site) ? this.addArgumentsOf(parent, member) : undefined;
      } else if (!isPartOfTarget(target, parent)) return this.addValue(findValueWritten(target, parent), wanted);
    }
  }

  /** Goes up from a function, or from a value that holds it, to the calls that may give it arguments. */
  private readUseOfFunction(node: t.Node, member: string | undefined): void {
    const parent = this.variables.parentOf(node);
    if (!parent) return;
    const wanted = { member, site: parent };
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') this.addArgumentsOfHolder(node.id);
    else if (node.type === 'ClassMethod' || node.type === 'ClassProperty') this.addArgumentsOfHolder(node.key);

    if (isCall(parent) || parent.type === 'NewExpression') {
      // `mix(Base)`, and also `compose(mix, other)(Base)` and `[Base].map(mix)`.
      for (const argument of parent.arguments) if (argument !== node) this.addValue(argument, wanted);
      if (parent.callee !== node && isMember(parent.callee)) this.addValue(parent.callee.object, wanted);
      this.addArgumentsOf(parent);
    } else if (parent.type === 'Decorator') this.addValue(findClass(this.variables.parentOf(parent)), wanted);
    else if (parent.type === 'VariableDeclarator' && parent.init === node) this.addArgumentsOfHolder(parent.id);
    else if (parent.type === 'AssignmentExpression' && parent.right === node) this.addArgumentsOfHolder(parent.left);
    else if (parent.type === 'ExportDefaultDeclaration' || parent.type === 'TSExportAssignment')
      this.found.push({ kind: 'arguments', of: 'default' });
    else if (parent.type === 'ReturnStatement')
      this.addArgumentsOf(this.variables.listAncestors(parent).findLast(isFunction));
    else if (holdsValue(parent, node)) this.addArgumentsOf(parent, member);
  }

  private addArgumentsOfHolder(holder: t.Node | null | undefined): void {
    const identifier = holder && isMember(holder) ? holder.property : holder;
    if (identifier?.type !== 'Identifier') return;
    const scope = this.variables.findLocalScope(identifier);
    if (scope) this.addArgumentsOfVariable(identifier.name, scope);
    else this.found.push({ kind: 'arguments', of: identifier.name === 'exports' ? 'default' : identifier.name });
  }

  /** `typeof Base` or `Constructor<Base>` may be all that is known of a value. */
  private addTypes(type: t.Node | null | undefined): void {
    for (const name of listTypeNames(type)) if (name !== 'const') this.found.push({ kind: 'name', name });
  }
}

const encloses = (outer: t.Node, inner: t.Node): boolean =>
  spanOf(outer).start <= spanOf(inner).start && spanOf(inner).end <= spanOf(outer).end;

const findClass = (node: t.Node | undefined): t.Node | undefined =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression' ? node : undefined;

/** The operands of which an expression's value may be one, or be made. */
function listOperands(node: t.Node): (t.Node | null | undefined)[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'AssignmentExpression':
      return [node.right];
    case 'SequenceExpression':
      return [node.expressions.at(-1)];
    case 'ArrayExpression':
      return node.elements;
    case 'TSImportEqualsDeclaration':
      return [node.moduleReference];
    case 'AwaitExpression':
    case 'SpreadElement':
      return [node.argument];
    case 'TSAsExpression':
    case 'TSTypeAssertion':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return [node.expression];
    default:
      return [];
  }
}

/** Whether a call through `parent` may call the function `child`, as `[mix][0](Base)` and `(mix as any)(Base)` do. */
function holdsValue(parent: t.Node, child: t.Node): boolean {
  if (isMember(parent)) return true;
  if (parent.type === 'ArrayExpression' || parent.type === 'ObjectExpression' || parent.type === 'ClassBody')
    return true;
  if (parent.type === 'ObjectProperty' || parent.type === 'ClassProperty') return parent.value === child;
  if (findClass(parent) || parent.type === 'ArrowFunctionExpression') return 'body' in parent && parent.body === child;
  return listOperands(parent).includes(child);
}

function listResults(node: t.Function | t.TSDeclareFunction): (t.Node | null | undefined)[] {
  if (node.type === 'TSDeclareFunction') return [];
  if (node.body.type !== 'BlockStatement') return [node.body];
  const results: (t.Node | null | undefined)[] = [];
  walk(node.body, (inner) => {
    if (inner.type === 'ReturnStatement') results.push(inner.argument);
    return !isFunction(inner);
  });
  return results;
}

/** The values of the members that have the name, or a computed key that may be it. Without a name, those of all members. */
function listMembers(members: t.Node[], name: string | undefined): (t.Node | null | undefined)[] {
  return members.flatMap((member) => {
    const key = 'key' in member ? keyName(member.key, 'computed' in member && member.computed) : undefined;
    if (name && key && key !== name) return [];
    return member.type === 'ObjectProperty' || member.type === 'ClassProperty' ? member.value : member;
  });
}

const TARGET_WRAPPERS = new Set([
  'ObjectPattern',
  'ArrayPattern',
  'RestElement',
  'TSParameterProperty',
  'VariableDeclaration',
]);

const isPartOfTarget = (target: t.Node, parent: t.Node): boolean =>
  TARGET_WRAPPERS.has(parent.type) || (isMember(parent) && parent.property === target && !parent.computed);

function findValueWritten(target: t.Node, parent: t.Node): t.Node | null | undefined {
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'ForOfStatement':
      return parent.left === target ? parent.right : undefined;
    case 'ClassProperty':
      return parent.key === target ? parent.value : undefined;
    case 'ClassMethod':
      return parent.key === target ? parent : undefined;
    default:
      // A function, a class, a type alias, or `import A = B.C`.
      return 'id' in parent && parent.id === target ? parent : undefined;
  }
}
