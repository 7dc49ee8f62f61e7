// Tells whether javac writes a bridge method for a setter. It copies the parameter's annotations to the bridge, so a
// framework may call the setter twice. `Builder` gets a bridge for `setName` here:
//
//     class Base { public Base setName(String name) { ... } }
//     public class Builder extends Base {}
import { isPublic, qualifiedName } from '../../../model/declarations';
import { erasureOf } from '../../../model/java-types';
import type { Method } from '../../../model/source';
import type { Injection, SetterForm } from '../../../profiles/shared/profile';
import type { Project } from '../../../project/project';
import { familyOf, findUnseenDeclaration } from '../../shared/family';
import type { Host } from '../setter-method/host';

export function hasBridge({ existing, implied }: Host, injection: Injection, form: SetterForm): boolean {
  const { project } = injection;
  const { owner } = injection.field;
  const isVisible = existing ? isPublic(existing) : (implied?.visibility ?? 'public') === 'public';
  const isHiddenClass = !owner.modifiers.has('public') && owner.outer?.kind !== 'interface';
  const subclasses = project.hierarchy.subclasses(owner);
  if (isVisible && isHiddenClass && subclasses.some(({ modifiers }) => modifiers.has('public'))) return true;
  if (!existing) return false;

  // A subclass that implements an interface with the inherited setter gets the bridge.
  const declarations = familyOf(existing, project, 'overrides').filter(
    (other) => other !== existing && !subclasses.includes(other.owner),
  );
  return (
    declarations.some((other) => descriptorOf(other, project) !== descriptorOf(existing, project)) ||
    (findUnseenDeclaration(existing, project)?.certain ?? false) ||
    form.inheritsMethod?.(existing.name, injection) === 'yes'
  );
}

/** The return type and the parameter's, erased. */
function descriptorOf(method: Method, project: Project): string {
  const variables = [...method.typeParameters, ...method.owner.typeParameters];
  return [method.returnType, method.parameters[0]?.type]
    .map((type) => {
      const variable = variables.find(({ name }) => name === type?.name);
      const erased = variable ? variable.bound : type;
      const resolved = erased && project.names.resolveClass(erased.name, method);
      return resolved ? qualifiedName(resolved) : erasureOf(erased);
    })
    .join();
}
