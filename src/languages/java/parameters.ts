// Reads the parameters of a Java method.
import type { Node } from 'web-tree-sitter';
import { trimCapacity } from '../../model/collections';
import { textOf } from '../../model/comments';
import type { Parameter, SourceFile } from '../../model/source';
import { childByField, childrenOf, readBracketsAfter, readModifiers, readType, spanOf } from './nodes';

export function readParameters(file: SourceFile, list: Node): Parameter[] {
  return trimCapacity(list.namedChildren.flatMap((parameter) => readParameter(file, parameter) ?? []));
}

function readParameter(file: SourceFile, node: Node): Parameter | undefined {
  const { type: kind } = node;
  const isRest = kind === 'spread_parameter';
  if (!isRest && kind !== 'formal_parameter') return undefined;
  const nameSpan = spanOf(childByField(isRest ? childrenOf(node).at(-1) : node, 'name') ?? node);
  const name = textOf(file, nameSpan);
  // The grammar takes `A this` for a parameter when it has an annotation.
  if (name === 'this') return undefined;
  const type = readType((childByField(node, 'type')?.text ?? '') + (isRest ? '[]' : readBracketsAfter(node)));
  const { annotations, modifiers } = readModifiers(node);
  return { start: node.startIndex, end: node.endIndex, annotations, modifiers, file, name, nameSpan, type, isRest };
}
