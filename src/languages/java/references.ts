// Finds where a Java file calls or names a method.
import type { Node } from 'web-tree-sitter';
import { type Passed, type Reference, UNKNOWN } from '../../model/body';
import { addTo, memoize, perRecord } from '../../model/collections';
import type { SourceFile } from '../../model/source';
import { expressionOf, unwrap } from './expressions';
import { findLocal } from './locals';
import { childByField, childrenOf, spanOf } from './nodes';
import { withTree } from './parser';

const OPERATIONS = ['binary_expression', 'unary_expression', 'instanceof_expression'];
const NEVER_NULL = ['string_literal', 'object_creation_expression'];

/** The `set` of `setName`. */
const verbOf = (name: string): string => /^[a-z]*/.exec(name)?.[0] ?? '';

export function javaReferences(file: SourceFile, name: string): Reference[] {
  return referencesByVerb(file)(verbOf(name)).get(name) ?? [];
}

/** One parse serves all the names that start with one verb, so a class with many setters is not read for each. */
const referencesByVerb = perRecord((file: SourceFile) =>
  memoize((verb: string) =>
    withTree(file.text, (root) => {
      const references = new Map<string, Reference[]>();
      const nodes = root.descendantsOfType(['method_invocation', 'method_reference', 'string_fragment']);
      // By their ends, a chain's first call comes first, and no receiver is read by deep recursion.
      for (const node of nodes.sort((a, b) => a.endIndex - b.endIndex)) {
        const name = node.type === 'string_fragment' ? node : (childByField(node, 'name') ?? node.lastChild);
        const reference = name && verbOf(name.text) === verb ? referenceAt(node, name, file) : undefined;
        if (name && reference) addTo(references, name.text, reference);
      }
      for (const list of references.values()) list.sort((a, b) => a.start - b.start);
      return references;
    }),
  ),
);

function referenceAt(node: Node, name: Node, { text }: SourceFile): Reference | undefined {
  const span = spanOf(name);
  if (node.type === 'string_fragment')
    return text[span.start - 1] === '"' && text[span.end] === '"' ? { ...span, kind: 'text' } : undefined;
  if (node.type === 'method_reference')
    return { ...span, kind: 'call', receiver: expressionOf(childrenOf(node)[0]), isMethodReference: true };
  const object = childByField(node, 'object');
  const args = childrenOf(childByField(node, 'arguments'));
  return {
    kind: 'call',
    receiver: object && expressionOf(object),
    passes: args.length === 1 ? passedBy(args[0]) : undefined,
    ...span,
  };
}

function passedBy(argument: Node | undefined): Passed[] {
  const node = unwrap(argument);
  if (node?.type === 'ternary_expression')
    return [...passedBy(childByField(node, 'consequence')), ...passedBy(childByField(node, 'alternative'))];
  const operand = node?.type === 'cast_expression' ? unwrap(childByField(node, 'value')) : node;
  if (operand?.type === 'null_literal') return [{ kind: 'null' }];
  if (node && OPERATIONS.includes(node.type)) return [{ kind: 'operation' }];
  const expression = expressionOf(node);
  // After `var mode = Mode.FAST;` the variable has the constant's type, but may have been given another value.
  const isInferred = node?.type === 'identifier' && expression.kind !== 'typed' && !!findLocal(node);
  if (isInferred) return [UNKNOWN];
  const isNeverNull = expression.kind === 'typed' && !!operand && NEVER_NULL.includes(operand.type);
  return [isNeverNull ? { ...expression, isNeverNull } : expression];
}
