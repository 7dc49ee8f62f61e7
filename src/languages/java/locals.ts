// Finds the declaration of a local variable or parameter, by Java's rules of scope.
import type { Node, Tree } from 'web-tree-sitter';
import { groupBy, perRecord } from '../../model/collections';
import { countUpTo } from '../../model/edit';
import type { Span } from '../../model/source';
import { childByField, childrenOf } from './nodes';

/** A name, and the span in which it means this variable. */
export interface Local extends Span {
  name: string;
  /** Absent where the type is not written, or is written in two pieces as in `int values[]`. */
  type?: Node;
  initializer?: Node;
  /** A field of a local class, which hides the variables around that class. */
  isField?: boolean;
  /** The variable of the same name whose scope lies around this one's. */
  outer?: Local;
}

const CALLABLES = ['method_declaration', 'constructor_declaration'];
const BLOCKS = ['block', 'constructor_body', 'for_statement', 'switch_block'];
const OTHER_SCOPES = [
  'class_body',
  'lambda_expression',
  'enhanced_for_statement',
  'try_with_resources_statement',
  'catch_clause',
];
const PATTERNS = ['instanceof_expression', 'type_pattern', 'record_pattern_component'];

export function findLocal(use: Node): Local | undefined {
  const namesakes = localsByName(use.tree).get(use.text) ?? [];
  let local = namesakes[countUpTo(namesakes, use.startIndex) - 1];
  while (local && local.end <= use.startIndex) local = local.outer;
  return local?.isField ? undefined : local;
}

const localsByName = perRecord((tree: Tree) => {
  const locals = tree.rootNode
    .descendantsOfType([...CALLABLES, ...BLOCKS, ...OTHER_SCOPES])
    .flatMap(listLocalsDeclaredBy);
  const byName = groupBy(
    locals.sort((a, b) => a.start - b.start),
    ({ name }) => name,
  );
  for (const namesakes of byName.values()) {
    let previous: Local | undefined;
    for (const local of namesakes) {
      while (previous && previous.end <= local.start) previous = previous.outer;
      local.outer = previous;
      previous = local;
    }
  }
  return byName;
});

function listLocalsDeclaredBy(scope: Node): Local[] {
  const declareForWholeScope = (declaration: Node): Local[] => readVariables(declaration, scope.startIndex, scope);
  const declareForRestOfScope = (declaration: Node): Local[] => readVariables(declaration, declaration.endIndex, scope);
  const listChildrenOfType = (type: string, parent = scope): Node[] =>
    childrenOf(parent).filter((child) => child.type === type);
  const parameters = childByField(scope, 'parameters');
  switch (scope.type) {
    case 'class_body':
      return listChildrenOfType('field_declaration')
        .flatMap(declareForWholeScope)
        .map((field) => ({ ...field, isField: true }));
    case 'method_declaration':
    case 'constructor_declaration':
      return [...childrenOf(parameters).flatMap(declareForWholeScope), ...readPatternVariables(scope)];
    case 'lambda_expression':
      return (parameters?.type === 'identifier' ? [parameters] : childrenOf(parameters)).flatMap(declareForWholeScope);
    case 'enhanced_for_statement':
      return readVariables(scope, childByField(scope, 'body')?.startIndex ?? scope.endIndex, scope).map((variable) => ({
        ...variable,
        initializer: undefined,
      }));
    case 'try_with_resources_statement':
      return childrenOf(childByField(scope, 'resources'))
        .filter((resource) => childByField(resource, 'type'))
        .flatMap(declareForRestOfScope);
    case 'catch_clause':
      return listChildrenOfType('catch_formal_parameter').flatMap(declareForWholeScope);
    case 'switch_block':
      return childrenOf(scope)
        .flatMap((group) => listChildrenOfType('local_variable_declaration', group))
        .flatMap(declareForRestOfScope);
    default:
      return listChildrenOfType('local_variable_declaration').flatMap(declareForRestOfScope);
  }
}

function readVariables(declaration: Node, start: number, scope: Node): Local[] {
  const declarators = childrenOf(declaration).filter((child) => child.type === 'variable_declarator');
  return (declarators.length > 0 ? declarators : [declaration]).map((variable) => {
    const isArray = declaration.type === 'spread_parameter' || !!childByField(variable, 'dimensions');
    return {
      name: (childByField(variable, 'name') ?? variable).text,
      start,
      end: scope.endIndex,
      type: isArray ? undefined : childByField(declaration, 'type'),
      initializer: childByField(variable, 'value'),
    };
  });
}

/**
 * The `cart` of `item instanceof Cart cart`. Its true scope depends on the control flow, so it is taken to last to the
 * end of the method, and its type counts only when the method binds the name once.
 */
function readPatternVariables(method: Node): Local[] {
  const patterns = method
    .descendantsOfType(PATTERNS)
    .filter(({ lastNamedChild }) => lastNamedChild?.type === 'identifier');
  return [...groupBy(patterns, ({ lastNamedChild }) => lastNamedChild?.text ?? '')].flatMap(([name, namesakes]) =>
    namesakes.map((pattern) => ({
      name,
      start: pattern.endIndex,
      end: method.endIndex,
      type: namesakes.length === 1 ? childByField(pattern, 'right') : undefined,
    })),
  );
}
