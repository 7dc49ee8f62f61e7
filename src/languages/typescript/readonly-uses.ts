// Reads the code that compiles only while a property is `readonly`.
import type * as t from '@babel/types';
import type { ReadonlyUse } from '../../model/class-uses';
import { commentsBefore, textOf } from '../../model/comments';
import type { SourceFile } from '../../model/source';
import { isMember, keyName, spanOf, walk } from './nodes';
import { parseModule } from './parser';
import { listSubjects } from './subjects';

export function readReadonlyUses(file: SourceFile): ReadonlyUse[] {
  const uses: ReadonlyUse[] = [];
  walk(parseModule(file.path, file.text).program, (node, ancestors) => {
    if (!isMember(node)) return true;
    const property = keyName(node.property, node.computed);
    const isExpectedToFail = isAssignedUnderExpectError(node, ancestors.at(-1), file);
    if (property && (isExpectedToFail || isInKeptCondition(ancestors))) {
      const subjects = listSubjects(file.text, node.object, ancestors);
      uses.push({ kind: isExpectedToFail ? 'expects-error' : 'narrows', property, subjects, ...spanOf(node) });
    }
    return true;
  });
  return uses;
}

function isAssignedUnderExpectError(member: t.Node, parent: t.Node | undefined, file: SourceFile): boolean {
  if (parent?.type !== 'AssignmentExpression' || parent.left !== member) return false;
  return commentsBefore(file, spanOf(parent).start).some((comment) =>
    textOf(file, comment).includes('@ts-expect-error'),
  );
}

const CONDITION_PARTS = /^(Logical|Binary|Unary|(Optional)?Member)Expression$/;
const MAX_CONDITION_DEPTH = 12;
const COMPARES = /^([!=]==?|instanceof|!)$/;

/** Whether a member is part of a condition that a constant keeps, as in `const canLog = this.log !== undefined`. */
function isInKeptCondition(allAncestors: t.Node[]): boolean {
  const ancestors = allAncestors.slice(-MAX_CONDITION_DEPTH);
  const depth = ancestors.findLastIndex(({ type }) => !CONDITION_PARTS.test(type));
  const [declaration, variable] = [ancestors[depth - 1], ancestors[depth]];
  const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  if (!isConstant || variable?.type !== 'VariableDeclarator') return false;
  return ancestors.slice(depth + 1).some((part) => 'operator' in part && COMPARES.test(part.operator));
}
