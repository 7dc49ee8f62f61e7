import { join } from 'node:path';
import { buildsOf } from '../../src/project/builds/builds';
import { scratch, type Tree } from './files';

/** What the build files of a tree say. Paths are from its top. */
export function buildsIn(tree: Tree) {
  const root = scratch(tree);
  const builds = buildsOf(
    root,
    Object.keys(tree).map((name) => join(root, name)),
  );
  const moduleOf = (file: string) => builds.javaModule(join(root, file))!;
  return {
    root,
    builds,
    moduleOf,
    parameterNames: (file: string) => moduleOf(file).parameterNames(join(root, file)),
    writesDebugNames: (file: string) => moduleOf(file).writesDebugNames(join(root, file)),
    kindOf: (file: string) => moduleOf(file).kindOf(join(root, file)),
  };
}
