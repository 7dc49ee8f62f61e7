// Decides how an attribute keeps its name, by what its decorator accepts and does. The name may be passed as an
// argument, as in `@Attribute('host')`, or the setter may have to carry it.
import type { AnnotationDraft } from '../../../../model/annotation-draft';
import { findDecoratorCode, takesSetterForField } from '../../../../profiles/decorator-code';
import { resolveNamedFunctions } from '../../../../profiles/decorator-places';
import type { Meaning } from '../../../../profiles/shared/definitions';
import type { Delivery, Injection } from '../../../../profiles/shared/profile';

export function fitNamingToDecorator(delivery: Delivery, { field, project }: Injection): Delivery {
  const { naming, onMethod, onParameter } = delivery;
  const draft = [...onMethod, ...onParameter].find(({ source }) => source === naming?.source);
  if (!naming?.slot || !draft) return delivery;
  const { name, slot } = naming;

  const functions = resolveNamedFunctions(draft, field, project, 'type');
  if (functions.length > 0 && functions.every((meaning) => rejectsName(meaning, draft, slot === 'first'))) {
    return { ...delivery, naming: { ...naming, slot: undefined, from: 'setter' } };
  }
  // A decorator for parameters only, such as `(target, key) => register(name ?? key)`, would take `setHost` for the
  // name, so the name is always passed to it.
  const code = findDecoratorCode(draft, field, project);
  if (typeof code !== 'object' || takesSetterForField(code, project) !== 'yes') return delivery;
  const pinned = onParameter.map((other) => (other === draft ? { ...draft, pin: { name, slot } } : other));
  return { ...delivery, onParameter: pinned };
}

/**
 * Whether a name in its parentheses would not compile:
 *
 *     function Attribute(): PropertyDecorator & ParameterDecorator
 *     function Attribute(target: object, key: string, index?: number): void
 */
function rejectsName({ definition }: Meaning, { source }: AnnotationDraft, asString: boolean): boolean {
  if (definition.kind === 'type') return /^(Property|Parameter|Method)Decorator$/.test(definition.name);
  if (definition.kind !== 'function') return false;
  const [first, second] = definition.parameters;
  if (!first) return true;
  if (!source.parentheses) return !!second && !second.isOptional && !second.isRest;
  return asString && /^(\{[^]*\}|\w+Options|boolean|number)$/.test(first.type ?? '');
}
