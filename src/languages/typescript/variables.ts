// Gives a syntax tree the links that it lacks: from a node to its parent, and from a name to its other occurrences.
import type * as t from '@babel/types';
import { addTo, groupBy, memoize } from '../../model/collections';
import { isFunction, isMember, spanOf, walk } from './nodes';
import { findBinding, withoutExport } from './scopes';

export class Variables {
  /** What `export default` and `export =` export. */
  readonly defaultExports: t.Node[] = [];
  private readonly parents = new Map<t.Node, t.Node | undefined>();
  private readonly identifiers = new Map<string, t.Identifier[]>();
  private readonly classesByBodyStart = new Map<number, t.Class>();
  /** For each name of a class, the scopes that declare one. */
  private readonly scopesOfClass = memoize<string, Set<t.Node | undefined>>(() => new Set());

  constructor(program: t.Program) {
    walk(program, (node, ancestors) => {
      const parent = ancestors.at(-1);
      this.parents.set(node, parent);
      if (node.type === 'Identifier') addTo(this.identifiers, node.name, node);
      else if (node.type === 'ExportDefaultDeclaration') this.defaultExports.push(node.declaration);
      else if (node.type === 'TSExportAssignment') this.defaultExports.push(node.expression);
      else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
        this.classesByBodyStart.set(spanOf(node.body).start, node);
        const block = parent && withoutExport(parent) === node ? ancestors.at(-2) : parent;
        if (node.id) this.scopesOfClass(node.id.name).add(node.type === 'ClassDeclaration' ? block : node);
      }
      return true;
    });
  }

  parentOf(node: t.Node): t.Node | undefined {
    return this.parents.get(node);
  }

  /** From the root to the parent. */
  listAncestors(node: t.Node): t.Node[] {
    const ancestors: t.Node[] = [];
    for (let parent = this.parentOf(node); parent; parent = this.parentOf(parent)) ancestors.push(parent);
    return ancestors.reverse();
  }

  findClassWithBodyAt(offset: number): t.Class | undefined {
    return this.classesByBodyStart.get(offset);
  }

  /** The identifiers of that name that mean the variable of a scope. Without a scope, those that mean no local one. */
  listOccurrences(name: string, scope?: t.Node): t.Identifier[] {
    return this.occurrencesByScope(name).get(scope) ?? [];
  }

  /** Undefined for a property, a global, and a name at the top of the file or of a namespace. */
  findLocalScope(identifier: t.Identifier): t.Node | undefined {
    if (this.isPropertyName(identifier)) return undefined;
    const ancestors = this.listAncestors(identifier);
    const variable = findBinding(identifier.name, ancestors);
    const classDepth = ancestors.findLastIndex((ancestor) => this.scopesOfClass(identifier.name).has(ancestor));
    const depth = Math.max(classDepth, (variable?.ancestors.length ?? 0) - 1);
    const scope = ancestors[depth];
    if (!scope || scope.type === 'Program' || scope.type === 'TSModuleBlock') return undefined;
    // In `if (a) { var B = Base; } class C extends B {}`, the second B finds no declaration, so neither must the first.
    const declaration = variable && depth > classDepth ? this.parentOf(variable.node) : undefined;
    const isVar = declaration?.type === 'VariableDeclaration' && declaration.kind === 'var';
    return isVar && !isFunction(ancestors[depth - 1] ?? scope) ? undefined : scope;
  }

  private isPropertyName(identifier: t.Identifier): boolean {
    const parent = this.parentOf(identifier);
    if (isMember(parent)) return parent.property === identifier && !parent.computed;
    return !!parent && 'key' in parent && parent.key === identifier;
  }

  private readonly occurrencesByScope = memoize((name: string) =>
    groupBy(this.identifiers.get(name) ?? [], (identifier) => this.findLocalScope(identifier)),
  );
}
