// Tells the type that an initializer plainly gives its field.
import type * as t from '@babel/types';
import { namedType } from '../../model/java-types';
import type { TypeRef } from '../../model/source';
import { dottedName, readType, sourceOf } from './nodes';

/** The type of an initializer, where it shows without a type checker. */
export function inferEvidentType(text: string, node: t.Node | null | undefined): TypeRef | undefined {
  switch (node?.type) {
    case 'BooleanLiteral':
      return namedType('boolean');
    case 'NumericLiteral':
      return namedType('number');
    case 'BigIntLiteral':
      return namedType('bigint');
    case 'StringLiteral':
    case 'TemplateLiteral':
      return namedType('string');
    case 'UnaryExpression':
      return node.operator === '-' ? inferEvidentType(text, node.argument) : undefined;
    case 'BinaryExpression': {
      const isNumber = (operand: t.Node): boolean => inferEvidentType(text, operand)?.name === 'number';
      const isArithmetic = /^[-+*/]$/.test(node.operator) && isNumber(node.left) && isNumber(node.right);
      return isArithmetic ? namedType('number') : undefined;
    }
    case 'TSAsExpression': {
      const type = readType(text, node.typeAnnotation);
      return type?.name === 'const' ? undefined : type;
    }
    case 'NewExpression': {
      // Without written arguments the class may be generic, so the type has a name but no text.
      const name = dottedName(node.callee);
      return name
        ? { ...namedType(name), text: node.typeParameters ? name + sourceOf(text, node.typeParameters) : '' }
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The type of a `readonly` field with this initializer, where it is narrower than that of a writable one. */
export function inferLiteralType(text: string, node: t.Node): string | undefined {
  switch (node.type) {
    case 'BooleanLiteral':
    case 'NumericLiteral':
    case 'BigIntLiteral':
    case 'StringLiteral':
      return sourceOf(text, node);
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? sourceOf(text, node) : undefined;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type.endsWith('Literal') ? sourceOf(text, node) : undefined;
    case 'ConditionalExpression': {
      const branches = [node.consequent, node.alternate].map((branch) => inferLiteralType(text, branch));
      return branches.includes(undefined) ? undefined : branches.join(' | ');
    }
    default: {
      const name = dottedName(node);
      return name && name !== 'undefined' && !sourceOf(text, node).includes('?.') ? `typeof ${name}` : undefined;
    }
  }
}
