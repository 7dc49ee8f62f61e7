// Reads the control flow of Java statements.
import type { Node } from 'web-tree-sitter';
import { EXIT, type Flow, PLAIN, tryFlow } from '../../model/flow';
import { unwrap } from './expressions';
import { childByField, childrenOf } from './nodes';

/** `endless` has the ids of loops to be taken for endless, whatever their condition. */
export function flowOf(node: Node | undefined, endless?: Set<number>): Flow {
  const read = (inner: Node | undefined): Flow => flowOf(inner, endless);
  switch (node?.type) {
    case 'return_statement':
    case 'throw_statement':
    case 'continue_statement':
      return EXIT;
    case 'break_statement':
      return { kind: 'break', label: childrenOf(node)[0]?.text };
    case 'block':
    case 'constructor_body':
    case 'switch_block_statement_group':
    case 'switch_rule':
    case 'finally_clause':
      return { kind: 'sequence', parts: childrenOf(node).map(read) };
    case 'synchronized_statement':
    case 'catch_clause':
      return read(childByField(node, 'body'));
    case 'if_statement':
      return {
        kind: 'either',
        parts: [read(childByField(node, 'consequence')), read(childByField(node, 'alternative'))],
      };
    case 'while_statement':
    case 'for_statement':
    case 'do_statement':
    case 'enhanced_for_statement':
      return {
        kind: 'loop',
        endless: endless?.has(node.id) || isEndless(node),
        body: read(childByField(node, 'body')),
      };
    case 'labeled_statement':
      return { kind: 'labelled', label: childrenOf(node)[0]?.text ?? '', body: read(childrenOf(node)[1]) };
    case 'switch_expression': {
      const cases = childrenOf(childByField(node, 'body'));
      const exhaustive = cases.some((group) =>
        childrenOf(group).some((label) => label.type === 'switch_label' && /\bdefault$/.test(label.text)),
      );
      const kind = cases[0]?.type === 'switch_rule' ? 'either' : 'sequence';
      return { kind: 'switch', exhaustive, body: { kind, parts: cases.map(read) } };
    }
    case 'try_statement':
    case 'try_with_resources_statement': {
      const clauses = childrenOf(node);
      const handlers = clauses.filter((clause) => clause.type === 'catch_clause').map(read);
      const finalizer = clauses.find((clause) => clause.type === 'finally_clause');
      return tryFlow(read(childByField(node, 'body')), handlers, read(finalizer));
    }
    default:
      return PLAIN;
  }
}

function isEndless(loop: Node): boolean {
  if (loop.type === 'enhanced_for_statement') return false;
  const condition = unwrap(childByField(loop, 'condition'));
  if (!condition || condition.type === 'true') return true;
  // A do-while whose body always leaves never reaches its condition.
  const body = childByField(loop, 'body');
  const last = body?.type === 'block' ? childrenOf(body).at(-1) : body;
  return loop.type === 'do_statement' && flowOf(last) === EXIT && !body?.descendantsOfType('continue_statement').length;
}
