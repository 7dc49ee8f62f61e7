// Chooses where the new accessors of a Java bean or a mapped class go.
import { perRecord } from './collections';
import { isPrivate, isStatic } from './declarations';
import { capitalize, withoutIs } from './names';
import type { ClassModel, Member } from './source';

export const listMembersInOrder = (owner: ClassModel): Member[] =>
  [...owner.fields, ...owner.methods.filter(({ kind }) => kind !== 'initializer')].sort((a, b) => a.start - b.start);

/** The member to follow: the setters that exist, else the constructors, else the getters, else the fields. */
export const findAccessorPlace = perRecord((owner: ClassModel): Member | undefined => {
  const members = listMembersInOrder(owner);
  const stems = new Set(owner.fields.flatMap(({ name }) => [capitalize(name), capitalize(withoutIs(name))]));

  const accessesField = (member: Member, prefix: RegExp, arity: number): boolean =>
    member.kind === 'method' &&
    !isPrivate(member) &&
    !isStatic(member) &&
    member.parameters.length === arity &&
    prefix.test(member.name) &&
    stems.has(capitalize(member.name.replace(prefix, '')));
  const isSetter = (member: Member): boolean => accessesField(member, /^(setInjected|set|inject)/, 1);
  const isAccessor = (member: Member): boolean => isSetter(member) || accessesField(member, /^(get|is)/, 0);
  /** The last of the consecutive members from `start` on that pass the test. */
  const findEndOfRun = (start: number, belongs: (member: Member) => boolean): Member | undefined => {
    if (start < 0) return undefined;
    const next = members.findIndex((member, index) => index > start && !belongs(member));
    return members.at(next < 0 ? -1 : next - 1);
  };

  const firstField = members.findIndex((member) => member.kind === 'field' && !isStatic(member));
  return (
    findEndOfRun(members.findLastIndex(isSetter), isAccessor) ??
    members.findLast(({ kind }) => kind === 'constructor') ??
    findEndOfRun(members.findIndex(isAccessor), isAccessor) ??
    findEndOfRun(firstField, ({ kind }) => kind === 'field')
  );
});
