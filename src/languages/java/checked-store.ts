// Recognizes a setter that only rejects a null or empty value before it stores it.
import type { Node } from 'web-tree-sitter';
import type { Body, Rejected } from '../../model/body';
import { methodsNamed } from '../../model/declarations';
import { compactCode } from '../../model/patterns';
import type { Method } from '../../model/source';
import { unwrap } from './expressions';
import { childByField, childrenOf } from './nodes';

/** The checks that a piece of code makes. Undefined for code that does anything else. */
type Checks = Rejected[] | undefined;

const UTILITY_CLASS = /(^|\.)(Objects|Preconditions|Validate|Assert|Strings|StringUtils)$/;
/** These throw, or else return their first argument. */
const ASSERTIONS = new Map<string, Rejected>([
  ['requireNonNull', 'null'],
  ['checkNotNull', 'null'],
  ['notNull', 'null'],
  ['requireNonEmpty', 'empty'],
  ['notEmpty', 'empty'],
]);
const PREDICATES = new Map<string, Rejected>([
  ['isNull', 'null'],
  ['isEmpty', 'empty'],
  ['isNullOrEmpty', 'empty'],
]);
const SIDE_EFFECTS = ['method_invocation', 'assignment_expression', 'update_expression', 'object_creation_expression'];

export function readCheckedStore(
  method: Method,
  statements: Node[],
  fieldOf: (node: Node | undefined) => string | undefined,
): Body['checkedStore'] {
  if (method.parameters.length !== 1) return undefined;
  const found: Rejected[] = [];
  for (const [index, statement] of statements.entries()) {
    const [expression] = statement.type === 'expression_statement' ? childrenOf(statement) : [];
    const isStore = expression?.type === 'assignment_expression' && childByField(expression, 'operator')?.type === '=';
    const checks = expression
      ? readChecksOfValue(isStore ? childByField(expression, 'right') : expression, method)
      : readChecksOfThrow(statement, method);
    if (!checks) return undefined;
    found.push(...checks);
    if (!isStore) continue;
    const field = fieldOf(childByField(expression, 'left'));
    if (!field || found.length === 0) return undefined;
    return { field, rejects: found.includes('empty') ? 'empty' : 'null', statements: index + 1 };
  }
  return undefined;
}

/** No checks for the bare parameter, and a check for null for `Objects.requireNonNull(parameter)`. */
function readChecksOfValue(wrapped: Node | undefined, method: Method): Checks {
  const node = unwrap(wrapped);
  if (node?.type === 'identifier') return node.text === method.parameters[0]?.name ? [] : undefined;
  return readChecksOfUtility(node, ASSERTIONS, method);
}

function readChecksOfUtility(call: Node | undefined, known: Map<string, Rejected>, method: Method): Checks {
  if (call?.type !== 'method_invocation') return undefined;
  const name = childByField(call, 'name')?.text ?? '';
  const holder = childByField(call, 'object');
  const isUtility = holder ? UTILITY_CLASS.test(compactCode(holder.text)) : isStaticImport(name, method);
  const [value, ...messages] = childrenOf(childByField(call, 'arguments'));
  const hasEffects = messages.some(
    (message) => message.type !== 'lambda_expression' && message.descendantsOfType(SIDE_EFFECTS).length > 0,
  );
  const rejected = known.get(name);
  const inner = readChecksOfValue(value, method);
  return isUtility && rejected && inner && !hasEffects ? [...inner, rejected] : undefined;
}

function isStaticImport(name: string, { file, owner }: Method): boolean {
  const isImported = file.imports.some(
    ({ imported, module }) => [name, '*'].includes(imported) && UTILITY_CLASS.test(module),
  );
  return isImported && methodsNamed(owner, name).length === 0;
}

/** `if (…) throw …;` */
function readChecksOfThrow(statement: Node, method: Method): Checks {
  if (statement.type !== 'if_statement' || childByField(statement, 'alternative')) return undefined;
  const branch = childByField(statement, 'consequence');
  const last = branch?.type === 'block' ? childrenOf(branch).at(-1) : branch;
  return last?.type === 'throw_statement'
    ? readChecksOfCondition(childByField(statement, 'condition'), method)
    : undefined;
}

function readChecksOfCondition(wrapped: Node | undefined, method: Method): Checks {
  const node = unwrap(wrapped);
  if (childByField(node, 'operator')?.type === '||') {
    const [left, right] = ['left', 'right'].map((side) => readChecksOfCondition(childByField(node, side), method));
    return left && right && [...left, ...right];
  }
  const name = method.parameters[0]?.name;
  const text = compactCode(node?.text ?? '');
  if ([`${name}==null`, `null==${name}`].includes(text)) return ['null'];
  if (['length', 'length()', 'size()'].some((size) => text === `${name}.${size}==0`)) return ['empty'];
  const asked = text.endsWith('.isEmpty()') ? readChecksOfValue(childByField(node, 'object'), method) : undefined;
  return asked ? [...asked, 'empty'] : readChecksOfUtility(node, PREDICATES, method);
}
