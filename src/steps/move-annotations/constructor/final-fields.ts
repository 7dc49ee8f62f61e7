// Tells whether an injected field can be final: always given a value, by nobody else, and not read before that.
import { textOf } from '../../../model/comments';
import { argumentOf, isStatic, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { Field } from '../../../model/source';
import type { Injection } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { findFieldsRead, handsOutThis } from '../order/field-reads';
import { describeAssignment } from './assignments';

export function findFinalFieldObstacle(injection: Injection): Remark | undefined {
  const { field, project } = injection;
  const detail =
    describeOptionality(injection) ??
    (field.initializer ? 'It has an initial value.' : undefined) ??
    (field.modifiers.has('volatile') ? 'It is volatile.' : undefined) ??
    describeAssignment(field, project) ??
    describeUseInConstruction(field, project);
  return detail ? { reason: 'constructor-field-not-final', detail } : undefined;
}

function describeOptionality({ field, uses }: Injection): string | undefined {
  const optional = uses.find(
    ({ annotation, origin }) =>
      origin.name === 'Nullable' ||
      (argumentOf(annotation, 'required')?.text ?? 'true') !== 'true' ||
      (argumentOf(annotation, 'optional')?.text ?? 'false') !== 'false',
  );
  return optional && `${textOf(field.file, optional.annotation)} makes it optional.`;
}

function describeUseInConstruction(field: Field, project: Project): string | undefined {
  const { owner, name } = field;
  // An initial value without a call, as in `int twice = size * 2;`, is no method of the model.
  const reader = owner.fields.find((other) => {
    const words = other.initializer?.text.replace(/"(\\.|[^"\\])*"/g, '').split(/[^\p{L}\d_$]+/u) ?? [];
    return !isStatic(other) && (words.includes(name) || other.initializer?.text === 'this');
  });
  if (reader) return `The initial value of ${reader.name} uses it before it is injected.`;

  for (const method of project.effects.listConstructionMethods(owner)) {
    const place = method.kind === 'method' ? memberName(method) : `The construction of ${method.owner.name}`;
    const isRead = project.effects.seesField(method, field) && findFieldsRead(method, owner, project).includes(field);
    if (isRead) return `${place} reads it before it is injected.`;
    if (handsOutThis(method, project)) return `${place} hands out the object before it is injected.`;
  }
  return undefined;
}
