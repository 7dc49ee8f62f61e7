import type { Node } from 'web-tree-sitter';
import { type Expression, UNKNOWN } from '../../model/body';
import { childrenOf, dottedName, part, readType } from './nodes';

export function unwrap(node: Node | undefined): Node | undefined {
  return node?.type === 'parenthesized_expression' ? unwrap(childrenOf(node)[0]) : node;
}

const typed = (type: Node | undefined): Expression => (type ? { kind: 'typed', type: readType(type.text) } : UNKNOWN);

/** Local variables are resolved here. Any other name is left to the project index. */
export function expressionOf(wrapped: Node | undefined): Expression {
  const node = unwrap(wrapped);
  switch (node?.type) {
    case 'this':
    case 'super':
      return { kind: node.type };
    case 'identifier':
      return localVariable(node) ?? { kind: 'name', name: node.text };
    case 'type_identifier':
    case 'scoped_type_identifier':
    case 'generic_type':
      return typed(node);
    case 'object_creation_expression':
      return typed(part(node, 'type'));
    case 'cast_expression':
      return typed(part(node, 'type'));
    case 'field_access': {
      const name = part(node, 'field')?.text ?? '';
      const object = part(node, 'object');
      if (name === 'this') return { kind: 'typed', type: readType(dottedName(object?.text ?? '')) };
      return { kind: 'member', of: expressionOf(object), name };
    }
    case 'method_invocation': {
      const object = part(node, 'object');
      const arity = childrenOf(part(node, 'arguments')).length;
      return { kind: 'call', of: object && expressionOf(object), name: part(node, 'name')?.text ?? '', arity };
    }
    default:
      return UNKNOWN;
  }
}

function localVariable(use: Node): Expression | undefined {
  const name = use.text;
  for (let scope = use.parent; scope; scope = scope.parent) {
    for (const declaration of declarationsIn(scope, use)) {
      const variables = [
        declaration,
        ...childrenOf(declaration).filter((child) => child.type === 'variable_declarator'),
      ];
      const variable = variables.find((candidate) => (part(candidate, 'name') ?? candidate).text === name);
      if (!variable) continue;
      if (declaration.type === 'field_declaration') return undefined;
      const type = part(declaration, declaration.type === 'instanceof_expression' ? 'right' : 'type');
      if (declaration.type === 'spread_parameter' || part(variable, 'dimensions')) return UNKNOWN;
      if (type?.text !== 'var') return typed(type);
      return variable.type === 'enhanced_for_statement' ? UNKNOWN : expressionOf(part(variable, 'value'));
    }
  }
  return undefined;
}

function declarationsIn(scope: Node, use: Node): Node[] {
  const isEarlier = (node: Node): boolean => node.endIndex <= use.startIndex;
  switch (scope.type) {
    case 'class_body':
      return childrenOf(scope).filter((member) => member.type === 'field_declaration');
    case 'method_declaration':
    case 'constructor_declaration':
      return [...childrenOf(part(scope, 'parameters')), ...patternVariables(scope, use).filter(isEarlier)];
    case 'lambda_expression': {
      const parameters = part(scope, 'parameters');
      return parameters?.type === 'identifier' ? [parameters] : childrenOf(parameters);
    }
    case 'enhanced_for_statement':
      return (part(scope, 'body')?.startIndex ?? 0) <= use.startIndex ? [scope] : [];
    case 'try_with_resources_statement':
      return childrenOf(part(scope, 'resources')).filter((resource) => isEarlier(resource) && part(resource, 'type'));
    case 'catch_clause':
      return childrenOf(scope).filter((child) => child.type === 'catch_formal_parameter');
    case 'switch_block':
      return childrenOf(scope).flatMap((group) => declarationsIn(group, use));
    default:
      return childrenOf(scope).filter((child) => child.type === 'local_variable_declaration' && isEarlier(child));
  }
}

/** A pattern's scope follows the flow, so its type counts only when the method binds the name once. */
function patternVariables(method: Node, use: Node): Node[] {
  const patterns = method
    .descendantsOfType(['instanceof_expression', 'type_pattern', 'record_pattern_component'])
    .filter((pattern) => pattern.lastNamedChild?.text === use.text);
  const [only] = patterns;
  if (patterns.length === 1 && only?.type === 'instanceof_expression') return patterns;
  return patterns.flatMap((pattern) => pattern.lastNamedChild ?? []);
}
