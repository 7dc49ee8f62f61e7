// TypeScript's rules for what a name means.
import { classesNamed, enclosingClasses } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, SourceFile, TopLevelValue, TypeRef } from '../../../model/source';
import type { Sources } from '../../files/sources';
import { headerScopeOf, type Names, type Origin, type Scope } from '../names';
import type { TextIndex } from '../text-index';
import { Bindings } from './bindings';
import { Importers } from './importers';
import type { TypeScriptModules } from './module-resolution';
import { PossibleBases } from './possible-bases';

export class TypeScriptNames implements Names {
  private readonly bindings: Bindings;
  private readonly importers: Importers;
  private readonly bases: PossibleBases;

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    modules: TypeScriptModules,
  ) {
    this.bindings = new Bindings(sources, index, modules);
    this.importers = new Importers(index, modules);
    this.bases = new PossibleBases(sources, index, this.bindings, this.importers);
  }

  resolveClass(name: string, { file, owner }: Scope): ClassModel | undefined {
    const binding = this.bindings.resolveName(name, file);
    const declaring = binding.path ? this.sources.file(binding.path) : undefined;
    const named = declaring ? classesNamed(declaring, binding.name) : [];
    const enclosing = enclosingClasses(owner);
    const inScope = named.filter((candidate) => !candidate.outer || enclosing.includes(candidate.outer));
    // `interface Cart` may be merged with `class Cart`, and then the class is meant.
    const classes = inScope.filter(({ kind }) => kind === 'class');
    const candidates = classes.length > 0 ? classes : inScope;
    // Several functions of one file may each declare a `class Cart`. The last one above the use is taken.
    const lastAbove =
      owner && declaring === file ? candidates.findLast((candidate) => candidate.start <= owner.start) : undefined;
    return lastAbove ?? candidates.find((candidate) => !candidate.isLocal) ?? candidates[0];
  }

  originOf(name: string, { file }: Scope): Origin {
    const binding = this.bindings.resolveName(name, file);
    return {
      name: binding.name === 'default' || !binding.name ? simpleName(name) : binding.name,
      modules: binding.modules,
    };
  }

  isForeign(name: string, { file }: Scope): boolean {
    const { path, modules } = this.bindings.resolveName(name, file);
    const isImported = !path && modules.length > 0;
    return (
      isImported &&
      this.index.listFilesDeclaring(simpleName(name)).length === 0 &&
      this.bases.listClassesMeantBy(name, file).length === 0
    );
  }

  listPossibleSupertypes(owner: ClassModel, type: TypeRef): ClassModel[] {
    return this.bases.listPossibleBases(owner, type, this.resolveClass(type.name, headerScopeOf(owner)));
  }

  listSpellings(owner: ClassModel): string[] {
    return this.importers.listSpellings(owner.name, owner.file);
  }

  takeFilesWithIndirectHeirs(owner: ClassModel): string[] {
    return this.importers.takeFilesWithIndirectHeirs(owner.name, owner.file);
  }

  resolveValue(name: string, from: SourceFile): (TopLevelValue & Scope) | undefined {
    const binding = this.bindings.resolveName(name, from);
    const file = binding.path ? this.sources.file(binding.path) : undefined;
    const value = file?.values.get(binding.name);
    return file && value && { ...value, file };
  }

  findDeclaration(name: string, from: SourceFile, module?: string): { file: SourceFile; name: string } | undefined {
    const binding = module
      ? this.bindings.resolveImport(module, name, from.path)
      : this.bindings.resolveName(name, from);
    const file = binding?.path ? this.sources.file(binding.path) : undefined;
    return binding && file && { file, name: binding.name };
  }

  canImportBeside(name: string, beside: string, file: SourceFile): boolean {
    // For `di.Inject`, the other name would be written `di.Name` too.
    const isQualified = beside.includes('.');
    const isAlreadyImported = file.imports.some((entry) => entry.imported === name && !entry.modifier);
    if (isAlreadyImported && !isQualified) return true;
    const imported = file.imports.find((entry) => entry.local === beside.split('.', 1)[0]);
    // A file that declares the one decorator must declare the other. If the one is global, the other is taken to be.
    if (!imported) return file.values.has(name) || !file.values.has(beside);
    if (imported.imported === 'default' && !isQualified) return false;
    return this.bindings.resolveImport(imported.module, name, file.path) !== undefined;
  }
}
