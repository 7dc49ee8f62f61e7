// Tells when a class that only may be a subclass, or that is not parsed, stands in the way of a change.
import { displayName, memberName, membersNamed } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { setterNamesOf } from '../../model/names';
import type { ClassModel, Member, Method } from '../../model/source';
import type { Injection } from '../../profiles/shared/profile';
import type { Project } from '../../project/project';
import { haveSameSignature } from './family';

/**
 * Finds a possible subclass that may declare the field or its setter again, or that cannot be read. One that only gives
 * the field a default is no hazard, since the setter then gets a guard.
 */
export function findPossibleSubclassHazard({ field, profile, project }: Injection): Remark | undefined {
  const { hierarchy } = project;
  const { owner, name } = field;
  const isProperty = field.file.language === 'typescript';
  // Accessors clash with any redeclaration, and a setter only with one that is injected too.
  const clashes = (twin: Member): boolean => profile.form.kind === 'accessor' || twin.annotations.length > 0;
  const twins = isProperty ? hierarchy.listInheritanceLine(owner).flatMap((holder) => membersNamed(holder, name)) : [];
  const twin = twins.find((other) => isUncertain(owner, other.owner, project) && clashes(other));
  if (twin) return describeUnresolvedRelative(twin, owner, project);
  return (
    findUnparsedDeclaration(owner, [name, ...setterNamesOf(name)], project) ?? findUnreadableSubclass(owner, project)
  );
}

/** A subclass in another language that seems to declare a member of one of the names. */
export function findUnparsedDeclaration(owner: ClassModel, names: string[], project: Project): Remark | undefined {
  for (const subclass of project.hierarchy.possibleSubclasses(owner)) {
    const declared = subclass.kind === 'unparsed' && names.find((name) => subclass.reading.declarations.has(name));
    if (!declared) continue;
    const detail = `${project.relative(subclass.path)}, which is not parsed, extends the class and may declare ${declared}.`;
    return { reason: 'possible-subclass', detail };
  }
  return undefined;
}

/** A method that would have to change with the family if its class is related, and must not if it is not. */
export function findPossibleOverride(family: Method[], project: Project): Remark | undefined {
  for (const method of family) {
    const certain = new Set(project.hierarchy.certainRelatives(method.owner));
    const other = project.hierarchy
      .relatives(method.owner)
      .flatMap((relative) => (certain.has(relative) ? [] : membersNamed(relative, method.name)))
      .find((member) => member.kind === 'field' || (!family.includes(member) && haveSameSignature(method, member)));
    const blocker = other
      ? describeUnresolvedRelative(other, method.owner, project)
      : findUnreadableSubclass(method.owner, project);
    if (blocker) return blocker;
  }
  return undefined;
}

const isUncertain = (one: ClassModel, other: ClassModel, { hierarchy }: Project): boolean =>
  !hierarchy.isSubtype(one, other) && !hierarchy.isSubtype(other, one);

function describeUnresolvedRelative(member: Member, owner: ClassModel, project: Project): Remark {
  const isAbove = project.hierarchy.inherits(owner, member.owner) !== 'no';
  const [heir, base] = isAbove ? [owner, member.owner] : [member.owner, owner];
  return {
    reason: 'possible-subclass',
    detail:
      `${memberName(member)} in ${project.relative(member.file.path)} has the same name, ` +
      `and whether ${displayName(heir)} inherits from ${displayName(base)} cannot be told.`,
  };
}

function findUnreadableSubclass(owner: ClassModel, project: Project): Remark | undefined {
  const subclass = project.hierarchy.possibleSubclasses(owner).find(({ kind }) => kind === 'unreadable');
  return (
    subclass && {
      reason: 'unreadable-subclass',
      detail: `${project.relative(subclass.path)} seems to extend the class, but cannot be read.`,
    }
  );
}
