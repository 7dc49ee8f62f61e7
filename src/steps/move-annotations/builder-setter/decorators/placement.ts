// Chooses the setter of a TypeScript field, and the place on it, for an attribute decorator.
import type { Remark } from '../../../../model/finding';
import { namedType } from '../../../../model/java-types';
import { setterNameFor } from '../../../../model/names';
import type { Operation } from '../../../../model/operations';
import type { Import, Method } from '../../../../model/source';
import type { Delivery, Injection } from '../../../../profiles/shared/profile';
import { isPlainSetter } from '../../../shared/setters';
import { chooseHost, findAdditionHazards, type Host, nameSetterParameter } from '../../setter-method/host';
import { fitNamingToDecorator } from './attribute-name';
import { checkNewReferences } from './new-references';
import { signatureTypesOf } from './recorded-types';
import { findSetAccessor, worksOnAccessor } from './set-accessor';

/** The chosen setter, and the delivery as it was fitted to that setter. */
type Placement = [Delivery, Host];

export function placeDecorators(injection: Injection, delivered: Delivery): Placement {
  const { field, project } = injection;
  const wanted = fitNamingToDecorator(delivered, injection);
  const method = chooseHost(field, field.type, project, wanted.naming);
  const accessor = method.existing ? undefined : findSetAccessor(field);
  const usual: Placement = method.existing ? [wanted, method] : placeOnNewMethod(injection, wanted, method);
  const [delivery, host] = (accessor && placeOnAccessor(injection, delivered, accessor)) ?? usual;
  if (!host.existing) {
    const detail = `The decorator would not work on set ${accessor?.name}.`;
    return [accessor ? addNote(delivery, { reason: 'accessor-misfit', detail }) : delivery, host];
  }

  const { typeImports, unloaded } = checkNewReferences(signatureTypesOf(host.existing), field, project);
  if (!unloaded) return [delivery, { ...host, operations: typeImports.map((entry) => importAsType(injection, entry)) }];
  const name = accessor ? setterNameFor(field.name) : setterNameFor(field.name).replace('set', 'inject');
  const hazards = findAdditionHazards(field, name, field.type, project);
  const detail = `${host.name} names ${unloaded.name}, which may not exist yet when ${field.owner.name} is defined.`;
  return placeOnNewMethod(injection, addNote(wanted, { reason: 'setter-type-not-loaded', detail }), {
    name,
    parameterName: nameSetterParameter(field),
    beside: host.existing,
    hazards,
  });
}

const addNote = (delivery: Delivery, note: Remark): Delivery => ({ ...delivery, notes: [...delivery.notes, note] });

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

/**
 * On a set accessor the decorators keep their names, since a replacement such as `@PluginAttribute` is for parameters.
 */
function placeOnAccessor(injection: Injection, delivery: Delivery, accessor: Method): Placement | undefined {
  const { field, project } = injection;
  // A decorator for methods would find no function in an accessor's descriptor.
  if (delivery.onMethod.length > 0) return undefined;
  const decorators = delivery.onParameter.map(({ source }) => source);
  const works = worksOnAccessor(decorators, accessor, field, project);
  if (works === 'no') return undefined;

  const isLegacy = project.builds.packages.transpilers
    .of(field.file.path)
    .every((found) => found.decorators === 'legacy');
  const onAccessor: Delivery = {
    ...delivery,
    onMethod: decorators.map((source) => ({ source })),
    onParameter: [],
    hazards: delivery.hazards.filter(({ reason }) => !isLegacy || reason !== 'parameter-decorators-off'),
    notes: [
      ...delivery.notes.filter(({ reason }) => reason !== 'decorator-unseen'),
      ...(works === 'unknown' ? [{ reason: 'accessor-must-be-assigned' } as const] : []),
    ],
  };
  const detail = `set ${accessor.name} does more than assign the field.`;
  const hazards: Remark[] = isPlainSetter(accessor, field, project) ? [] : [{ reason: 'setter-has-logic', detail }];
  const parameterName = accessor.parameters[0]?.name ?? '';
  return [
    fitNamingToDecorator(onAccessor, injection),
    { name: accessor.name, parameterName, existing: accessor, hazards },
  ];
}
