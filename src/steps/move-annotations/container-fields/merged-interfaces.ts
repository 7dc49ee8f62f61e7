// Finds the interfaces that join a field with another declaration of the same property.
import { classesNamed, displayName, fieldNamed, isPublic, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { GAP } from '../../../model/patterns';
import type { ClassModel, Field } from '../../../model/source';
import { findClassesNamed } from '../../../project/index/namesakes';
import type { Project } from '../../../project/project';

const AUGMENTS_MODULE = new RegExp(`\\bdeclare\\b${GAP}module\\b`);

export function findMergedInterfaceHazards(field: Field, becomesAccessor: boolean, project: Project): Remark[] {
  const changesModifiers = becomesAccessor || field.modifiers.has('readonly');
  const twin = changesModifiers ? findMergedTwin(field, project) : undefined;
  const detail = twin ?? findJoinedInjection(field, project);
  return detail ? [{ reason: 'field-redeclared', detail }] : [];
}

/** `class Users { readonly repo }` and `interface Users { readonly repo }` must have the same modifiers (TS2687). */
function findMergedTwin(field: Field, { sources, index }: Project): string | undefined {
  const { name, owner } = field;
  if (!isPublic(field)) return undefined;
  const merges = (other: ClassModel): boolean =>
    other.kind === 'interface' && (other.file === owner.file || AUGMENTS_MODULE.test(other.file.text));
  const twin = findClassesNamed(owner.name, sources, index).find((other) => merges(other) && fieldNamed(other, name));
  return twin && `The interface ${displayName(twin)}, which merges with the class, declares the same property.`;
}

/** `interface Both extends Orders, Audited {}` cannot inherit two members of one name that are not public (TS2320). */
function findJoinedInjection({ name, owner }: Field, { hierarchy }: Project): string | undefined {
  const line = hierarchy.listInheritanceLine(owner);
  const merged = classesNamed(owner.file, owner.name).filter(({ kind }) => kind === 'interface');
  const heirs = hierarchy.descendants(owner).filter(({ kind }) => kind === 'interface');
  for (const joint of [...merged, ...heirs]) {
    const others = hierarchy.ancestors(joint).filter((other) => !line.includes(other));
    const twin = others
      .flatMap((other) => fieldNamed(other, name) ?? [])
      .find(({ annotations }) => annotations.length > 0);
    if (twin) return `The interface ${displayName(joint)} joins it with ${memberName(twin)}.`;
  }
  return undefined;
}
