// Chooses the form in which a setter gets from Log4j 3 what its field did.
import type { AnnotationDraft } from '../../model/annotation-draft';
import { argumentOf } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { boxType, isPrimitive, namedType, unboxType } from '../../model/java-types';
import { isCapitalized, simpleName } from '../../model/names';
import type { TypeRef } from '../../model/source';
import type { Options } from '../../options/options';
import type { Project } from '../../project/project';
import { findTargetHazards } from '../jsr330/qualifiers';
import type { Point } from '../shared/point';
import { comesFrom, type Delivery, draftOf, type Injection, moving } from '../shared/profile';
import { LEGACY, PLUGINS } from './annotations';
import { findRivalForBinding, listNamesGainingDefaults, traitsOf } from './binding-cache';
import {
  classifyConstraints,
  type Constraints,
  describeConstraintSeeingNull,
  describeSuppliedDefault,
  draftDefaultSettings,
} from './constraints';
import { checkConsumptionOrder } from './consumption';
import { toolNotes } from './docgen';
import { expectsOutsideSubclasses } from './extension';
import { namingOf } from './naming';
import { pointOf } from './points';

/** What decides a field's form. */
interface Facts {
  injection: Injection;
  type: TypeRef;
  point?: Point;
  constraints: Constraints;
  hasDefault: boolean;
  hasOutsideSubclasses: boolean;
  calledTwice: boolean;
  /** The runtime has been changed not to call a setter with null. */
  skipsNull: boolean;
}

/** The parameter. With `settings`, it is a `@PluginAttribute` that has them as further elements. */
type Shape = Pick<Delivery, 'parameterType' | 'otherParameterType' | 'guard' | 'hazards' | 'notes'> &
  Pick<AnnotationDraft, 'settings'>;

/**
 * Log4j assigns a field only if the value is not null, but always calls a setter. This chooses the parameter's type,
 * annotation and guard so that the setter has the same effect.
 */
export function deliver(injection: Injection, calledTwice: boolean, options: Options): Delivery {
  const { field, project } = injection;
  const point = pointOf(field, field, project);
  const constraints = classifyConstraints(injection);
  const facts: Facts = {
    injection,
    type: field.type ?? namedType('Object'),
    point,
    constraints,
    hasDefault: project.effects.hasDefault(field),
    hasOutsideSubclasses: expectsOutsideSubclasses(field.owner, project, options.compat),
    calledTwice,
    skipsNull: options.whenAbsent === 'skips',
  };
  const { settings, hazards, notes, ...parameter } = chooseParameterShape(facts, options);
  const order = point && checkConsumptionOrder(point, field, project);
  const naming = namingOf(injection);
  const isArrayOfElements = point?.kind === 'element' && facts.type.dimensions > 0;

  const moved = moving(injection).filter((use) => !constraints.dropped.includes(use));
  const toMethod = moved.filter(({ origin }) => origin.name === 'Inject');
  const toParameter = moved.filter((use) => !toMethod.includes(use));
  const renameTo = { name: 'PluginAttribute', module: point?.origin.modules.length ? PLUGINS : undefined };
  // log4j-docgen makes `uRL` of `setURL`.
  const pin =
    naming?.from === 'both' && isCapitalized(field.name) ? { pin: { name: field.name, slot: 'first' as const } } : {};
  return {
    ...parameter,
    onMethod: toMethod.map(draftOf),
    onParameter: toParameter.map((use) =>
      use.annotation === point?.annotation
        ? { source: use.annotation, ...pin, ...(settings && { renameTo, settings }) }
        : draftOf(use),
    ),
    dropped: constraints.dropped.map(({ annotation }) => annotation),
    rejects: constraints.rejects ?? (facts.skipsNull || isArrayOfElements ? 'null' : undefined),
    naming,
    hazards: [
      ...hazards,
      ...findBridgeHazards(facts),
      ...findUnknownConstraints(injection),
      ...findTargetHazards(toParameter),
      ...(order?.hazards ?? []),
    ],
    notes: [
      ...notes,
      ...constraints.dropped.map((): Remark => ({ reason: 'required-dropped' })),
      ...(order?.notes ?? []),
      ...toolNotes(injection, moved, parameter.parameterType),
      ...(facts.skipsNull ? [{ reason: 'runtime-must-skip' } as const] : []),
    ],
    requires: order?.requires,
  };
}

