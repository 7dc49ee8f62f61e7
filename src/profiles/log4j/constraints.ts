// Decides what becomes of a field's constraints, which see its default today and would see a parameter's raw value.
import type { AnnotationDraft } from '../../model/annotation-draft';
import type { Rejected } from '../../model/body';
import { argumentOf } from '../../model/declarations';
import { isPrimitive, typeKey, unboxType } from '../../model/java-types';
import { capitalize } from '../../model/names';
import type { TypeRef } from '../../model/source';
import type { Point } from '../shared/point';
import { type AnnotationUse, type Delivery, type Injection, moving } from '../shared/profile';
import { CONSTRAINTS, isConstraint, isLog4j } from './annotations';
import { canBeEmpty, isVacuousRequired } from './required';

export interface Constraints {
  kept: AnnotationUse[];
  /** A `@Required` that cannot fail. */
  dropped: AnnotationUse[];
  /** What those that are kept turn away for certain. */
  rejects?: Rejected;
}

export const isRequired = ({ origin }: AnnotationUse): boolean => isLog4j(origin, 'Required');

export function classifyConstraints(injection: Injection): Constraints {
  const { field, project } = injection;
  const all = moving(injection).filter(({ origin }) => isConstraint(origin, project));
  const dropped = all.filter((use) => isRequired(use) && isVacuousRequired(field, project));
  const kept = all.filter((use) => !dropped.includes(use));
  if (kept.some(isRequired) && canBeEmpty(field, project)) return { kept, dropped, rejects: 'empty' };
  return { kept, dropped, rejects: kept.some(({ origin }) => isLog4j(origin, ...CONSTRAINTS)) ? 'null' : undefined };
}

type Settings = NonNullable<AnnotationDraft['settings']>;

/** What `@PluginAttribute` needs to supply the field's default itself. Undefined if it has no way to. */
export function draftDefaultSettings(point: Point | undefined, { field, project }: Injection): Settings | undefined {
  const { type, initializer } = field;
  if (point?.kind !== 'attribute' || !type) return undefined;
  const isText = typeKey(type) === 'String';
  if (!isText && !isPrimitive(unboxType(type))) return undefined;
  const key = `default${capitalize(unboxType(type).text)}`;
  if (point.origin.name === 'PluginAttribute' && (!isText || argumentOf(point.annotation, key))) return [];
  if (!initializer) return isPrimitive(type) ? [] : undefined;
  const { string, text } = project.evaluate(initializer, field);
  const isConstant = isText ? !!string : /^(-?\d[\w.]*|true|false|'.+')$/.test(text);
  return isConstant ? [[key, initializer.text]] : undefined;
}

/** Why a constraint would judge differently on a parameter. */
export function describeConstraintSeeingNull(
  constraint: string,
  hasDefault: boolean,
  isFatal: boolean,
): Delivery['hazards'][number] {
  const fallback = hasDefault ? 'its default' : 'the zero of its type';
  return {
    reason: 'constraint-with-default',
    detail: `@${constraint} sees ${fallback} on the field, but would see null on a parameter.`,
    isFatal,
  };
}

/** What differs once `@PluginAttribute` supplies the default. */
export function describeSuppliedDefault(
  { name }: Point,
  type: TypeRef,
  settings: Settings,
  { rival, hasSubclasses }: { rival?: string; hasSubclasses: boolean },
): Delivery['hazards'][number] {
  const fallback = settings[0]?.[1];
  const differences = [
    isPrimitive(unboxType(type)) && `Malformed text for "${name}" is rejected, where it gave ${fallback ?? 0}.`,
    (fallback ?? rival) &&
      `It shares one default with ${rival ?? `every plugin that has a @PluginAttribute ${type.text} ${name}`}: that of whichever is created first.`,
    hasSubclasses && 'An absent value replaces a default that a subclass sets.',
  ];
  return { reason: 'constraint-with-default', detail: differences.filter(Boolean).join(' ') || undefined };
}
