// Reads on which object a Java body calls each method and reaches each field.
import type { Node } from 'web-tree-sitter';
import type { Access, Target } from '../../model/body';
import { addTo } from '../../model/collections';
import type { Method, TypeRef } from '../../model/source';
import { unwrap } from './expressions';
import { childByField, childrenOf, readType } from './nodes';

type ListNodes = (...types: string[]) => Node[];

const PRINTS = /^(trace|debug|info|warn|error|log|print(ln|f)?|format(ted)?|append|valueOf|toString)$/;

const OTHER: Target = { kind: 'other' };

/** A constructor is called by the name `new`. */
export function readAccesses(method: Method, all: ListNodes): Access[] {
  const locals = readLocals(method, all);
  const accessOf = (name: Node | null | undefined, object: Node | null | undefined, isCall: boolean): Access => ({
    name: name?.text ?? '',
    isCall,
    target: readTarget(unwrap(object ?? undefined), locals),
  });
  return [
    ...all('method_invocation').map((call) => accessOf(childByField(call, 'name'), childByField(call, 'object'), true)),
    ...all('method_reference').map((reference) => accessOf(reference.lastChild, reference.firstChild, true)),
    ...all('object_creation_expression').map((creation) => ({
      name: 'new',
      isCall: true,
      target: readTarget(creation, locals),
    })),
    ...all('field_access').map((access) =>
      accessOf(childByField(access, 'field'), childByField(access, 'object'), false),
    ),
    ...listPossiblyPrinted(all).map((variable) => ({
      name: 'toString',
      isCall: true,
      target: readTarget(variable, locals),
    })),
  ];
}

/** The variables that are joined to a string, or given to a logger or a formatter. */
function listPossiblyPrinted(all: ListNodes): Node[] {
  const operands = all('binary_expression')
    .filter((operation) => childByField(operation, 'operator')?.type === '+')
    .flatMap(childrenOf);
  const args = all('method_invocation')
    .filter((call) => PRINTS.test(childByField(call, 'name')?.text ?? ''))
    .flatMap((call) => childrenOf(childByField(call, 'arguments')));
  return [...operands, ...args].filter(({ type }) => type === 'identifier' || type === 'field_access');
}

function readTarget(node: Node | undefined, locals: Map<string, Target>): Target {
  switch (node?.type) {
    case undefined:
    case 'this':
    case 'super':
      return { kind: 'this' };
    case 'identifier':
      return locals.get(node.text) ?? { kind: 'name', name: node.text };
    case 'field_access':
      return childByField(node, 'object')?.type === 'this'
        ? { kind: 'name', name: childByField(node, 'field')?.text ?? '' }
        : OTHER;
    case 'object_creation_expression':
      return { kind: 'new', type: typeOf(node) };
    default:
      return OTHER;
  }
}

const typeOf = (node: Node | null): TypeRef => readType(childByField(node ?? undefined, 'type')?.text ?? '');

/** What each parameter and local variable holds. Scopes are ignored, so a name that is declared twice can be anything. */
function readLocals({ parameters }: Method, all: ListNodes): Map<string, Target> {
  const locals = new Map<string, Target>();
  for (const { name, type } of parameters) locals.set(name, type ? { kind: 'typed', type } : OTHER);
  const declared = new Set<string>();
  const values = new Map<string, (Node | undefined)[]>();
  for (const declarator of all('variable_declarator')) {
    const name = childByField(declarator, 'name')?.text ?? '';
    const type = typeOf(declarator.parent);
    locals.set(name, locals.has(name) || type.name === 'var' ? OTHER : { kind: 'typed', type });
    declared.add(name);
    if (childByField(declarator, 'value')) addTo(values, name, childByField(declarator, 'value'));
  }
  for (const assignment of all('assignment_expression'))
    addTo(values, childByField(assignment, 'left')?.text ?? '', childByField(assignment, 'right'));
  // A variable whose only value is `new Cart()` is known to hold a new object.
  for (const name of declared) {
    const [value, ...others] = values.get(name) ?? [];
    if (value?.type === 'object_creation_expression' && others.length === 0)
      locals.set(name, readTarget(value, locals));
  }
  return locals;
}
