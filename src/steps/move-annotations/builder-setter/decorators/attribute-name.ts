// Decides how an attribute keeps its name, by what its decorator accepts and does. The name may be passed as an
// argument, as in `@Attribute('host')`, or the setter may have to carry it.
import type { AnnotationDraft } from '../../../../model/annotation-draft';
import { findDecoratorCode, readsArgument, takesSetterForField } from '../../../../profiles/decorator-code';
import { resolveNamedFunctions, takesNoName } from '../../../../profiles/decorator-places';
import type { Delivery, Injection } from '../../../../profiles/shared/profile';

export function fitNamingToDecorator(delivery: Delivery, injection: Injection): Delivery {
  const { field, project } = injection;
  const { naming, onMethod, onParameter } = delivery;
  const draft = [...onMethod, ...onParameter].find(({ source }) => source === naming?.source);
  if (!naming?.slot || !draft) return delivery;
  const { name, slot } = naming;

  const code = findDecoratorCode(draft, field, project);
  if (takesNoName(draft, slot, field, project)) {
    const mayBeUnused = typeof code === 'object' ? !readsArgument(code, 1, project) : isPlaceholder(draft, injection);
    return { ...delivery, naming: { ...naming, slot: undefined, from: 'setter', mayBeUnused } };
  }
  // A decorator for parameters only, such as `(target, key) => register(name ?? key)`, would take `setHost` for the
  // name, so the name is always passed to it.
  if (typeof code !== 'object' || takesSetterForField(code, project) !== 'yes') return delivery;
  const pinned = onParameter.map((other) => (other === draft ? { ...draft, pin: { name, slot } } : other));
  return { ...delivery, onParameter: pinned };
}

/** A `declare function Attribute(): any` beside the class is a placeholder. A declaration file has a runtime behind it. */
function isPlaceholder(draft: AnnotationDraft, { field, project }: Injection): boolean {
  return resolveNamedFunctions(draft, field, project, 'code').every(
    ({ definition, file }) => file === field.file && definition.kind === 'function' && !definition.body,
  );
}
