// Reads what a Java method's body does.
import type { Node } from 'web-tree-sitter';
import { type Body, createEmptyBody } from '../../model/body';
import { groupBy } from '../../model/collections';
import { textOf } from '../../model/comments';
import { completesNormally } from '../../model/flow';
import { compactCode } from '../../model/patterns';
import type { Method, Span } from '../../model/source';
import { readAccesses } from './accesses';
import { readCheckedStore } from './checked-store';
import { readConstantLoops } from './constant-loops';
import { readReturnedValue, unwrap } from './expressions';
import { flowOf } from './flow';
import { childByField, childrenOf, readValue } from './nodes';
import { withTree } from './parser';

const WRAPPER = 'class C{C()';
const NODE_TYPES = [
  'variable_declarator',
  'return_statement',
  'assignment_expression',
  'update_expression',
  'binary_expression',
  'identifier',
  'field_access',
  'method_invocation',
  'method_reference',
  'object_creation_expression',
  'this',
];
const TRANSPARENT = new Set(['parenthesized_expression', 'cast_expression', 'ternary_expression']);
const RECEIVING = new Set([
  'argument_list',
  'assignment_expression',
  'variable_declarator',
  'array_initializer',
  'lambda_expression',
]);
const BOX_CLASS = /^(Boolean|Byte|Character|Short|Integer|Long|Float|Double)$/;

/** Parses the body again on its own, inside a constructor because that admits every statement. */
export function readBody(method: Method, span: Span, isExpression: boolean): Body {
  const prefix = isExpression ? `${WRAPPER}{Object $=` : WRAPPER;
  const text = prefix + textOf(method.file, span) + (isExpression ? ';}}' : '}');
  const shift = span.start - prefix.length;
  const spanInFile = (node: Node): Span => ({ start: node.startIndex + shift, end: node.endIndex + shift });

  return withTree(text, (root) => {
    const block = root.descendantForIndex(WRAPPER.length, WRAPPER.length + 1)?.parent ?? root;
    const nodes = groupBy(block.descendantsOfType(NODE_TYPES), (node) => node.type);
    const listNodes = (...types: string[]): Node[] => types.flatMap((type) => nodes.get(type) ?? []);
    const statements = childrenOf(block);
    const body = createEmptyBody(statements.map(spanInFile), completesNormally(flowOf(block)));
    const parameters = method.parameters.map((parameter) => parameter.name);
    const declared = listNodes('variable_declarator').map((local) => childByField(local, 'name')?.text);
    const fieldOf = createFieldNamer(new Set([...parameters, ...declared]));

    collectEffects(body, listNodes, fieldOf);
    body.thisPassedAt = listNodes('this').flatMap((node) => (isHandedOn(node) ? spanInFile(node).start : []));
    body.constantLoops = readConstantLoops(block, parameters);
    body.accesses = readAccesses(method, listNodes);
    for (const statement of listNodes('return_statement')) {
      if (!statements.some(({ id }) => id === statement.id) && isNested(statement, block)) continue;
      const [value] = childrenOf(statement);
      body.returns.push({ ...spanInFile(statement), ...(value && readReturnedValue(value)) });
    }

    const [first] = statements;
    const assignment = parameters.length === 1 ? readAssignment(first, parameters[0], fieldOf) : undefined;
    if (first && assignment) body.assignment = { ...assignment, statement: spanInFile(first) };
    body.checkedStore = readCheckedStore(method, statements, fieldOf);
    body.forwardsTo = readForwarding(first, parameters);
    if (statements.length === 1 && first?.type === 'return_statement')
      body.returnsField = fieldOf(childrenOf(first)[0]);
    return body;
  });
}

type FieldNamer = (node: Node | undefined) => string | undefined;

/** Names the field of this object that an expression is, if it is one. */
function createFieldNamer(locals: Set<string | undefined>): FieldNamer {
  return (node) => {
    if (node?.type === 'identifier') return locals.has(node.text) ? undefined : node.text;
    return node?.type === 'field_access' && childByField(node, 'object')?.type === 'this'
      ? childByField(node, 'field')?.text
      : undefined;
  };
}

