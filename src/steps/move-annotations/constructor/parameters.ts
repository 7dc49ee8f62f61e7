// Plans the parameter that gets a field's value, with the annotations and the name that choose the same bean.
import type { ConstructorParameter } from '../../../model/constructor-change';
import type { Remark } from '../../../model/finding';
import { findPointReaderHazards } from '../../../profiles/jsr330/injection-point-readers';
import { findEmptyNamedHazards } from '../../../profiles/jsr330/jsr330';
import { findTargetHazards } from '../../../profiles/jsr330/qualifiers';
import { isReloaded } from '../../../profiles/libraries/apollo';
import { type AnnotationUse, draftOf, type Injection, moving } from '../../../profiles/shared/profile';
import { reasonOf } from '../../../reasons';
import type { StepContext } from '../../shared/step';
import { findBeanDelivery } from '../bean-setter/bean-host';
import { findCommonHazards } from '../move';
import { keepName, type KeptName } from '../naming';

/** These say only that the field is injected, which a constructor's parameter need not be told. */
const isMarker = ({ role, origin }: AnnotationUse): boolean =>
  role === 'injects' && ['Autowired', 'Inject'].includes(origin.name);

export const listParameterUses = (injection: Injection): AnnotationUse[] =>
  moving(injection).filter((use) => !isMarker(use));

export const planParameter = (injection: Injection): ConstructorParameter => ({
  field: injection.field,
  drafts: listParameterUses(injection).map(draftOf),
});

export function keepParameterName(injection: Injection, context: StepContext): KeptName {
  const { field } = injection;
  const host = { name: field.owner.name, parameterName: field.name, hazards: [] };
  return keepName(findBeanDelivery(injection, context).naming, field, host, context);
}

export function findAnnotationObstacle(injection: Injection, context: StepContext): Remark | undefined {
  const detail = describeAnnotationObstacle(injection, context);
  return detail ? { reason: 'constructor-annotation', detail } : undefined;
}

function describeAnnotationObstacle(injection: Injection, context: StepContext): string | undefined {
  const uses = listParameterUses(injection);
  const resource = uses.find(({ role, origin }) => role === 'injects' && origin.name !== 'Value');
  if (resource) return `@${resource.annotation.name} cannot stand on a constructor's parameter.`;
  if (injection.main.role !== 'injects') return `@${injection.main.annotation.name} injects only a field by itself.`;
  if (uses.some(({ origin }) => origin.name === 'Assisted')) return 'A factory passes the value for @Assisted.';
  if (isReloaded(injection)) return 'Apollo assigns it again when the configuration changes.';
  const hazard =
    [
      ...findCommonHazards(injection),
      ...findTargetHazards(uses),
      ...findEmptyNamedHazards(uses),
      ...findPointReaderHazards(injection),
    ][0] ?? keepParameterName(injection, context).hazard;
  return hazard && (hazard.detail ?? reasonOf(hazard.reason).summary);
}
