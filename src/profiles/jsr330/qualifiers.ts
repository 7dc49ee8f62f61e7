// Knows the annotations that tell a container which bean is meant.
import { annotationNamed, argumentOf, itemsOf } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { simpleName } from '../../model/names';
import { type Origin, scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';
import { type AnnotationUse, comesFrom } from '../shared/profile';

export const JSR_330 = ['javax.inject', 'jakarta.inject'];
export const SPRING_BEANS = 'org.springframework.beans.factory.annotation';

/** The qualifiers that Quarkus injects without `@Inject`: those of MicroProfile, and Qute's `@Location`. */
export const MICROPROFILE = {
  ConfigProperty: ['org.eclipse.microprofile.config.inject'],
  RestClient: ['org.eclipse.microprofile.rest.client.inject'],
  Channel: ['org.eclipse.microprofile.reactive.messaging', 'io.smallrye.reactive.messaging.annotations'],
  Location: ['io.quarkus.qute'],
};

const QUALIFIERS: Record<string, string[]> = {
  ...MICROPROFILE,
  LoadBalanced: ['org.springframework.cloud.client.loadbalancer'],
  Identifier: ['io.smallrye.common.annotation'],
  Named: [...JSR_330, 'com.google.inject.name'],
  Assisted: ['com.google.inject.assistedinject'],
  Any: ['javax.enterprise.inject', 'jakarta.enterprise.inject'],
  Default: ['javax.enterprise.inject', 'jakarta.enterprise.inject'],
  Qualifier: [SPRING_BEANS],
  Lazy: ['org.springframework.context.annotation'],
};

export const isListedIn = (table: Record<string, string[]>, origin: Origin): boolean =>
  Object.hasOwn(table, origin.name) && comesFrom(origin, ...(table[origin.name] ?? []));

/** What tells a JSR 330 container or Spring which bean is meant, the project's own qualifiers included. */
export function isQualifier(origin: Origin, project: Project): boolean {
  const { declaration } = origin;
  if (!declaration) return isListedIn(QUALIFIERS, origin);
  return declaration.annotations.some((meta) =>
    isListedIn(
      { Qualifier: [...JSR_330, SPRING_BEANS], BindingAnnotation: ['com.google.inject'] },
      project.originOf(meta, scopeOf(declaration)),
    ),
  );
}

/** One of the project's annotations may be declared for fields only. */
export function findTargetHazards(uses: AnnotationUse[]): Remark[] {
  return uses.flatMap(({ origin: { declaration, name } }): Remark[] => {
    const targets = declaration && argumentOf(annotationNamed(declaration, 'Target'), 'value');
    const allowed = itemsOf(targets).map((target) => simpleName(target.reference ?? ''));
    if (!targets || allowed.includes('PARAMETER') || allowed.includes('TYPE_USE')) return [];
    return [{ reason: 'annotation-target', detail: `The @Target of @${name} lacks PARAMETER.` }];
  });
}
