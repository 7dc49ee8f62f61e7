// Adds to a module's dependencies those that reach it through other modules of the same build.
import { collectReachable } from '../../model/collections';
import type { Dependencies, Dependency } from './java-module';

/** What one module's own build files declare. */
export interface OwnDependencies<Module> {
  entries: {
    dependency?: Omit<Dependency, 'isTestOnly'>;
    sibling?: Module;
    isTestOnly: boolean;
    isPassedOn: boolean;
  }[];
  isComplete: boolean;
}

type OwnOf<Module> = (module: Module) => OwnDependencies<Module>;

/** The modules that the main code, or else the tests, depend on, directly or not. */
export function siblingsOf<Module>(start: Module, ownOf: OwnOf<Module>, isTestOnly = false): Module[] {
  const direct = ownOf(start).entries.filter((entry) => entry.isTestOnly === isTestOnly);
  const siblingsIn = (entries: typeof direct): Module[] => entries.flatMap(({ sibling }) => sibling ?? []);
  return collectReachable(siblingsIn(direct), (module) =>
    siblingsIn(ownOf(module).entries.filter(({ isPassedOn }) => isPassedOn)),
  );
}

export function withSiblings<Module>(start: Module, ownOf: OwnOf<Module>): Dependencies {
  const declared = new Map<string, Dependency>();
  let { isComplete } = ownOf(start);
  // Main code first, so that a library which both need is not taken for the tests' alone.
  for (const isTestOnly of [false, true]) {
    const siblings = siblingsOf(start, ownOf, isTestOnly).map(ownOf);
    isComplete &&= siblings.every((sibling) => sibling.isComplete);
    const direct = ownOf(start).entries.filter((entry) => entry.isTestOnly === isTestOnly);
    const passedOn = siblings.flatMap(({ entries }) => entries.filter(({ isPassedOn }) => isPassedOn));
    for (const { dependency } of [...direct, ...passedOn]) {
      const key = `${dependency?.group}:${dependency?.artifact}`;
      if (dependency && !declared.has(key)) declared.set(key, { ...dependency, isTestOnly });
    }
  }
  return { declared: [...declared.values()], isComplete };
}
