// Chooses the setter that receives a field's injection.
import type { Rejected } from '../../../model/body';
import { groupBy, perRecord } from '../../../model/collections';
import { isJava, memberName, membersNamed } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { erasureOf, isPrimitive, typeKey } from '../../../model/java-types';
import { isReservedWord, properSetterNames, propertyOfSetter, setterNameFor, stemOf } from '../../../model/names';
import type { Operation } from '../../../model/operations';
import type { ClassModel, Field, Member, Method, TypeRef } from '../../../model/source';
import type { Naming } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { type ImpliedSetter, lombokSetterOf } from '../../shared/lombok';
import { isPlainSetter, settersOf } from '../../shared/setters';
import { describeDisturbedCode } from './overloads';

/** The setter that receives the injection: one that exists, or one to add. */
export interface Host {
  name: string;
  parameterName: string;
  existing?: Method;
  /** The setter that a new one overloads, or stands in for. */
  beside?: Method;
  /** The setter of Lombok's that a new one replaces. */
  implied?: ImpliedSetter;
  /** What else must change before the setter can take the injection. */
  operations?: Operation[];
  hazards: Remark[];
}

export function nameSetterParameter(field: Field): string {
  if (isJava(field)) return field.name;
  const stem = stemOf(field.name);
  // A guard compares the parameter with `undefined`, so it must not hide that name.
  return isReservedWord(stem) || stem === 'undefined' ? 'value' : stem;
}

function describeParameter({ parameters: [parameter] }: Method): string {
  return parameter?.isRest || !parameter?.type ? 'a list of arguments' : parameter.type.text;
}

export function chooseHost(
  field: Field,
  type: TypeRef | undefined,
  project: Project,
  naming?: Naming,
  rejects?: Rejected,
): Host {
  const setters = settersOf(field);
  const plain = setters.filter((setter) => isPlainSetter(setter, field, project, rejects));
  const takesType = ({ parameters: [parameter] }: Method): boolean =>
    isJava(field) ? typeKey(parameter?.type) === typeKey(type) : !parameter?.isRest;
  // Between two reference types an overload would make `setX(null)` ambiguous.
  const canOverload = ({ parameters: [parameter] }: Method): boolean =>
    isJava(field) && (isPrimitive(parameter?.type) || isPrimitive(type) || isPrimitive(field.type));

  const pool = plain.length > 0 ? plain : setters;
  const existing = pool.find(takesType);
  const beside = existing ? undefined : pool.find(canOverload);
  const chosen = existing ?? beside ?? pool[0];
  const hazards: Remark[] = [];
  if (chosen && plain.length === 0)
    hazards.push({ reason: 'setter-has-logic', detail: `${chosen.name} does more than assign the field.` });
  if (existing && !existing.bodySpan) hazards.push({ reason: 'name-clash', detail: `${existing.name} is abstract.` });
  // `@Autowired` has no place for a bean name, so the parameter must keep the field's name. For `@Resource` it is the
  // setter that must keep it.
  const wanted = naming && !naming.slot && isJava(field) ? naming : undefined;
  if (existing) {
    const renames = wanted?.from === 'parameter' && isPlainSetter(existing, field, project);
    return {
      name: existing.name,
      parameterName: renames ? field.name : (existing.parameters[0]?.name ?? ''),
      existing,
      hazards,
    };
  }
  if (chosen && !beside)
    hazards.push({
      reason: 'setter-type-mismatch',
      detail: `${chosen.name} takes ${describeParameter(chosen)}, not ${type?.text ?? 'the value'}.`,
    });

  const implied = chosen ? undefined : lombokSetterOf(field, project);
  if (implied?.hasExtras)
    hazards.push({ reason: 'setter-has-logic', detail: `Lombok's ${implied.name} has a null check or annotations.` });
  const spelling = properSetterNames(field.name).find(
    (name) => wanted?.from === 'setter' && propertyOfSetter(name) === wanted.name,
  );
  const name = beside?.name ?? implied?.name ?? spelling ?? setterNameFor(field.name);
  return {
    name,
    parameterName: nameSetterParameter(field),
    beside,
    implied,
    hazards: [...hazards, ...findAdditionHazards(field, name, type, project)],
  };
}

/** Why a setter of this name cannot be added to the field's class. */
export function findAdditionHazards(field: Field, name: string, type: TypeRef | undefined, project: Project): Remark[] {
  const harm =
    describeCollision(field, name, type, project) ??
    (isJava(field) ? describeDisturbedCode(field.owner, name, type, project) : undefined);
  return harm ? [{ reason: 'name-clash', detail: `A new ${name} would ${harm}.` }] : [];
}

function describeCollision(
  field: Field,
  name: string,
  type: TypeRef | undefined,
  project: Project,
): string | undefined {
  const collides = (other: Member): boolean => {
    if (!isJava(field)) return true;
    const [parameter, second] = other.kind === 'method' ? other.parameters : [];
    if (!parameter || second) return false;
    return erasureOf(parameter.type) === erasureOf(type) || !(isPrimitive(parameter.type) || isPrimitive(type));
  };
  for (const relative of project.hierarchy.relatives(field.owner)) {
    const member = membersNamed(relative, name).find(collides);
    if (member) return `collide with ${memberName(member)}`;
    const implied = fieldsByLombokSetter(project)(relative)
      .get(name)
      ?.find((other) => other !== field);
    if (implied) return `collide with Lombok's setter of ${memberName(implied)}`;
  }
  return undefined;
}

const fieldsByLombokSetter = perRecord((project: Project) =>
  perRecord((owner: ClassModel) => groupBy(owner.fields, (field) => lombokSetterOf(field, project)?.name)),
);
