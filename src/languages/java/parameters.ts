import type { Node } from 'web-tree-sitter';
import { textOf } from '../../model/comments';
import type { Parameter, SourceFile, Span } from '../../model/source';
import { bracketsAfter, childrenOf, keywordsIn, NO_ANNOTATIONS, part, readModifiers, readType, spanOf } from './nodes';

const PLAIN = /(\s*)(final )?(\w+(?:\.\w+)*(?:<[\w\s.,?[\]]*>)?(?:\[\])*) (?!this\b)(\w+)[,)]/y;

/** The list that follows a method's name. */
export function readParameters(file: SourceFile, method: Node, nameEnd: number): [Parameter[], Span] {
  const plain = file.text[nameEnd] === '(' ? plainParameters(file, nameEnd) : undefined;
  if (plain) return [plain, { start: nameEnd, end: (plain.at(-1)?.end ?? nameEnd + 1) + 1 }];
  const list = part(method, 'parameters') ?? method;
  return [list.namedChildren.flatMap((parameter) => readParameter(file, parameter) ?? []), spanOf(list)];
}

/** Most lists are simple enough to read from their text, which spares many calls into WebAssembly. */
function plainParameters(file: SourceFile, open: number): Parameter[] | undefined {
  const parameters: Parameter[] = [];
  if (file.text[open + 1] === ')') return parameters;
  for (let offset = open + 1; file.text[offset - 1] !== ')'; offset = PLAIN.lastIndex) {
    PLAIN.lastIndex = offset;
    const match = PLAIN.exec(file.text);
    if (!match) return undefined;
    const start = offset + (match[1]?.length ?? 0);
    const end = PLAIN.lastIndex - 1;
    const name = match[4] ?? '';
    parameters.push({
      start,
      end,
      annotations: NO_ANNOTATIONS,
      modifiers: keywordsIn(match[2] ?? '', start),
      file,
      name,
      nameSpan: { start: end - name.length, end },
      type: readType(match[3] ?? ''),
      isRest: false,
    });
  }
  return parameters;
}

function readParameter(file: SourceFile, node: Node): Parameter | undefined {
  const { type: kind, startIndex: start, endIndex: end } = node;
  const isRest = kind === 'spread_parameter';
  if (!isRest && kind !== 'formal_parameter') return undefined;
  const parts = isRest ? childrenOf(node).filter((child) => child.type !== 'modifiers') : [];
  const nameSpan = spanOf(part(isRest ? parts.at(-1) : node, 'name') ?? node);
  const typeSpan = spanOf(parts[0] ?? part(node, 'type') ?? node);
  const { annotations, modifiers } = readModifiers(node, file.text, typeSpan.start);
  const type = readType(textOf(file, typeSpan) + (isRest ? '[]' : bracketsAfter(file, node, nameSpan.end)));
  return { start, end, annotations, modifiers, file, name: textOf(file, nameSpan), nameSpan, type, isRest };
}
