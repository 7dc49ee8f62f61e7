// Reads a Java expression as a formula.
import type { Node } from 'web-tree-sitter';
import { type Constant, type Formula, literal } from '../../model/formula';
import { childByField, childrenOf, dottedName, readValue, unquote } from './nodes';
import { withTree } from './parser';

/** The text is an initializer or an annotation's argument from a file that parsed. */
export function readJavaFormula(text: string): Formula {
  return withTree(`class C{Object $=${text}\n;}`, (root) =>
    readFormula(childByField(root.descendantsOfType('variable_declarator')[0], 'value')),
  );
}

function readFormula(node: Node | undefined): Formula {
  const readOperand = (field: string): Formula => readFormula(childByField(node, field));
  const textOf = (field: string): string => dottedName(childByField(node, field)?.text ?? '');
  const readArguments = (): Formula[] => childrenOf(childByField(node, 'arguments')).map(readFormula);
  switch (node?.type) {
    case 'parenthesized_expression':
      return readFormula(childrenOf(node)[0]);
    case 'true':
    case 'false':
      return literal({ type: 'boolean', value: node.type === 'true' });
    case 'decimal_integer_literal':
    case 'hex_integer_literal':
    case 'octal_integer_literal':
    case 'binary_integer_literal':
      return literal(readInteger(node.text));
    case 'decimal_floating_point_literal':
      return literal({ type: 'real', value: parseFloat(node.text.replaceAll('_', '')) });
    case 'character_literal':
      return literal({ type: 'char', value: unquote(node.text) });
    case 'string_literal':
      return literal({ type: 'text', value: readValue(node).string ?? readTextBlock(node.text) });
    case 'identifier':
    case 'field_access':
    case 'class_literal':
      return { kind: 'name', name: dottedName(node.text) };
    case 'unary_expression':
      return { kind: 'unary', operator: textOf('operator'), operand: readOperand('operand') };
    case 'binary_expression':
      return {
        kind: 'binary',
        operator: childByField(node, 'operator')?.type ?? '',
        left: readOperand('left'),
        right: readOperand('right'),
      };
    case 'cast_expression':
      return { kind: 'cast', type: textOf('type'), operand: readOperand('value') };
    case 'method_invocation':
      return { kind: 'call', name: `${textOf('object')}.${textOf('name')}`, args: readArguments() };
    case 'object_creation_expression':
      return { kind: 'call', name: `new ${textOf('type')}`, args: readArguments() };
    default:
      return { kind: 'unknown' };
  }
}

function readInteger(text: string): Constant {
  const isLong = /l$/i.test(text);
  const digits = text.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o');
  return { type: isLong ? 'long' : 'int', value: BigInt.asIntN(isLong ? 64 : 32, BigInt(digits)) };
}

/** The value of a text block: its lines without the indentation that they share, and without trailing white space. */
function readTextBlock(block: string): string {
  const lines = block
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const significant = lines.filter((line, index) => line.trim() || index === lines.length - 1);
  const indent = Math.min(...significant.map((line) => line.length - line.trimStart().length));
  const content = lines.map((line) => line.slice(indent).trimEnd()).join('\n');
  const joined = content.replace(/\\[^]/g, (escape) => (escape === '\\\n' ? '' : escape));
  return unquote(`"${joined}"`);
}
