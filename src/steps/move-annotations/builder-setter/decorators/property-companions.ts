// Finds the other decorators of a TypeScript field that only work on the property itself.
import { isJava } from '../../../../model/declarations';
import type { Remark } from '../../../../model/finding';
import { definesProperty, findDecoratorCode } from '../../../../profiles/decorator-code';
import { describesProperties } from '../../../../profiles/decorator-places';
import type { AnnotationUse, Injection } from '../../../../profiles/shared/profile';
import type { Move } from '../../move';

/** Adds their hazards ahead of the others, because the advice for an unknown decorator would break such a decorator. */
export function addPropertyCompanionHazards(move: Move, injection: Injection): Move {
  if (isJava(injection.field) || move.operations.length === 0) return move;
  const keepsField = move.operations.every(({ kind }) => kind !== 'to-accessors');
  const hazards = injection.uses.flatMap((use) => judgeCompanion(use, keepsField, injection) ?? []);
  return { ...move, hazards: [...hazards, ...move.hazards] };
}

function judgeCompanion(
  { annotation, origin, role }: AnnotationUse,
  keepsField: boolean,
  { field, profile, project }: Injection,
): Remark | undefined {
  if (profile.roleOf(origin, project) || (keepsField && role === 'stays')) return undefined;
  const code = findDecoratorCode({ source: annotation }, field, project);
  const defines = typeof code === 'object' && definesProperty(code, project);
  // A decorator that only describes the property works on a getter and a setter too, since they keep its name.
  if (!defines && !(keepsField && describesProperties(origin))) return undefined;
  const what = `@${annotation.name} ${defines ? 'defines' : 'describes'} the property`;
  const detail = keepsField
    ? `${what}. With --stay ${origin.name} it stays on the field, and the injection moves.`
    : `${what}, and an accessor of the same name would replace it.`;
  return { reason: 'property-companion', detail };
}
