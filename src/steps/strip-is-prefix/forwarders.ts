// Plans the deprecated methods that keep a renamed setter's old name working.
import { groupBy } from '../../model/collections';
import { isJava } from '../../model/declarations';
import type { Operation } from '../../model/operations';
import type { Method } from '../../model/source';
import { findOverriddenMethods } from '../shared/family';
import type { StepContext } from '../shared/step';

/**
 * Adds a forwarder for each signature in the family. An override inherits its parent's forwarder, and needs its own
 * only where it has another return type.
 */
export function planForwarders(family: Method[], target: string, { project, options }: StepContext): Operation[] {
  const inheritsForwarder = (method: Method): boolean => {
    if (options.compat === 'binary' && isJava(method)) return false;
    // A TypeScript class inherits no code from what it only implements.
    const inheritsFrom = (parent: Method): boolean =>
      isJava(method) ||
      method.owner.kind === 'interface' ||
      project.hierarchy.listSelfAndSuperclasses(method.owner).includes(parent.owner);
    return findOverriddenMethods(method, project).some(
      (parent) => parent.returnType?.text === method.returnType?.text && inheritsFrom(parent),
    );
  };
  return [...groupBy(family, (method) => method.owner).values()].flatMap((declared) => {
    const after = declared.reduce((last, method) => (method.start > last.start ? method : last));
    return declared
      .filter((method) => !inheritsForwarder(method))
      .sort((a, b) => a.start - b.start)
      .map((method): Operation => ({
        kind: 'add-forwarder',
        file: method.file,
        method,
        target,
        after: isJava(method) ? method : after,
      }));
  });
}
