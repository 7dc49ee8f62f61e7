// Finds what TypeScript's structural typing may tie to a family of setters without any declared relation.
import { isPublic, isStatic, memberName, methodsNamed } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { returnsNothing } from '../../model/results';
import type { ClassModel, Member, Method } from '../../model/source';
import { placeOf } from '../../profiles/shared/places';
import { isStructural } from '../../profiles/shared/structural';
import type { Use } from '../../project/index/receivers';
import type { Project } from '../../project/project';

/** The methods of the same name in types that are not declared to be related. */
export function findNamesakes(family: Method[], project: Project): Method[] {
  const [{ name }] = family as [Method];
  if (!family.some(isPublic)) return [];
  return project
    .files(project.index.listFilesMentioningSetter(name))
    .flatMap(({ classes }) => classes)
    .flatMap((owner) => methodsNamed(owner, name))
    .filter((method) => method.kind === 'method' && !family.includes(method));
}

export const isTestDouble = ({ name }: ClassModel): boolean => /mock|fake|stub|spy|dummy/i.test(name);

/** Whether the class of one method may be assignable to the type of the other, judging by the names of their members. */
function mayStandFor(method: Method, declared: Method, project: Project): boolean {
  if (!isStructural(declared.owner, project)) return false;
  const needsResult = !returnsNothing(declared) && !/^(any|unknown)$/.test(declared.returnType?.text ?? '');
  if (needsResult && returnsNothing(method)) return false;

  const membersOf = (owner: ClassModel): Member[] =>
    [owner, ...project.hierarchy.ancestors(owner)].flatMap(({ fields, methods }) => [...fields, ...methods]);
  const offered = new Set(membersOf(method.owner).map(({ name }) => name));
  return membersOf(declared.owner).every((member) => {
    const isOptional = member.kind === 'field' ? member.optional : member.file.text[member.nameSpan.end] === '?';
    return offered.has(member.name) || isOptional || isStatic(member) || /constructor|initializer/.test(member.kind);
  });
}

/** An object literal or an unrelated class that may have to implement the family's declaration as it is. */
export function findStructuralImplementer(family: Method[], uses: Use[], project: Project): Remark | undefined {
  const takesLiterals = family.some(({ owner }) => isStructural(owner, project));
  const literal = takesLiterals ? uses.find(({ kind, fit }) => kind === 'key' && fit === 'whole') : undefined;
  if (literal) return describeImplementingLiteral(literal, project);

  // Two unrelated builders often have setters of one name. So a class is taken to stand in for another class only if it
  // is named like a test double, such as `FakeDoor`. Any class may stand in for an interface.
  const mayImplement = (other: Method, declared: Method): boolean =>
    (declared.owner.kind === 'interface' || isTestDouble(other.owner)) && mayStandFor(other, declared, project);
  const method = (takesLiterals ? findNamesakes(family, project) : []).find(
    (other) => other.owner.kind === 'class' && family.some((declared) => mayImplement(other, declared)),
  );
  return (
    method && {
      reason: 'implemented-by-literal',
      detail: `${memberName(method)} may implement the setter without saying so.`,
    }
  );
}

export const describeImplementingLiteral = (literal: Use, project: Project): Remark => ({
  reason: 'implemented-by-literal',
  detail: `An object at ${placeOf(literal, project)} may implement the setter.`,
});
