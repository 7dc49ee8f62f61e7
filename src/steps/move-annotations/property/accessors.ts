// Chooses the getter and the setter through which a mapped field becomes a property.
import { listBeanGetters, listBeanSetters } from '../../../model/bean-properties';
import { isPublic } from '../../../model/declarations';
import { typeKey } from '../../../model/java-types';
import { capitalize, decapitalize, withoutIs } from '../../../model/names';
import type { Field, Method } from '../../../model/source';
import { lombokGetterOf, lombokSetterOf } from '../../shared/lombok';
import type { StepContext } from '../../shared/step';

export interface Accessor {
  name: string;
  /** Absent for one that is to be written. */
  existing?: Method;
  /** Lombok writes it today. */
  isImplied: boolean;
  visibility: string;
}

export interface Accessors {
  /** False when no getter names a property as the field is named. */
  keepsName: boolean;
  getter: Accessor;
  setter: Accessor;
}

/**
 * The field's getter and setter, existing or new. A new one is as visible as Lombok's was, and otherwise protected,
 * unless the field, a supertype's declaration or `--setter-visibility` makes it public.
 */
export function chooseAccessors(field: Field, { project, options }: StepContext): Accessors {
  // `xAxis` is read by `getxAxis`: `getXAxis` would name the property `XAxis`.
  const stem = [capitalize(field.name), field.name].find((candidate) => decapitalize(candidate) === field.name);
  const verb = field.type?.text === 'boolean' && withoutIs(field.name) === field.name ? 'is' : 'get';
  const usual = options.setterVisibility === 'public' || isPublic(field) ? 'public' : 'protected';
  const accessor = (name: string, existing: Method | undefined, implied?: { visibility: string }): Accessor => {
    // One that a supertype declares must be as visible as that.
    const isDeclared = project.hierarchy.findMethods(field.owner, name).some(isPublic);
    if (!existing)
      return { name, isImplied: !!implied, visibility: implied?.visibility ?? (isDeclared ? 'public' : usual) };
    return { name: existing.name, existing, isImplied: false, visibility: isPublic(existing) ? 'public' : '' };
  };
  const takesType = (method: Method): boolean => typeKey(method.parameters[0]?.type) === typeKey(field.type);
  return {
    keepsName: !!stem,
    getter: accessor(`${verb}${stem}`, listBeanGetters(field.owner, field.name)[0], lombokGetterOf(field, project)),
    setter: accessor(
      `set${stem}`,
      listBeanSetters(field.owner, field.name).find(takesType),
      lombokSetterOf(field, project),
    ),
  };
}

export const isNew = ({ existing, isImplied }: Accessor): boolean => !existing && !isImplied;
