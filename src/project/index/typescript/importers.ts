// Follows imports backwards, by the tables of the token scan, to choose the files in which a class or function can turn up.
import { basename, dirname } from 'node:path';
import { groupBy, memoize, once, unique } from '../../../model/collections';
import type { SourceFile } from '../../../model/source';
import { defaultExportOf } from '../tables';
import type { TextIndex } from '../text-index';
import type { TypeScriptModules } from './module-resolution';

/** An import that takes a module whole, or its default export, and so does not name what it takes. */
interface NamelessImport {
  importer: string;
  specifier: string;
  /** A path or, where the specifier does not resolve, a key that stands for all the files that it may mean. */
  module: string;
}

/** A file without imports and exports is a script. Its declarations are global, so other files need no import. */
export const isScript = ({ imports, exports }: SourceFile): boolean => imports.length === 0 && exports.length === 0;

/** `base` for `./core/base.js` and for `core/base/index.ts`. */
function stemOf(path: string): string {
  const stem = basename(path).replace(/\.[cm]?[jt]sx?$/, '');
  return stem === 'index' ? basename(dirname(path)) : stem;
}

const PACKAGE_NAME = /^(@[\w.-]+\/)?[\w#][\w.-]*$/;
const ANY_DEFAULT_EXPORT = 'any default export';
const keyOfStem = (path: string): string => `default export of any ${stemOf(path)}`;

export class Importers {
  /** The paths and names that the searches for heirs have visited. All searches share them, so each is visited once. */
  private readonly visitedAsImporter = new Set<string>();
  private readonly visitedAsImported = new Set<string>();

  constructor(
    private readonly index: TextIndex,
    private readonly modules: TypeScriptModules,
  ) {}

  /** The names under which other files can know a name at the top of `home`. */
  listSpellings(name: string, home: SourceFile): string[] {
    const exported = home.exports.filter((entry) => !entry.module && entry.local === name);
    const starts = [name, ...exported.map((entry) => entry.exported)];
    return this.index.listSpellings(
      starts.map((start) => (start === 'default' ? defaultExportOf(home.path) : start)),
      (path) => [path, keyOfStem(path), ANY_DEFAULT_EXPORT].flatMap(this.listSpecifiersOf),
    );
  }

  /** The files that may take a name from `home`, each with what it may call it. */
  listImportsOf(name: string, home: SourceFile): { path: string; name: string }[] {
    const isPrivate = home.exports.length > 0 && home.exports.every(({ local }) => local !== name);
    if (isPrivate && name !== 'default' && home.values.has(name)) return [];
    const byName = this.listSpellings(name, home).flatMap((spelling) => {
      const paths = isScript(home) ? this.index.listFilesMentioning(spelling) : this.index.listFilesImporting(spelling);
      return paths.map((path) => ({ path, name: spelling }));
    });
    return [...byName, ...this.listNamelessImportsOf(home.path).map(({ importer }) => ({ path: importer, name }))];
  }

  /**
   * The files in which a class may extend a class of `home` without naming it, less those that an earlier call returned:
   *
   *     const Parent = pickBase();
   *     class Shop extends Parent {}
   *
   * Such a file imports from `home`, directly or not, or holds a mixin that one of those importers uses.
   */
  takeFilesWithIndirectHeirs(name: string, home: SourceFile): string[] {
    const indirect = this.indirectFiles();
    if (indirect.size === 0) return [];
    const starts = [home.path, ...(isScript(home) ? this.index.listFilesMentioning(name) : [])];
    const users = visitNewFiles(starts, this.visitedAsImporter, this.listImportingFiles);
    const used = visitNewFiles(users, this.visitedAsImported, this.listImportedFiles);
    const mixins = this.index.findFilesWithTrait('base-in-function');
    return [...users.filter((path) => indirect.has(path)), ...used.filter((path) => mixins.has(path))];
  }

  private readonly indirectFiles = once(() => new Set(this.index.listFilesExtendingIndirectly()));

  /** The files whose default export an import may mean, although its specifier does not resolve. */
  listFilesNamedLike(specifier: string): string[] {
    const files = this.defaultExportersByKey().get(this.keyOfUnresolved(specifier)) ?? [];
    // A package does not import itself.
    const importsIt = (path: string): boolean => this.index.listKeysOfFile('namelessImports', path).includes(specifier);
    return PACKAGE_NAME.test(specifier) ? files.filter((path) => !importsIt(path)) : files;
  }

  /** `@/core/base` can only mean a file called `base`. A package such as `@shop/core` may have any file as its entry. */
  private keyOfUnresolved(specifier: string): string {
    const key = keyOfStem(specifier);
    return !this.defaultExportersByKey().has(key) && PACKAGE_NAME.test(specifier) ? ANY_DEFAULT_EXPORT : key;
  }

  /** The files that may import something from a file. */
  private readonly listImportingFiles: ListNeighbours = (path, isNew) => {
    const exported = this.index.listKeysOfFile('exported', path);
    const names = exported.filter((name) => name !== 'default').filter(isNew);
    const keys = exported.includes('default') ? [keyOfStem(path), ANY_DEFAULT_EXPORT].filter(isNew) : [];
    return [
      ...names.flatMap((name) => this.index.listFilesImporting(name)),
      ...[path, ...keys].flatMap((module) => this.listNamelessImportsOf(module)).map(({ importer }) => importer),
    ];
  };

  /** The files from which a file may import something. An unresolved import leads there by way of its key. */
  private readonly listImportedFiles: ListNeighbours = (path, isNew) => {
    const names = this.index.listKeysOfFile('imported', path).filter((name) => name !== 'default' && isNew(name));
    return [
      ...names.flatMap((name) => this.index.listFilesExporting(name)),
      ...this.findNamelessImportsIn(path).map(({ module }) => module),
      ...(this.defaultExportersByKey().get(path) ?? []),
    ];
  };

  private listNamelessImportsOf(module: string): NamelessImport[] {
    return this.namelessImportsByModule().get(module) ?? [];
  }

  private readonly listSpecifiersOf = memoize((module: string): string[] =>
    unique(this.listNamelessImportsOf(module).map(({ specifier }) => specifier)),
  );

  private readonly namelessImportsByModule = once(() =>
    groupBy(
      [...this.index.findFilesWithTrait('imports-nameless')].flatMap(this.findNamelessImportsIn),
      ({ module }) => module,
    ),
  );

  private readonly findNamelessImportsIn = memoize((importer: string): NamelessImport[] =>
    this.index.listKeysOfFile('namelessImports', importer).flatMap((specifier) => {
      const resolution = this.modules.locate(specifier, importer);
      if (resolution.kind === 'outside') return [];
      const module = resolution.kind === 'project' ? resolution.path : this.keyOfUnresolved(specifier);
      return { importer, specifier, module };
    }),
  );

  private readonly defaultExportersByKey = once(() => {
    const all = this.index.listFilesExporting('default');
    return groupBy(all, keyOfStem).set(ANY_DEFAULT_EXPORT, all);
  });
}

/** Lists the neighbours of a file in the graph of imports. `isNew` is true only the first time that it is given a name. */
type ListNeighbours = (path: string, isNew: (name: string) => boolean) => string[];

/** The files that can be reached from the starts and are not in `passed`, to which they are added. */
function visitNewFiles(starts: string[], passed: Set<string>, step: ListNeighbours): string[] {
  const isNew = (pathOrName: string): boolean => {
    if (passed.has(pathOrName)) return false;
    passed.add(pathOrName);
    return true;
  };
  const found = starts.filter(isNew);
  // The loop also visits the files that it appends.
  for (const path of found) {
    for (const next of step(path, isNew)) {
      if (isNew(next)) found.push(next);
    }
  }
  return found;
}
