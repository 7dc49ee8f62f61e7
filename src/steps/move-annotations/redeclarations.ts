// Finds the other declarations of a TypeScript property that take part in its injection.
import { isJava, isStatic, memberName, membersNamed } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Field, Member } from '../../model/source';
import type { Injection } from '../../profiles/shared/profile';
import type { Project } from '../../project/project';

/** The other members that are the same property. A function in a field is also listed as a method, and is none. */
export function twinsOf(field: Field, { hierarchy }: Project): Member[] {
  return hierarchy
    .listInheritanceLine(field.owner)
    .flatMap((holder) => membersNamed(holder, field.name))
    .filter((member) => member !== field && member.kind !== 'initializer' && !isStatic(member));
}

/** In TypeScript a subclass's field is the same property, and its initializer or decorator takes part. */
export function findRedeclarationHazards({ field, project }: Injection): Remark[] {
  if (isJava(field) || field.name.startsWith('#')) return [];
  const other = twinsOf(field, project).find(
    (member) => member.annotations.length > 0 || member.kind === 'get' || member.kind === 'set',
  );
  return other ? [{ reason: 'field-redeclared', detail: `${memberName(other)} declares the same property.` }] : [];
}
