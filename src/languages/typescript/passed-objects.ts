// Reads both ends of a call to a module's function or to a method, so that an object can be followed into it.
import type * as t from '@babel/types';
import type { Expression } from '../../model/body';
import { isCapitalized } from '../../model/names';
import { isFunction } from './nodes';
import { type Binding, parameterTarget } from './scopes';

const AROUND_TOP_LEVEL =
  /^(Program|ExportNamedDeclaration|ExportDefaultDeclaration|VariableDeclaration|VariableDeclarator)$/;

/** Undefined unless the binding is a parameter of a method, or of a function at the top of its module. */
export function readParameterExpression({ node, ancestors }: Binding): Expression | undefined {
  const [parent, scope] = [ancestors.at(-2), ancestors.at(-1)];
  if (node.type !== 'Identifier' || !scope || !isFunction(scope)) return undefined;
  const isMethod = scope.type === 'ClassMethod' && scope.kind === 'method';
  if (!isMethod && !ancestors.slice(0, -1).every(({ type }) => AROUND_TOP_LEVEL.test(type))) return undefined;
  const ownName = isMethod ? scope.key : 'id' in scope ? scope.id : undefined;
  const name = parent?.type === 'VariableDeclarator' ? parent.id : ownName;
  const position = scope.params.findIndex((parameter) => parameterTarget(parameter) === node);
  return name?.type === 'Identifier' ? { kind: 'parameter', callee: name.name, position } : undefined;
}

/** A name with a capital is a class or a constant, and no instance. */
export const mayBeInstance = (argument: t.Node): boolean =>
  argument.type === 'Identifier'
    ? !isCapitalized(argument.name)
    : !/Literal$|Function|^ObjectExpression$/.test(argument.type);
