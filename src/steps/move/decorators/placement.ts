// Chooses the setter of a TypeScript field, and the place on it, for an attribute decorator.
import type { Remark } from '../../../model/finding';
import { namedType } from '../../../model/java-types';
import { setterNameFor } from '../../../model/names';
import type { AnnotationDraft, Operation } from '../../../model/operations';
import type { Import, Method } from '../../../model/source';
import { findDecoratorCode, takesSetterForField } from '../../../profiles/decorator-code';
import type { Delivery, Injection } from '../../../profiles/shared/profile';
import { isPlainSetter } from '../../setters';
import { additionHazards, chooseHost, parameterNameFor, type Host } from '../host';
import { checkNewReferences } from './new-references';
import { signatureTypesOf } from './recorded-types';
import { chooseAccessorPlace, findSetAccessor } from './set-accessor';

/** The delivery as the chosen setter can take it. */
type Placement = [Delivery, Host];

export function placeDecorators(injection: Injection, delivered: Delivery): Placement {
  const { field, project } = injection;
  const wanted = withNameForKey(delivered, injection);
  const method = chooseHost(field, field.type, project, wanted.naming);
  const accessor = method.existing ? undefined : findSetAccessor(field);
  const usual: Placement = method.existing ? [wanted, method] : placeOnNewMethod(injection, wanted, method);
  const [delivery, host] = (accessor && placeOnAccessor(injection, wanted, accessor)) ?? usual;
  if (!host.existing) {
    const detail = `The decorator would not work on the parameter of set ${accessor?.name}.`;
    return [accessor ? withNote(delivery, { reason: 'accessor-not-callable', detail }) : delivery, host];
  }

  const { typeImports, unloaded } = checkNewReferences(signatureTypesOf(host.existing), field, project);
  if (!unloaded) return [delivery, { ...host, operations: typeImports.map((entry) => importAsType(injection, entry)) }];
  const name = accessor ? setterNameFor(field.name) : setterNameFor(field.name).replace('set', 'inject');
  const hazards = additionHazards(field, name, field.type, project);
  const detail = `${host.name} names ${unloaded.name}, which may not exist yet when ${field.owner.name} is defined.`;
  return placeOnNewMethod(injection, withNote(wanted, { reason: 'setter-type-not-loaded', detail }), {
    name,
    parameterName: parameterNameFor(field),
    beside: host.existing,
    hazards,
  });
}

/** A decorator for parameters alone, as in `(target, key) => register(name ?? key)`, must be told the field's name. */
function withNameForKey(delivery: Delivery, { field, project }: Injection): Delivery {
  const { source, name = '', slot } = delivery.naming ?? {};
  const pinned = (draft: AnnotationDraft): AnnotationDraft => {
    const code = slot && draft.source === source ? findDecoratorCode(draft, field, project) : undefined;
    return slot && typeof code === 'object' && takesSetterForField(code) === 'yes'
      ? { ...draft, pin: { name, slot } }
      : draft;
  };
  return { ...delivery, onParameter: delivery.onParameter.map(pinned) };
}

const withNote = (delivery: Delivery, note: Remark): Delivery => ({ ...delivery, notes: [...delivery.notes, note] });

const importAsType = ({ field }: Injection, entry: Import): Operation => ({
  kind: 'import-as-type',
  file: field.file,
  entry,
});

/** A type that the field only infers, as from `new Pool<Job>()`, is recorded for the first time on its setter. */
function placeOnNewMethod(injection: Injection, delivery: Delivery, host: Host): Placement {
  const { field, project } = injection;
  const { typeImports, unloaded } = checkNewReferences(field.type?.text ? [field.type] : [], field, project);
  if (unloaded) return [{ ...delivery, parameterType: namedType(`typeof this.${field.name}`) }, host];
  return [delivery, { ...host, operations: typeImports.map((entry) => importAsType(injection, entry)) }];
}

function placeOnAccessor(injection: Injection, delivery: Delivery, accessor: Method): Placement | undefined {
  const { field, project } = injection;
  const { onMethod, onParameter } = delivery;
  // A decorator for methods would find no function in an accessor's descriptor.
  const place = onMethod.length === 0 ? chooseAccessorPlace(accessor, onParameter, injection) : undefined;
  if (!place) return undefined;

  const hasLogic: Remark = {
    reason: 'setter-has-logic',
    detail: `set ${accessor.name} does more than assign the field.`,
  };
  const host: Host = {
    name: accessor.name,
    parameterName: accessor.parameters[0]?.name ?? '',
    existing: accessor,
    hazards: isPlainSetter(accessor, field, project) ? [] : [hasLogic],
  };
  if (place === 'parameter') return [delivery, host];
  if (place === 'parameter-unseen') return [withNote(delivery, { reason: 'accessor-must-be-assigned' }), host];
  return [{ ...delivery, onMethod: onParameter.map(({ source }) => ({ source })), onParameter: [] }, host];
}
