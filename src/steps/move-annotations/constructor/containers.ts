// Tells whether a class's container is one that is known to call a constructor with arguments.
import type { ClassModel } from '../../../model/source';
import { containerOf } from '../../../profiles/jsr330/containers';
import { CALLING_METHODS, CDI } from '../../../profiles/jsr330/known-libraries';
import { moduleUses } from '../../../profiles/jsr330/libraries';
import type { Project } from '../../../project/project';

/** `jsr330` is Guice, or a container that the project does not show. */
export type ConstructingContainer = 'spring' | 'jsr330';

/** Jersey serves only the classes with its annotations, which get setters for those. */
const OTHER_CONTAINERS = CALLING_METHODS.filter(({ title }) => title !== 'Guice' && title !== 'Jersey');

export function findConstructingContainer(
  owner: ClassModel,
  project: Project,
): { container: ConstructingContainer } | { doubt: string } {
  const served = containerOf(owner, project);
  if (served.kind === 'may-serve-fields-only') return { doubt: served.sign };
  if (served.kind === 'spring') return { container: 'spring' };
  const other = OTHER_CONTAINERS.find((library) => moduleUses(library, owner.file, project));
  if (!other) return { container: 'jsr330' };
  const need =
    other === CDI ? 'whose proxies need a constructor without arguments' : 'for which only setters are written';
  return { doubt: `The module uses ${other.title}, ${need}.` };
}
