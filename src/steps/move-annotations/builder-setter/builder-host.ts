// Gives a builder's injection a method of its own, `injectX`, where its `setX` cannot take it without harm.
import type { Answer } from '../../../model/answer';
import { isJava } from '../../../model/declarations';
import { isPrimitive } from '../../../model/java-types';
import { setterNameFor } from '../../../model/names';
import type { Options } from '../../../options/options';
import type { Delivery, Injection, SetterForm } from '../../../profiles/shared/profile';
import { chooseHost, findAdditionHazards, type Host } from '../setter-method/host';
import { mayBePassedNull } from './null-arguments';

export function chooseBuilderHost(injection: Injection, delivery: Delivery, form: SetterForm, options: Options): Host {
  const { field, project } = injection;
  const type = delivery.parameterType ?? field.type;
  const usual = chooseUsualHost(injection, delivery);
  if (!isJava(field) || !doesHarm(usual, delivery, injection, form, options)) return usual;

  const name = setterNameFor(field.name).replace('set', 'inject');
  const others = usual.hazards.filter(({ reason }) => reason !== 'name-clash');
  const hazards = [...others, ...findAdditionHazards(field, name, type, project)];
  return { name, parameterName: field.name, beside: usual.existing ?? usual.beside, hazards };
}

/** An existing setter of the other type spares the class an overload. */
function chooseUsualHost({ field, project }: Injection, delivery: Delivery): Host {
  const { parameterType = field.type, otherParameterType, naming, rejects } = delivery;
  const exact = chooseHost(field, parameterType, project, naming, rejects);
  if (exact.existing || !otherParameterType) return exact;
  const other = chooseHost(field, otherParameterType, project, naming, rejects);
  return other.existing ? other : exact;
}

function doesHarm(host: Host, delivery: Delivery, injection: Injection, form: SetterForm, options: Options): boolean {
  const { existing, beside, implied, name, hazards } = host;
  const { field, project } = injection;
  if (existing) {
    const assignment = existing.body()?.assignment;
    const gainsGuard = !!delivery.guard && !!assignment && !assignment.guard;
    // Callers in other projects cannot be seen, so any of them may pass null.
    return gainsGuard && (options.compat === 'binary' || mayBePassedNull(existing, project));
  }
  // Lombok writes no setter beside an overload.
  if (implied) return isPrimitive(field.type) && !isPrimitive(delivery.parameterType ?? field.type);
  if (hazards.some(({ reason }) => reason === 'name-clash')) return true;
  const inherited = inheritsFromOutside(name, injection, form);
  return inherited === 'yes' || (inherited === 'unknown' && !beside);
}

function inheritsFromOutside(name: string, injection: Injection, form: SetterForm): Answer {
  const { field, project } = injection;
  if (project.hierarchy.listUnseenSupertypes(field.owner, 'superclasses').length === 0) return 'no';
  return form.inheritsMethod?.(name, injection) ?? 'unknown';
}
