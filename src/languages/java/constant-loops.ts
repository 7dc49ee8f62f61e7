// Finds the loops whose condition may be a constant expression, which makes Java take them for endless.
import type { Node } from 'web-tree-sitter';
import { completesNormally } from '../../model/flow';
import { flowOf } from './flow';
import { localOf } from './locals';
import { childrenOf, dottedName, part } from './nodes';

const LOOPS = ['while_statement', 'for_statement', 'do_statement'];
const OPERATIONS = /^(parenthesized|unary|binary|ternary)_expression$/;

/**
 * For each such loop that would make the end of the body unreachable, the fields that its condition names. It is a constant
 * if they all are.
 */
export function readConstantLoops(block: Node, parameters: string[]): string[][] {
  const candidates = block.descendantsOfType(LOOPS).flatMap((loop) => {
    const names = listFieldsOfConstant(part(loop, 'condition'), parameters);
    return names ? { id: loop.id, names } : [];
  });
  const endless = new Set(candidates.map(({ id }) => id));
  const decides = endless.size > 0 && completesNormally(flowOf(block)) && !completesNormally(flowOf(block, endless));
  return decides ? candidates.map(({ names }) => names) : [];
}

/** Undefined for what cannot be a constant that is true, such as a call or a parameter. */
function listFieldsOfConstant(node: Node | undefined, parameters: string[]): string[] | undefined {
  if (!node || /^[\s(]*(true|false)[\s)]*$/.test(node.text)) return undefined;
  return listFieldsOfOperand(node, parameters);
}

function listFieldsOfOperand(node: Node, parameters: string[]): string[] | undefined {
  if (/_literal$|^(true|false)$/.test(node.type))
    return node.type === 'null_literal' || node.type === 'class_literal' ? undefined : [];
  if (node.type === 'field_access')
    return /^(?!this\b)[\w$.]+$/.test(dottedName(node.text)) ? [dottedName(node.text)] : undefined;
  if (node.type === 'identifier') {
    const local = localOf(node);
    if (!local) return parameters.includes(node.text) ? undefined : [node.text];
    const declaration = local.initializer?.parent?.parent;
    const isFinal = childrenOf(declaration ?? undefined).some(
      ({ type, text }) => type === 'modifiers' && /\bfinal\b/.test(text),
    );
    const isEarlier = !!local.initializer && local.initializer.endIndex <= node.startIndex;
    return isFinal && isEarlier && local.initializer ? listFieldsOfOperand(local.initializer, parameters) : undefined;
  }
  const value = node.type === 'cast_expression' ? part(node, 'value') : undefined;
  if (value) return listFieldsOfOperand(value, parameters);
  if (!OPERATIONS.test(node.type)) return undefined;
  const operands = childrenOf(node).map((operand) => listFieldsOfOperand(operand, parameters));
  return operands.every((names) => names !== undefined) ? operands.flat() : undefined;
}
