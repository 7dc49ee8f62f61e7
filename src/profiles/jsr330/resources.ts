// The annotations of Jakarta EE that inject a resource, and take a JavaBeans setter in place of a field.
import { argumentOf } from '../../model/declarations';
import type { AnnotationUse, Naming } from '../shared/profile';

const inBothNamespaces = (name: string): string[] => [`javax.${name}`, `jakarta.${name}`];

/** Spring serves these too. */
export const RESOURCES = {
  Resource: inBothNamespaces('annotation'),
  EJB: inBothNamespaces('ejb'),
  PersistenceContext: inBothNamespaces('persistence'),
  PersistenceUnit: inBothNamespaces('persistence'),
};

export const JAX_RS_CONTEXT = { Context: inBothNamespaces('ws.rs.core') };

export const findUseNamed = (uses: AnnotationUse[], ...names: string[]): AnnotationUse | undefined =>
  uses.find(({ origin, role }) => role && names.includes(origin.name));

/**
 * A `@Resource` without a name takes it from the field or the setter. Writing `name = "store"` into the annotation
 * would turn off Spring's fallback to the type, so the setter itself must be named after the field.
 */
export function findNamingBySetter(use: AnnotationUse | undefined, name: string): Naming | undefined {
  const source = use?.annotation;
  const isNamed = ['name', 'beanName'].some((key) => argumentOf(source, key));
  return source && !isNamed ? { source, name, from: 'setter' } : undefined;
}
