// Finds getters and setters by the JavaBeans rules.
import { groupBy, perRecord } from './collections';
import { isStatic } from './declarations';
import { decapitalize } from './names';
import type { ClassModel, Method } from './source';

/** The JavaBeans property that a method reads, if it is a getter. */
export function propertyOfGetter(method: Method): string | undefined {
  const [, prefix, rest] = /^(get|is)(.+)$/.exec(method.name) ?? [];
  const type = method.returnType?.text;
  if (!rest || isStatic(method) || method.parameters.length > 0 || !type || type === 'void') return undefined;
  return prefix === 'get' || /^[bB]oolean$/.test(type) ? decapitalize(rest) : undefined;
}

function propertyOfBeanSetter(method: Method): string | undefined {
  const isSetter = /^set./.test(method.name) && !isStatic(method) && method.parameters.length === 1;
  return isSetter ? decapitalize(method.name.slice(3)) : undefined;
}

const settersByProperty = perRecord((owner: ClassModel) => groupBy(owner.methods, propertyOfBeanSetter));
const gettersByProperty = perRecord((owner: ClassModel) => groupBy(owner.methods, propertyOfGetter));

export const listBeanSetters = (owner: ClassModel, property: string): Method[] =>
  settersByProperty(owner).get(property) ?? [];
export const listBeanGetters = (owner: ClassModel, property: string): Method[] =>
  gettersByProperty(owner).get(property) ?? [];
