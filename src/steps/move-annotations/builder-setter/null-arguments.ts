// Tells whether a Java call may pass null to a setter, and so would notice a guard in it.
import type { Expression, Passed } from '../../../model/body';
import { classAt } from '../../../model/declarations';
import { isPrimitive } from '../../../model/java-types';
import type { Method } from '../../../model/source';
import { meansOneOf, type Use } from '../../../project/index/receivers';
import { unparsedKindOf } from '../../../project/index/unparsed/kinds';
import type { Project } from '../../../project/project';
import { familyOf, findUnseenDeclaration } from '../../shared/family';
import { declaredTypeOf } from '../setter-method/argument-types';

/** A call counts unless its receiver is known to be another class, or its argument shows that it is not null. */
export function mayBePassedNull(setter: Method, project: Project): boolean {
  const { owner, name } = setter;
  const { uses, unreadable } = project.receivers.findUses(name);
  // An attribute in XML is text, and only shares the setter's name.
  const isCalledFromUnparsedCode = project.receivers
    .findUnresolvedUses([owner], name)
    .some(({ path }) => unparsedKindOf(path, 'java') !== 'xml');
  const isCalledByLibrary = findUnseenDeclaration(setter, project)?.certain;
  if (unreadable.length > 0 || isCalledFromUnparsedCode || isCalledByLibrary) return true;

  const declarations = familyOf(setter, project, 'overrides');
  return uses.some((use) => use.kind === 'call' && mayPassNull(use, project) && meansOneOf(use, declarations) !== 'no');
}

function mayPassNull(use: Use, project: Project): boolean {
  if (use.isMethodReference) return true;
  return use.passes?.some((passed) => !isNeverNull(passed, use, project)) ?? false;
}

function isNeverNull(passed: Passed, use: Use, project: Project): boolean {
  if (passed.kind === 'null') return false;
  if (passed.kind === 'operation' || passed.kind === 'this') return true;
  if (passed.kind === 'typed' && passed.isNeverNull) return true;
  if ((passed.kind === 'name' || passed.kind === 'member') && isConstantWithValue(passed, use, project)) return true;
  return isPrimitive(declaredTypeOf(passed, use, project));
}

/** `Target.SYSTEM_ERR` of an enum in the project, or `DEFAULT_NAME` where that is `final` and a string literal. */
function isConstantWithValue(expression: Expression, { file, start }: Use, project: Project): boolean {
  const scope = { file, owner: classAt(file, start) };
  if (expression.kind === 'name') return !!project.constant(expression.name, scope)?.initializer?.string;
  if (expression.kind !== 'member') return false;
  const holder = project.receivers.classOfExpression(expression.of, file, start);
  if (typeof holder !== 'object') return false;
  if (holder.constants.some(({ name }) => name === expression.name)) return true;
  const field = project.hierarchy.findField(holder, expression.name);
  return !!field?.modifiers.has('final') && !!field.initializer?.string;
}
