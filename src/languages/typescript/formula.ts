// Reads a TypeScript expression as a formula.
import type * as t from '@babel/types';
import { FileProblem } from '../../model/errors';
import { type Formula, literal } from '../../model/formula';
import { dottedName } from './nodes';
import { parseModule } from './parser';

const UNKNOWN: Formula = { kind: 'unknown' };

/** The text is an initializer from the file at `path`. */
export function readTypeScriptFormula(text: string, path: string): Formula {
  try {
    const [statement] = parseModule(path, `(${text}\n)`).program.body;
    return statement?.type === 'ExpressionStatement' ? readFormula(statement.expression) : UNKNOWN;
  } catch (error) {
    // Some expressions, such as `super.size`, are legal only where they stand.
    if (error instanceof FileProblem) return UNKNOWN;
    throw error;
  }
}

const createText = (value: string): Formula => literal({ type: 'text', value });
const concatenate = (left: Formula, right: Formula): Formula => ({ kind: 'binary', operator: '+', left, right });

function readFormula(node: t.Node): Formula {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return readFormula(node.expression);
    case 'BooleanLiteral':
      return literal({ type: 'boolean', value: node.value });
    case 'NumericLiteral':
      return literal({ type: 'number', value: node.value });
    case 'BigIntLiteral':
      return literal({ type: 'long', value: BigInt(node.value) });
    case 'StringLiteral':
      return createText(node.value);
    case 'TemplateLiteral': {
      const parts = node.quasis.flatMap(({ value }, index) => [
        createText(value.cooked ?? ''),
        ...node.expressions.slice(index, index + 1).map(readFormula),
      ]);
      return parts.reduce(concatenate);
    }
    case 'UnaryExpression':
      return { kind: 'unary', operator: node.operator, operand: readFormula(node.argument) };
    case 'BinaryExpression':
      return { kind: 'binary', operator: node.operator, left: readFormula(node.left), right: readFormula(node.right) };
    default: {
      const name = dottedName(node);
      return name ? { kind: 'name', name } : UNKNOWN;
    }
  }
}
