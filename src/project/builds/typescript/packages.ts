// The project's npm packages, and what their manifests declare.
import { basename, dirname, join, resolve } from 'node:path';
import { groupBy, memoize, once } from '../../../model/collections';
import type { BuildFiles } from '../build-files';
import { numbersOf } from '../versions';
import { type JsonObject, objectOf, parseObject } from './json';
import { BABEL_CONFIGS, Transpilers } from './transpilers';

export interface Package {
  directory: string;
  manifest: JsonObject;
  /** The range of each dependency, of any kind. */
  dependencies: Map<string, string>;
}

/** In rising precedence. */
const DEPENDENCY_KINDS = ['optionalDependencies', 'peerDependencies', 'devDependencies', 'dependencies'];
const METADATA_PLUGIN = 'transform-typescript-metadata';

/** `@scope/name/a/b` is the package `@scope/name` and the subpath `a/b`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
  return { name, subpath };
}

export class Packages {
  readonly transpilers: Transpilers;

  constructor(private readonly files: BuildFiles) {
    this.transpilers = new Transpilers(files, (folder) => this.manifestsByDependency(folder));
  }

  readonly inFolder = memoize((directory: string): Package | undefined => {
    const manifest = parseObject(this.files.text(join(directory, 'package.json')));
    if (!manifest) return undefined;
    const ranges = DEPENDENCY_KINDS.flatMap((kind) => Object.entries(objectOf(manifest[kind])));
    return { directory, manifest, dependencies: new Map(ranges.map(([name, range]) => [name, String(range)])) };
  });

  /** The nearest first. */
  readonly around = memoize((directory: string): Package[] =>
    this.files.foldersFrom(directory).flatMap((folder) => this.inFolder(folder) ?? []),
  );

  /** The project's own packages that a name can mean in a folder. More than one means that nobody can tell. */
  named(name: string, directory: string): Package[] {
    const [own] = this.around(directory);
    if (own?.manifest.name === name) return [own];
    const declaring = this.declaring(name, directory);
    const range = declaring?.dependencies.get(name) ?? '';
    const [, folder] = /^(?:file:|link:|portal:|workspace:(?=\.)|(?=\.))(.+)/.exec(range) ?? [];
    const linked = declaring && folder ? this.inFolder(resolve(declaring.directory, folder)) : undefined;
    if (linked) return [linked];
    const [, alias] = /^(?:npm|workspace):(@?[a-z][^@]*)/.exec(range) ?? [];
    return this.byName().get(alias ?? name) ?? [];
  }

  /** Whether a manifest takes it from a registry. Package managers hoist, so it need not be the nearest one. */
  isLibrary(name: string, directory: string): boolean {
    const typings = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
    return [name, typings].some((candidate) => {
      const range =
        this.declaring(candidate, directory)?.dependencies.get(candidate) ?? this.allRanges().get(candidate);
      return (
        range !== undefined && (/\.t(ar\.)?gz$/.test(range) || !/^(workspace:|file:|link:|portal:|\.)/.test(range))
      );
    });
  }

  lowestVersion(name: string, directory: string): [number, number] | undefined {
    const range = this.declaring(name, directory)?.dependencies.get(name) ?? '';
    const alternatives = range.replace(/^npm:.+@/, '').split('||');
    // A tag, a URL or a bare upper bound names no lowest version.
    if (!alternatives.every((alternative) => /^[\s^~>=v]*\d/.test(alternative))) return undefined;
    const versions = alternatives.map(numbersOf).map(([major = 0, minor = 0]): [number, number] => [major, minor]);
    return versions.sort((a, b) => a[0] - b[0] || a[1] - b[1])[0];
  }

  readonly usesBabelMetadata = memoize((directory: string): boolean =>
    this.files.foldersFrom(directory).some(this.namesMetadataPlugin),
  );

  private readonly namesMetadataPlugin = memoize((folder: string): boolean =>
    ['package.json', ...BABEL_CONFIGS].some((name) => this.files.text(join(folder, name))?.includes(METADATA_PLUGIN)),
  );

  private manifestsByDependency(folder: string): Map<string, string> {
    const entries = this.around(folder).flatMap(({ directory, dependencies }) =>
      [...dependencies.keys()].map((name) => [name, join(directory, 'package.json')] as const),
    );
    return new Map(entries.reverse());
  }

  private declaring(name: string, directory: string): Package | undefined {
    return this.around(directory).find(({ dependencies }) => dependencies.has(name));
  }

  private readonly all = once(() =>
    this.files.paths.flatMap((path) => (basename(path) === 'package.json' ? (this.inFolder(dirname(path)) ?? []) : [])),
  );

  private readonly allRanges = once(() => new Map(this.all().flatMap(({ dependencies }) => [...dependencies])));

  private readonly byName = once(() => {
    // A package's output may hold a copy of its manifest.
    const isCopy = ({ directory, manifest }: Package): boolean =>
      this.around(directory)[1]?.manifest.name === manifest.name;
    return groupBy(
      this.all().filter((found) => !isCopy(found)),
      ({ manifest }) => manifest.name,
    );
  });
}
