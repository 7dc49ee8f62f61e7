// Follows a TypeScript name through imports, exports and barrel files to where it is declared.
import { memoize, perRecord, unique } from '../../../model/collections';
import type { SourceFile } from '../../../model/source';
import type { Sources } from '../../files/sources';
import type { TextIndex } from '../text-index';
import type { TypeScriptModules } from './module-resolution';

/** Where a name is declared: in a file of the project, certainly outside it, or in a module that does not resolve. */
export type Binding = {
  /** `*` for a whole module. */
  name: string;
  /** Every module specifier on the way. */
  modules: string[];
} & ({ kind: 'project'; path: string } | { kind: 'outside' | 'unknown'; path?: undefined });

/** One `export *` on the way from a barrel to a module. */
interface Route {
  specifier: string;
  previous?: Route;
  /** The position in a breadth-first walk. If two modules export a name, the one that was reached first counts. */
  order: number;
}

/** All that a barrel exports with `export *`, at any depth. */
interface Barrel {
  /** The last step to each module, by its path. */
  routes: Map<string, Route>;
  /** The modules that may be CommonJS, whose exported names the index does not list. */
  commonJs: string[];
  /** The specifiers that lead out of the project. */
  elsewhere: string[];
  /** False if a barrel on the way does not parse, or a specifier does not resolve. */
  isComplete: boolean;
}

/** A name that is passed on through more files counts as unresolved, since each takes room on the stack. */
const MAX_FILES_ON_THE_WAY = 500;

const importsOf = perRecord((file: SourceFile) => new Map(file.imports.map((entry) => [entry.local, entry])));
const exportsOf = perRecord((file: SourceFile) => new Map(file.exports.map((entry) => [entry.exported, entry])));

export class Bindings {
  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    private readonly modules: TypeScriptModules,
  ) {}

  /** What a name, which may be dotted, means at the top of a file. */
  resolveName(dotted: string, file: SourceFile): Binding {
    return this.resolverOf(file)(dotted);
  }

  /** What `import { name } from specifier` means. Undefined if the module is the project's and has no such export. */
  resolveImport(specifier: string, name: string, from: string, seen: Set<string> = new Set()): Binding | undefined {
    const module = this.modules.locate(specifier, from);
    if (module.kind !== 'project' || name === '*') return { ...module, name, modules: [specifier] };
    return prependSpecifiers([specifier], this.resolveExport(module.path, name, seen));
  }

  /** What a file exports under a name, also through `export *`. Only the barrels and the declaring file are parsed. */
  resolveExport(path: string, name: string, seen: Set<string> = new Set()): Binding | undefined {
    const own = this.resolveOwnExport(path, name, seen);
    if (own || name === 'default' || !this.index.findFilesWithTrait('exports-all').has(path)) return own;

    const { routes, commonJs, elsewhere, isComplete } = this.readBarrel(path);
    const orderOf = (module: string): number => routes.get(module)?.order ?? 0;
    const modules = [...this.index.listFilesExporting(name).filter((module) => routes.has(module)), ...commonJs];
    for (const module of modules.sort((a, b) => orderOf(a) - orderOf(b))) {
      const found = this.resolveOwnExport(module, name, seen);
      if (found) return prependSpecifiers(listSpecifiersOnRoute(routes.get(module)), found);
    }
    if (isComplete && elsewhere.length === 0) return undefined;
    return { kind: isComplete ? 'outside' : 'unknown', name, modules: elsewhere };
  }

  private readonly resolverOf = perRecord((file: SourceFile) =>
    memoize((dotted: string): Binding => {
      const [head = '', ...members] = dotted.split('.');
      let binding = this.resolveLocalName(file, head, new Set());
      for (const name of members) {
        const inner = binding.name === '*' && binding.path ? this.resolveExport(binding.path, name) : undefined;
        binding = prependSpecifiers(binding.modules, inner) ?? { ...binding, name };
      }
      return binding;
    }),
  );

  private resolveLocalName(file: SourceFile, name: string, seen: Set<string>): Binding {
    const entry = importsOf(file).get(name);
    if (!entry) return { kind: 'project', name, path: file.path, modules: [] };
    const found = this.resolveImport(entry.module, entry.imported, file.path, seen);
    return found ?? { kind: 'unknown', name: entry.imported, modules: [entry.module] };
  }

  private readonly findFilesExporting = memoize((name: string) => new Set(this.index.listFilesExporting(name)));

  /** What a file exports under a name, other than through `export *`. */
  private resolveOwnExport(path: string, name: string, seen: Set<string>): Binding | undefined {
    const isCommonJs = this.index.findFilesWithTrait('commonjs').has(path) && this.sources.text(path).includes(name);
    const key = `${path}\0${name}`;
    if (seen.has(key) || (!isCommonJs && !this.findFilesExporting(name).has(path))) return undefined;
    seen.add(key);
    const file = seen.size > MAX_FILES_ON_THE_WAY ? undefined : this.sources.file(path);
    if (!file) return { kind: 'unknown', name, modules: [] };

    const entry = exportsOf(file).get(name);
    if (entry?.module) return this.resolveImport(entry.module, entry.local, path, seen);
    if (entry) return this.resolveLocalName(file, entry.local, seen);
    // A file without `export` may be CommonJS. It is assumed to export each name that it declares.
    return file.exports.length === 0 ? this.resolveLocalName(file, name, seen) : undefined;
  }

  private readonly readBarrel = memoize((top: string): Barrel => {
    const routes = new Map<string, Route>();
    const elsewhere: Route[] = [];
    let isComplete = true;
    const barrels = new Set([top]);
    for (const path of barrels) {
      const file = this.sources.file(path);
      isComplete &&= !!file;
      for (const { exported, module: specifier } of file?.exports ?? []) {
        if (exported !== '*' || !specifier) continue;
        const module = this.modules.locate(specifier, path);
        const route = { specifier, previous: routes.get(path), order: routes.size };
        isComplete &&= module.kind !== 'unknown';
        if (module.kind !== 'project') elsewhere.push(route);
        else if (module.path !== top && !routes.has(module.path)) {
          routes.set(module.path, route);
          if (this.index.findFilesWithTrait('exports-all').has(module.path)) barrels.add(module.path);
        }
      }
    }
    const commonJs = [...routes.keys()].filter((path) => this.index.findFilesWithTrait('commonjs').has(path));
    return { routes, commonJs, elsewhere: unique(elsewhere.flatMap(listSpecifiersOnRoute)), isComplete };
  });
}

/** Adds the specifiers that were followed before the binding's own. */
const prependSpecifiers = (specifiers: string[], binding: Binding | undefined): Binding | undefined =>
  binding && { ...binding, modules: specifiers.concat(binding.modules) };

function listSpecifiersOnRoute(last: Route | undefined): string[] {
  const specifiers: string[] = [];
  for (let route = last; route; route = route.previous) specifiers.push(route.specifier);
  return specifiers.reverse();
}
