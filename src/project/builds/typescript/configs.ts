// Finds the tsconfig.json that compiles a file.
import { basename, dirname, join } from 'node:path';
import { collectReachable, groupBy, memoize, once } from '../../../model/collections';
import { isWithin } from '../../files/paths';
import type { BuildFiles } from '../build-files';
import { readConfig, type TypeScriptConfig } from './config-file';
import type { Packages } from './packages';

/** Such as tsconfig.build.json, which a script names. */
const VARIANT = /^tsconfig[.-].+\.json$/;

export class TypeScriptConfigs {
  constructor(
    private readonly files: BuildFiles,
    private readonly packages: Packages,
  ) {}

  /** The nearest that includes it. Failing that the nearest, since imports and test runners reach further. */
  readonly of = memoize((file: string): TypeScriptConfig | undefined => {
    let nearest: TypeScriptConfig | undefined;
    for (const folder of this.files.foldersFrom(dirname(file))) {
      const configs = this.inFolder(folder);
      const near = configs.filter(({ path }) => dirname(path) === folder);
      // One that lists only its entry points compiles whatever they import.
      const found = configs.find((config) => config.includes(file)) ?? near.find(({ inputs }) => inputs.files?.length);
      if (found) return found;
      nearest ??= near[0];
    }
    return nearest;
  });

  /** In the order in which they have a say: a config comes after those in its folder that it refers to. */
  readonly inFolder = memoize((folder: string): TypeScriptConfig[] => {
    const main = ['tsconfig.json', 'jsconfig.json'].flatMap((name) => this.at(join(folder, name)) ?? []);
    const reached = collectReachable(main, ({ references }) =>
      references.flatMap((path) => (isWithin(folder, path) ? (this.at(path) ?? []) : [])),
    );
    // One in a subfolder is met on the way up from its own files, so here it matters only if it reaches out.
    const referred = reached
      .slice(main.length)
      .filter(
        ({ path, inputs }) =>
          dirname(path) === folder ||
          [...(inputs.files ?? []), ...(inputs.include ?? [])].some((input) => input.startsWith('..')),
      );
    // A variant that names no inputs is there to be extended.
    const variants = (this.variants().get(folder) ?? [])
      .flatMap((path) => this.at(path) ?? [])
      .filter(({ inputs }) => main.length === 0 || (inputs.files ?? inputs.include));
    return [...new Set([...referred, ...main, ...variants])];
  });

  private readonly at = memoize((path: string) =>
    this.files.has(path) ? readConfig(path, this.files, this.packages) : undefined,
  );

  private readonly variants = once(() =>
    groupBy(
      this.files.paths.filter((path) => VARIANT.test(basename(path))),
      dirname,
    ),
  );
}