function chooseParameterShape(facts: Facts, options: Options): Shape {
  const { type, point, constraints, hasDefault, hasOutsideSubclasses, calledTwice, injection } = facts;
  const [constraint] = constraints.kept;
  // No guard helps where a constraint rejects null before the setter is called.
  const protectsDefault = hasDefault || calledTwice || (hasOutsideSubclasses && !constraints.rejects);
  const isShort = !!point && !protectsDefault && fitsShortForm(point, type, injection.project, options);
  const mayBeNull = !point || mayDeliverNull(point, type, isShort);
  const shape: Shape = { parameterType: type, settings: isShort ? [] : undefined, hazards: [], notes: [] };
  if (!mayBeNull) return shape;

  const isBoxed = !!point && isPrimitive(type);
  if (constraint && (hasDefault || isBoxed)) return chooseConstrainedShape(facts, constraint.annotation.name, options);
  if (constraint && hasOutsideSubclasses) shape.notes.push({ reason: 'constraint-before-default' });
  if (facts.skipsNull) return { ...shape, otherParameterType: findOtherParameterType(facts) };
  if (!isBoxed) return { ...shape, guard: protectsDefault && !isPrimitive(type) ? 'null' : undefined };

  const { project } = injection;
  const rival =
    point.kind === 'attribute' &&
    (findRivalForBinding(point, project, boxType(type)) ?? findRivalForBinding(point, project, type));
  if (rival) {
    const detail = `${rival} declares the attribute "${point.name}" with another default, alias or flag.`;
    shape.hazards.push({ reason: 'shared-binding', detail });
  }
  return { ...shape, parameterType: boxType(type), guard: 'null' };
}

/** Log4j converts text to `int` and to `Integer` alike, but keeps a binding for each, which other plugins may share. */
function findOtherParameterType({ point, type, injection: { project } }: Facts): TypeRef | undefined {
  if (point?.kind !== 'attribute' || !isPrimitive(unboxType(type))) return undefined;
  const other = isPrimitive(type) ? boxType(type) : unboxType(type);
  return (findRivalForBinding(point, project, other) ?? findRivalForBinding(point, project, type)) ? undefined : other;
}

/** The constraint can only go on checking if the annotation supplies the default, which is not exactly the same. */
function chooseConstrainedShape(facts: Facts, constraint: string, { bestEffort }: Options): Shape {
  const { injection, type, point, hasDefault, hasOutsideSubclasses } = facts;
  const { field, project } = injection;
  const settings = hasDefault && !field.initializer ? undefined : draftDefaultSettings(point, injection);
  if (!bestEffort || !point || !settings)
    return {
      parameterType: type,
      hazards: [describeConstraintSeeingNull(constraint, hasDefault, !settings)],
      notes: [],
    };
  const hazard = describeSuppliedDefault(point, type, settings, {
    rival: findRivalForBinding(point, project, type, 'PluginAttribute'),
    hasSubclasses: hasOutsideSubclasses || project.hierarchy.subclasses(field.owner).length > 0,
  });
  return { parameterType: type, settings, hazards: [hazard], notes: [] };
}

function findBridgeHazards({ calledTwice, point, type, constraints }: Facts): Remark[] {
  const differs = calledTwice && point && (constraints.kept.length > 0 || !secondCallGetsNull(point, type));
  return differs ? [{ reason: 'bridge-method' }] : [];
}

/** An annotation from a library may be a constraint, and would not be checked on a field that is not injected. */
function findUnknownConstraints({ uses }: Injection): Delivery['hazards'] {
  return uses
    .filter(({ role, origin }) => !role && !origin.declaration)
    .map(({ annotation }) => ({
      reason: 'unknown-companion',
      detail: `Nothing says whether @${annotation.name} is a qualifier or a constraint, which must move too.`,
      isFatal: true,
    }));
}

/** For these, `@PluginAttribute` gives a value of its own when the attribute is absent. */
const hasBuiltInDefault = (type: TypeRef): boolean => isPrimitive(unboxType(type)) || type.text === 'Class';

/** Whether `@PluginAttribute` gives exactly what `@PluginBuilderAttribute` leaves in a field without a default. */
function fitsShortForm(point: Point, type: TypeRef, project: Project, { bestEffort }: Options): boolean {
  if (point.origin.name !== 'PluginBuilderAttribute' || comesFrom(point.origin, LEGACY)) return false;
  if (type.text !== 'boolean' && (hasBuiltInDefault(type) || simpleName(type.name) === 'Class')) return false;
  if (bestEffort && listNamesGainingDefaults(project).has(point.name.toLowerCase())) return false;
  return (
    !traitsOf(point) &&
    !findRivalForBinding(point, project, type, 'PluginAttribute') &&
    !findRivalForBinding(point, project, type)
  );
}

function mayDeliverNull(point: Point, type: TypeRef, isShort: boolean): boolean {
  if (point.kind === 'element') return type.dimensions === 0;
  // Any text converts to a boolean; every other conversion gives null for malformed text.
  return !(unboxType(type).text === 'boolean' && (isShort || point.origin.name === 'PluginAttribute'));
}

/** The first call consumed the attribute. A second element, an empty array or a default would replace it. */
function secondCallGetsNull(point: Point, type: TypeRef): boolean {
  if (point.kind === 'element') return false;
  return (
    point.origin.name !== 'PluginAttribute' ||
    !(hasBuiltInDefault(type) || argumentOf(point.annotation, 'defaultString'))
  );
}
