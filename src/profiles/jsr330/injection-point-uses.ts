// Tells whether code asks an `InjectionPoint` only what has the same answer for a field and for its setter's parameter.
import { findWordInCode } from '../../model/comments';
import { enclosingClasses, methodsNamed } from '../../model/declarations';
import { compactCode } from '../../model/patterns';
import type { Field, Member, Method, Parameter, Span } from '../../model/source';
import type { Project } from '../../project/project';

const SAME_ANSWER = new RegExp(
  '^(?:[!=]=null|\\.(?:getMember\\(\\)\\.getDeclaringClass|(?:getAnnotated\\(\\)\\.)?(?:getAnnotation|isAnnotationPresent)' +
    '|get(?:Type|Qualifiers|Bean|DeclaredType|DependencyType|ResolvableType))\\()',
);

/** The end of `Names.of(prefix, `: a call on nothing, on `this` or on a class, and the plain arguments so far. */
const OPEN_CALL = /(?<![\w$.)\]]|new )(?:(this|[A-Z][\w$]*)\.)?([\w$]+)\(((?:[\w$."]+,)*)$/;

/**
 * Whether every use of the `InjectionPoint` has the same result after the move, also in the project's helpers that it
 * is passed to. `holder` is the field itself, or the method of the parameter.
 *
 *     point.getMember().getDeclaringClass()  // the same for a field and its setter
 *     point.getMember().getName()            // not the same
 */
export function asksOnlyWhatStays(point: Field | Parameter, holder: Member, project: Project): boolean {
  const variables = new Map<Field | Parameter, Member>([[point, holder]]);
  for (const [{ file, name, nameSpan }, member] of variables) {
    const visibleIn = member.kind === 'field' ? member.owner.bodySpan : member;
    for (const use of findWordInCode(file, name, visibleIn)) {
      const after = compactCode(file.text.slice(use.end, visibleIn.end));
      if (use.start === nameSpan.start || SAME_ANSWER.test(after)) continue;
      const receivers = /^[,)]/.test(after) ? findReceivingParameters(use, visibleIn, member, project) : [];
      if (receivers.length === 0) return false;
      for (const [parameter, helper] of receivers) variables.set(parameter, helper);
    }
  }
  return true;
}

/** For the `point` of `nameOf(point)`, the parameter of each method that the call can mean. None where that is unknown. */
function findReceivingParameters(
  argument: Span,
  within: Span,
  member: Member,
  project: Project,
): [Parameter, Method][] {
  const { hierarchy, names } = project;
  const before = compactCode(member.file.text.slice(within.start, argument.start));
  const [, qualifier = 'this', name = '', earlier = ''] = OPEN_CALL.exec(before) ?? [];
  const classes =
    qualifier === 'this' ? enclosingClasses(member.owner) : [names.resolveClass(qualifier, member) ?? []].flat();
  const position = earlier.split(',').length - 1;
  const helpers = classes
    .flatMap(hierarchy.relatives)
    .flatMap((owner) => methodsNamed(owner, name))
    .filter(({ parameters }) => parameters.length > position);
  if (helpers.some(({ bodySpan }) => !bodySpan)) return [];
  return helpers.flatMap((helper) =>
    helper.parameters.slice(position, position + 1).map((parameter): [Parameter, Method] => [parameter, helper]),
  );
}