function collectEffects(body: Body, all: (...types: string[]) => Node[], fieldOf: FieldNamer): void {
  const anyField = (node: Node | undefined): string | undefined => fieldOf(node) ?? childByField(node, 'field')?.text;
  for (const node of all('assignment_expression', 'update_expression')) {
    const field = anyField(childByField(node, 'left') ?? childrenOf(node)[0]);
    const value = childByField(node, 'right');
    if (field) body.writes.add(field);
    if (field && value) body.stores.push({ name: field, isCall: false, value: readValue(value) });
  }
  for (const node of all('identifier', 'field_access')) {
    const field = anyField(node);
    if (field) body.uses.add(field);
  }
  for (const node of all('method_invocation', 'method_reference')) {
    const name = (childByField(node, 'name') ?? node.lastChild)?.text ?? '';
    const args = childrenOf(childByField(node, 'arguments'));
    body.calls.push({ name, reachesOut: args.length > 0 || /^[A-Z]/.test(childByField(node, 'object')?.text ?? '') });
    if (args[0] && args.length === 1) body.stores.push({ name, isCall: true, value: readValue(args[0]) });
  }
  body.stores.sort((a, b) => a.value.start - b.value.start);
}

/** Whether the value of an expression is passed, stored or joined to a string. Returning it does not count. */
function isHandedOn(node: Node): boolean {
  // `Outer.this` is one expression.
  const isQualified = node.parent?.type === 'field_access' && childByField(node.parent, 'field')?.id === node.id;
  let user = (isQualified ? node.parent : node)?.parent;
  while (user && TRANSPARENT.has(user.type)) user = user.parent;
  if (user?.type === 'binary_expression') return childByField(user, 'operator')?.type === '+';
  return RECEIVING.has(user?.type ?? '');
}

/** Whether a node stands in a lambda or a class inside the block. */
function isNested(node: Node, block: Node): boolean {
  for (let parent = node.parent; parent && parent.id !== block.id; parent = parent.parent) {
    if (parent.type === 'lambda_expression' || parent.type.endsWith('_body')) return true;
  }
  return false;
}

function readAssignment(
  statement: Node | undefined,
  parameter: string | undefined,
  fieldOf: FieldNamer,
): Omit<NonNullable<Body['assignment']>, 'statement'> | undefined {
  if (statement?.type === 'if_statement') {
    const condition = compactCode(unwrap(childByField(statement, 'condition'))?.text ?? '');
    if (childByField(statement, 'alternative') || ![`${parameter}!=null`, `null!=${parameter}`].includes(condition))
      return;
    const branch = childByField(statement, 'consequence');
    const inner = branch?.type === 'block' ? childrenOf(branch) : [branch];
    const assignment = inner.length === 1 ? readAssignment(inner[0], parameter, fieldOf) : undefined;
    return assignment && { field: assignment.field, guard: 'null' };
  }
  const [expression] = statement?.type === 'expression_statement' ? childrenOf(statement) : [];
  if (expression?.type !== 'assignment_expression' || childByField(expression, 'operator')?.type !== '=') return;
  const field = fieldOf(childByField(expression, 'left'));
  return field && removeBoxing(childByField(expression, 'right'))?.text === parameter ? { field } : undefined;
}

/** `Boolean.valueOf(x)` gives `x`. It could also parse a string, but the caller rules that out by comparing the types. */
function removeBoxing(node: Node | undefined): Node | undefined {
  const value = unwrap(node);
  const isBoxing =
    childByField(value, 'name')?.text === 'valueOf' && BOX_CLASS.test(childByField(value, 'object')?.text ?? '');
  const args = isBoxing ? childrenOf(childByField(value, 'arguments')) : [];
  return args.length === 1 ? args[0] : value;
}

function readForwarding(statement: Node | undefined, parameters: string[]): Body['forwardsTo'] {
  if (statement?.type !== 'expression_statement' && statement?.type !== 'return_statement') return;
  const outermost = unwrap(childrenOf(statement)[0]);
  const call = outermost?.type === 'cast_expression' ? childByField(outermost, 'value') : outermost;
  const receiver = childByField(call, 'object')?.type ?? 'this';
  if (call?.type !== 'method_invocation' || (receiver !== 'this' && receiver !== 'super')) return;
  const args = childrenOf(childByField(call, 'arguments')).map((argument) => argument.text);
  if (args.join() !== parameters.join()) return;
  return { name: childByField(call, 'name')?.text ?? '', onSuper: receiver === 'super' };
}
