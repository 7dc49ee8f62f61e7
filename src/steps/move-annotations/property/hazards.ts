// Finds the accessors, written or Lombok's, through which a mapped field would not be stored as it is.
import { listBeanGetters, listBeanSetters } from '../../../model/bean-properties';
import { fieldNamed, isStatic, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { typeKey } from '../../../model/java-types';
import { capitalize, decapitalize, withoutIs } from '../../../model/names';
import type { ClassModel, Field, Method } from '../../../model/source';
import type { PropertyForm } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { findOverridingMethods } from '../../shared/family';
import { findLombokAnnotation, hasUnusualAccessors, lombokSetterOf } from '../../shared/lombok';
import { isPlainSetter } from '../../shared/setters';
import { isSuppressed } from '../../shared/suppression';
import { findUnseenSupertype } from '../../shared/unseen-supertype';
import { describeDisturbedCode } from '../setter-method/overloads';
import { type Accessor, isNew } from './accessors';

export function findAccessorHazards(
  field: Field,
  getter: Method | undefined,
  setter: Method | undefined,
  form: PropertyForm,
  project: Project,
): Remark[] {
  const hazards: Remark[] = [];
  if (getter && (getter.body()?.returnsField !== field.name || typeKey(getter.returnType) !== typeKey(field.type))) {
    hazards.push({ reason: 'getter-has-logic', detail: `${getter.name} does more than return the field.` });
  }
  if (setter && (!isPlainSetter(setter, field, project) || setter.body()?.assignment?.guard)) {
    hazards.push({ reason: 'setter-has-logic', detail: `${setter.name} does more than assign the field.` });
  } else if (setter && setter.returnType?.text !== 'void')
    hazards.push({ reason: 'java-bean', detail: `${setter.name} is not void.` });
  if (!setter && isSuppressed('missing-setter', field)) hazards.push({ reason: 'suppressed' });

  const own = [getter ?? [], setter ?? []].flat();
  const [override] = own.flatMap((method) => findOverridingMethods(method, project));
  if (override) hazards.push({ reason: 'setter-overridden', detail: `${memberName(override)} overrides an accessor.` });
  const annotated = own.find((method) =>
    method.annotations.some((annotation) => form.ownsAnnotation(project.originOf(annotation, method))),
  );
  if (annotated)
    hazards.push({
      reason: 'setter-already-injected',
      detail: `${annotated.name} has mapping annotations of its own.`,
    });

  const rival = project.hierarchy
    .listInheritanceLine(field.owner)
    .flatMap((owner) => [
      ...listBeanGetters(owner, field.name),
      ...listBeanSetters(owner, field.name),
      ...(owner === field.owner ? [] : [fieldNamed(owner, field.name) ?? []].flat()),
    ])
    .find((member) => !own.includes(member as Method) && (member.kind === 'field' || member.bodySpan));
  if (rival && !override)
    hazards.push({
      reason: 'name-clash',
      detail: `${memberName(rival)} belongs to the same property, and needs another name.`,
    });
  return hazards;
}

/** A new accessor may override one of a supertype that is not seen. A property's accessors cannot take other names. */
export function findInheritedNameHazards(owner: ClassModel, accessors: Accessor[], project: Project): Remark[] {
  const added = accessors.find(isNew);
  const unseen = added && findUnseenSupertype(owner, project);
  if (!added || !unseen) return [];
  const detail = `The property needs a new ${added.name}, which ${unseen.text} may have: it is not in the project.`;
  return [{ reason: 'setter-name-unsafe', detail }];
}

export function findOverloadHazards(field: Field, setter: Accessor, project: Project): Remark[] {
  const harm = isNew(setter) ? describeDisturbedCode(field.owner, setter.name, field.type, project) : undefined;
  return harm ? [{ reason: 'name-clash', detail: `A new ${setter.name} would ${harm}.` }] : [];
}

/**
 * Lombok leaves out an accessor if the class has one of that name, so writing `getName` replaces Lombok's. This finds a
 * field for which Lombok would still write accessors, which then cannot be annotated.
 */
export function findLombokHazards(owner: ClassModel, mapped: Field[], project: Project): Remark[] {
  const isMapped = new Set(mapped);
  const isUnusual = (field: Field): boolean => {
    const holders = [field, owner];
    if (
      isStatic(field) ||
      !holders.some((holder) =>
        ['Getter', 'Setter', 'Data'].some((name) => findLombokAnnotation(holder, name, project)),
      )
    )
      return false;
    if (hasUnusualAccessors(field, project)) return true;
    if (!isMapped.has(field)) return listBeanGetters(owner, field.name).length === 0;
    return (
      (field.type?.text === 'boolean' && withoutIs(field.name) !== field.name) ||
      decapitalize(capitalize(field.name)) !== field.name ||
      !!lombokSetterOf(field, project)?.hasExtras
    );
  };
  const field = owner.fields.find(isUnusual);
  if (!field) return [];
  const detail = `Lombok writes accessors for ${memberName(field)} that cannot be annotated or replaced.`;
  return [{ reason: 'access-type-blocked', detail }];
}
