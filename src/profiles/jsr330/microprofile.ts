// MicroProfile's qualifiers, which Quarkus injects even without `@Inject`.
import type { AnnotationDraft } from '../../model/annotation-draft';
import { argumentOf, qualifiedName } from '../../model/declarations';
import type { Field } from '../../model/source';
import type { Project } from '../../project/project';
import { findUse } from '../shared/find-use';
import type { AnnotationUse, Injection, Naming } from '../shared/profile';
import { JAVA_EE, QUARKUS } from './known-libraries';
import { moduleUses } from './libraries';
import { MICROPROFILE } from './qualifiers';
import { findUseNamed } from './resources';

const PACKAGES = Object.values(MICROPROFILE).flat();

/**
 * The qualifier of a field such as `@ConfigProperty(name = "size") int size`. A final field is left to its constructor.
 */
export function findQualifierWithoutInject(field: Field, project: Project): AnnotationUse | undefined {
  const use = findUse(field, project, Object.keys(MICROPROFILE), PACKAGES);
  if (!use || field.modifiers.has('final')) return undefined;
  return findUse(field, project, ['Inject'], /./) ? undefined : use;
}

/** The `@Inject` that Quarkus implies for a field but not for a method. Undefined where nothing implies it. */
export function draftImpliedInject(injection: Injection): AnnotationDraft | undefined {
  const { field, project } = injection;
  const isMapped = findUse(field.owner, project, ['ConfigProperties'], /./);
  return isMapped || !moduleUses(QUARKUS, field.file, project) ? undefined : draftInject(injection);
}

export function draftInject({ field, main, project }: Injection): AnnotationDraft {
  const module = moduleUses(JAVA_EE, field.file, project) ? 'javax.inject' : 'jakarta.inject';
  const withoutArguments = { ...main.annotation, end: main.annotation.nameSpan.end };
  return { source: withoutArguments, renameTo: { name: 'Inject', module } };
}

/**
 * A `@ConfigProperty` without a name on `Shop.size` reads the key `com.acme.Shop.size`. A parameter has no such
 * default, so that key is written into the annotation.
 */
export function findConfigNaming({ field, uses }: Injection): Naming | undefined {
  const source = findUseNamed(uses, 'ConfigProperty')?.annotation;
  const given = argumentOf(source, 'name');
  if (!source || (given && given.string !== '')) return undefined;
  return { source, name: `${qualifiedName(field.owner)}.${field.name}`, from: 'parameter', slot: { key: 'name' } };
}
