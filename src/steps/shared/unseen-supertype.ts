// Tells whether a Java class may inherit accessors that the project does not show.
import type { ClassModel, TypeRef } from '../../model/source';
import { scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';

/**
 * The interfaces in these packages have hardly any default getters or setters. A concrete class that implements one
 * therefore declares all such methods itself.
 */
const PLATFORM = /^(java|javax|jakarta|org\.springframework)\./;
const WITHOUT_ACCESSORS =
  /^(Serializable|Cloneable|Comparable|Runnable|Callable|(Auto)?Closeable|InitializingBean|DisposableBean|ApplicationListener)$/;

export function findUnseenSupertype(owner: ClassModel, { hierarchy, names }: Project): TypeRef | undefined {
  const [superclass] = hierarchy.listUnseenSupertypes(owner, 'superclasses');
  if (superclass) return superclass;
  for (const holder of hierarchy.relatives(owner)) {
    for (const type of hierarchy.listUnseenDirectSupertypes(holder, 'interfaces')) {
      const { name, modules } = names.originOf(type.name, scopeOf(holder));
      const isPlatform = modules.length === 0 || modules.some((module) => PLATFORM.test(module));
      // An abstract class need not declare the methods of its interfaces.
      const mayHideOne = owner.modifiers.has('abstract') ? !WITHOUT_ACCESSORS.test(name) : !isPlatform;
      if (mayHideOne) return type;
    }
  }
  return undefined;
}
