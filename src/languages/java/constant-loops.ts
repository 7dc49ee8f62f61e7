// Finds the loops whose condition may be a constant expression, which makes Java take them for endless.
import type { Node } from 'web-tree-sitter';
import { completesNormally } from '../../model/flow';
import { unwrap } from './expressions';
import { flowOf } from './flow';
import { findLocal } from './locals';
import { childByField, childrenOf, dottedName } from './nodes';

const LOOPS = ['while_statement', 'for_statement', 'do_statement'];
const OPERATIONS = /^(parenthesized|unary|binary|ternary)_expression$/;

/**
 * For each loop such as `while (FOREVER) {}`, the fields that its condition names. The condition is a constant if they
 * all are. The result is empty unless such loops decide whether the end of the body can be reached.
 */
export function readConstantLoops(block: Node, parameters: string[]): string[][] {
  const candidates = block.descendantsOfType(LOOPS).flatMap((loop) => {
    const names = listFieldsOfConstant(childByField(loop, 'condition'), parameters);
    return names ? { id: loop.id, names } : [];
  });
  const endless = new Set(candidates.map(({ id }) => id));
  const decides = endless.size > 0 && completesNormally(flowOf(block)) && !completesNormally(flowOf(block, endless));
  return decides ? candidates.map(({ names }) => names) : [];
}

/** Undefined for what cannot be a constant that is true, such as a call or a parameter. */
function listFieldsOfConstant(node: Node | undefined, parameters: string[]): string[] | undefined {
  const type = unwrap(node)?.type;
  if (!node || type === 'true' || type === 'false') return undefined;
  return listFieldsOfOperand(node, parameters);
}

/** A field stands for itself, and a `final` local variable for its initializer. */
function listFieldsOfName(name: Node, parameters: string[]): string[] | undefined {
  const local = findLocal(name);
  if (!local) return parameters.includes(name.text) ? undefined : [name.text];
  const { initializer } = local;
  if (!initializer || initializer.endIndex > name.startIndex) return undefined;
  const declaration = initializer.parent?.parent;
  const isFinal = childrenOf(declaration).some(({ type, text }) => type === 'modifiers' && /\bfinal\b/.test(text));
  return isFinal ? listFieldsOfOperand(initializer, parameters) : undefined;
}

function listFieldsOfOperand(node: Node, parameters: string[]): string[] | undefined {
  if (node.type === 'null_literal' || node.type === 'class_literal') return undefined;
  if (/_literal$|^(true|false)$/.test(node.type)) return [];
  if (node.type === 'field_access') {
    // `Limits.FOREVER` can be a constant, and `this.forever` cannot.
    const name = dottedName(node.text);
    return /^(?!this\b)[\w$.]+$/.test(name) ? [name] : undefined;
  }
  if (node.type === 'identifier') return listFieldsOfName(node, parameters);
  const value = node.type === 'cast_expression' ? childByField(node, 'value') : undefined;
  if (value) return listFieldsOfOperand(value, parameters);
  if (!OPERATIONS.test(node.type)) return undefined;
  const operands = childrenOf(node).map((operand) => listFieldsOfOperand(operand, parameters));
  return operands.every((names) => names !== undefined) ? operands.flat() : undefined;
}
