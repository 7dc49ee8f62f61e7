// Finds what a module specifier means, from the project's list of files and without node_modules.
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { memoize } from '../../../model/collections';
import { isTypeScriptFile } from '../../../model/names';
import type { Builds } from '../../builds/builds';
import { sourceLocations } from '../../builds/typescript/compiled-output';
import type { TypeScriptConfig } from '../../builds/typescript/config-file';
import { legacyTargets, mappedTargets } from '../../builds/typescript/entry-points';
import { stringsOf } from '../../builds/typescript/json';
import { type Package, splitSpecifier } from '../../builds/typescript/packages';
import { isWithin } from '../../files/paths';
import type { Sources } from '../../files/sources';
import { listCandidateFiles } from './module-files';

/** `outside` is certain: a library, or one of Node's modules. `unknown` may be any file of the project. */
type Resolution = { kind: 'project'; path: string } | { kind: 'outside' } | { kind: 'unknown' };

const OUTSIDE: Resolution = { kind: 'outside' };
const UNKNOWN: Resolution = { kind: 'unknown' };
const FROM_RUNTIME = /^(node|bun|npm|jsr|https?):/;

const isPath = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);

export class TypeScriptModules {
  constructor(
    private readonly sources: Sources,
    private readonly builds: Builds,
  ) {}

  locate(specifier: string, from: string): Resolution {
    // A specifier that is not a path means the same throughout a package, so its files share one resolver.
    const [owner] = isPath(specifier) ? [] : this.builds.packages.around(dirname(from));
    const directory = owner?.directory ?? dirname(from);
    const resolverIn = this.resolvers(this.builds.typeScriptConfig(from));
    return resolverIn(directory).locate(specifier);
  }

  /** The project file, if it is certainly one. */
  resolve(specifier: string, from: string): string | undefined {
    const resolution = this.locate(specifier, from);
    return resolution.kind === 'project' ? resolution.path : undefined;
  }

  private readonly resolvers = memoize((config: TypeScriptConfig | undefined) =>
    memoize((directory: string) => new FolderResolver(directory, config, this.sources, this.builds)),
  );
}

/** Resolves for the files of one folder and one config, in tsc's order. */
class FolderResolver {
  constructor(
    private readonly directory: string,
    private readonly config: TypeScriptConfig | undefined,
    private readonly sources: Sources,
    private readonly builds: Builds,
  ) {}

  readonly locate = memoize((specifier: string): Resolution => {
    const locations = isPath(specifier)
      ? this.listLocationsInRootDirs(resolve(this.directory, specifier))
      : (this.config?.aliasTargets(specifier) ?? []);
    const namesFolder = /(^|\/)\.{0,2}$/.test(specifier);
    const path = findFirstResult(locations, (location) => this.findModuleAt(resolve(location), namesFolder));
    if (path) return { kind: 'project', path };
    if (isPath(specifier)) return /(^|\/)node_modules\//.test(specifier) ? OUTSIDE : UNKNOWN;
    return specifier.startsWith('#') ? this.locateSubpathImport(specifier) : this.locatePackage(specifier);
  });

  /** With `rootDirs: ["src", "generated"]`, the location `src/cart` may also be `generated/cart`. */
  private listLocationsInRootDirs(location: string): string[] {
    const { path = '', compilerOptions } = this.config ?? {};
    const roots = stringsOf(compilerOptions?.rootDirs).map((root) => resolve(dirname(path), root));
    const [own] = roots.filter((root) => isWithin(root, location)).sort((a, b) => b.length - a.length);
    return [location, ...(own ? roots.map((root) => join(root, relative(own, location))) : [])];
  }

  /** Resolves a specifier such as `#cart` by the `imports` of the nearest package.json. */
  private locateSubpathImport(specifier: string): Resolution {
    const [owner] = this.builds.packages.around(this.directory);
    const resolutions = (owner ? this.listMappedTargets(owner, specifier) : []).map((target): Resolution => {
      if (!target.startsWith('.')) return this.locatePackage(target);
      const path = owner && this.findModuleAt(join(owner.directory, target));
      return path ? { kind: 'project', path } : UNKNOWN;
    });
    return (
      resolutions.find(({ kind }) => kind === 'project') ??
      resolutions.find(({ kind }) => kind === 'unknown') ??
      resolutions[0] ??
      UNKNOWN
    );
  }

  private locatePackage(specifier: string): Resolution {
    if (isBuiltin(specifier) || FROM_RUNTIME.test(specifier)) return OUTSIDE;
    const { packages } = this.builds;
    const { name, subpath } = splitSpecifier(specifier);
    const [owner, rival] = packages.named(name, this.directory);
    if (!owner) return packages.isLibrary(name, this.directory) ? OUTSIDE : UNKNOWN;
    if (rival) return UNKNOWN;

    const exported = this.listMappedTargets(owner, subpath ? `./${subpath}` : '.');
    const legacy = legacyTargets(owner.manifest, subpath);
    const { moduleResolution = 'node10' } = this.config?.compilerOptions ?? {};
    const ignoresExports = this.config?.isPartial === false && moduleResolution === 'node10';
    const targets = ignoresExports ? [...legacy, ...exported] : [...exported, ...legacy];
    // `src` is tried last, for a package whose entries name a bundle or that is published from its output folder.
    const path = findFirstResult([...targets, join('src', subpath)], (target) =>
      this.findModuleAt(join(owner.directory, target)),
    );
    return path ? { kind: 'project', path } : UNKNOWN;
  }

  /** The targets that a package's `exports` or `imports` give for an entry. */
  private listMappedTargets({ manifest }: Package, entry: string): string[] {
    const { customConditions, moduleResolution } = this.config?.compilerOptions ?? {};
    const [own] = this.builds.packages.around(this.directory);
    const prefersRequire = moduleResolution !== 'bundler' && own?.manifest.type !== 'module';
    return mappedTargets(manifest, entry, stringsOf(customConditions), prefersRequire);
  }

  /** A file, else the entry of a package, else a folder's index. */
  private findModuleAt(location: string, namesFolder = false): string | undefined {
    const file = namesFolder ? undefined : this.findSourceOf(location);
    if (file) return file;
    const manifest = this.builds.packages.inFolder(location)?.manifest;
    const entries = manifest
      ? legacyTargets(manifest, '').flatMap((entry) => [entry, join(entry, 'index')])
      : ['index'];
    return findFirstResult(entries, (entry) => this.findSourceOf(join(location, entry)));
  }

  /** An import of `dist/cart.js` means `src/cart.ts`, whether or not the compiled file is in the project. */
  private findSourceOf(location: string): string | undefined {
    const file = this.findFileAt(location);
    if (file && isTypeScriptFile(file)) return file;
    const { packages, configs } = this.builds;
    const [owner] = packages.around(dirname(location));
    if (!owner) return file;
    const sources = sourceLocations(location, owner.directory, configs.inFolder(owner.directory), this.directory);
    return findFirstResult(sources, (source) => this.findFileAt(source)) ?? file;
  }

  private findFileAt(location: string): string | undefined {
    const suffixes = stringsOf(this.config?.compilerOptions.moduleSuffixes ?? '');
    return listCandidateFiles(location, suffixes).find((path) => this.sources.documents.has(path));
  }
}

function findFirstResult(candidates: string[], find: (candidate: string) => string | undefined): string | undefined {
  for (const candidate of candidates) {
    const found = find(candidate);
    if (found) return found;
  }
  return undefined;
}
