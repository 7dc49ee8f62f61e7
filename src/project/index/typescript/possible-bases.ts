// Tells which of the project's classes a TypeScript supertype could be, where its name does not lead to one.
import type { ClassValues, Ingredient } from '../../../model/class-values';
import { collectReachable, once, perRecord } from '../../../model/collections';
import { classesNamed } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, SourceFile, TypeRef } from '../../../model/source';
import type { Sources } from '../../files/sources';
import { findClassesNamed } from '../namesakes';
import type { TextIndex } from '../text-index';
import type { Binding, Bindings } from './bindings';
import { type Importers, isScript } from './importers';

/** A node of the search: a class, or a value that stands for other nodes. Each value is read once in a run. */
type Lead = ClassModel | (() => Lead[]);

const isClass = ({ kind }: ClassModel): boolean => kind === 'class';

const collectClasses = (start: Lead[]): ClassModel[] =>
  collectReachable(start, (lead) => (typeof lead === 'function' ? lead() : []))
    .filter((lead) => typeof lead !== 'function')
    .filter(isClass);

export class PossibleBases {
  private readonly leads = new Map<string, Lead>();

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    private readonly bindings: Bindings,
    private readonly importers: Importers,
  ) {}

  /** The classes that a supertype may be, other than `resolved`, which is what its name means at the top of the file. */
  listPossibleBases(owner: ClassModel, type: TypeRef, resolved: ClassModel | undefined): ClassModel[] {
    const { file, superclasses, isLocal } = owner;
    if (!superclasses.includes(type)) return resolved ? [] : this.listClassesMeantBy(type.name, file);
    // Inside a function, a parameter or a variable may hide the class that the name means at the top.
    if (resolved && isClass(resolved) && !isLocal) return [];
    const [head] = type.name.split('.', 1);
    // The name of a base that is a call or another expression ends in a parenthesis.
    const isImportedName = !isLocal && !type.name.endsWith(')') && file.imports.some(({ local }) => local === head);
    if (isImportedName) return this.listClassesMeantBy(type.name, file);
    // Without an indirect base in the file, the name is a global, as in `extends Error`. No values need be followed.
    if (!this.index.findFilesWithTrait('indirect-base').has(file.path)) return this.listGlobalsCalled(type.name);
    return this.listClassesInBaseExpression(owner).filter((other) => other !== resolved);
  }

  /** The classes that a name at the top of a file may stand for. */
  listClassesMeantBy(dotted: string, file: SourceFile): ClassModel[] {
    return collectClasses(this.followName(dotted, file));
  }

  private readonly listClassesInBaseExpression = perRecord((owner: ClassModel): ClassModel[] =>
    collectClasses(this.followInFile(owner.file, (values) => values.findBaseOf(owner))),
  );

  private followInFile(file: SourceFile, ask: (values: ClassValues) => Ingredient[]): Lead[] {
    const values = this.sources.language.classValuesOf?.(file);
    return (values ? ask(values) : []).flatMap((ingredient): Lead | Lead[] => {
      switch (ingredient.kind) {
        case 'class':
          return ingredient.owner;
        case 'name':
          return this.followName(ingredient.name, file);
        case 'export':
          return this.followExport(ingredient.specifier, ingredient.name, file);
        case 'arguments':
          return this.followArguments(ingredient.of, file);
      }
    });
  }

  /** `a.b` may be what the module or namespace `a` exports as `b`, or the property `b` of the value `a`. */
  private followName(dotted: string, file: SourceFile): Lead[] {
    const parts = dotted.split('.');
    return parts.flatMap((part, index) => {
      const binding = this.bindings.resolveName(parts.slice(0, index + 1).join('.'), file);
      return this.followBinding(binding, part, parts[index + 1]);
    });
  }

  private followExport(specifier: string, name: string, from: SourceFile): Lead[] {
    const binding = this.bindings.resolveImport(specifier, name, from.path);
    const module = this.bindings.resolveImport(specifier, '*', from.path);
    return [
      ...(binding ? this.followBinding(binding, name) : []),
      ...(module ? this.followBinding(module, name, name === 'default' ? undefined : name) : []),
    ];
  }

  private followBinding(binding: Binding, written: string, member?: string): Lead[] {
    if (binding.kind === 'outside') return [];
    const isWholeModule = binding.name === '*';
    if (binding.kind !== 'project') {
      return isWholeModule && member ? [] : this.followUnresolved(binding, simpleName(written));
    }
    const file = this.sources.file(binding.path);
    if (!file) return [];
    // `shop.Base` is a property of the module's value only in CommonJS. Otherwise it is an export, with its own binding.
    const isEsModule = file.exports.some(({ isCommonJs }) => !isCommonJs);
    if (isWholeModule && member && isEsModule) return [];
    const valueName = isWholeModule || !binding.name ? 'default' : binding.name;
    return [this.followValue(valueName, file, member)];
  }

  private followValue(name: string, file: SourceFile, member: string | undefined): Lead {
    return this.internLead(['value', file.path, name, member], () => {
      const declared = classesNamed(file, name).filter((owner) => isClass(owner) && !owner.isLocal);
      if (declared.length > 0 && !member) return declared;
      const globals = declared.length > 0 ? [] : this.listGlobalsCalled(name);
      return [...this.followInFile(file, (values) => values.findValueOf(name, member)), ...globals];
    });
  }

  /** An import that does not resolve may be any class that is declared or exported under its name. */
  private followUnresolved({ name, modules }: Binding, written: string): Lead[] {
    const isDefault = name === 'default' || name === '*';
    const specifier = modules.at(-1) ?? '';
    const exported = this.internLead(['unresolved', isDefault ? specifier : '', name], () => {
      const paths = isDefault ? this.importers.listFilesNamedLike(specifier) : this.index.listFilesExporting(name);
      const bindings = paths.flatMap((path) => this.bindings.resolveExport(path, isDefault ? 'default' : name) ?? []);
      return bindings.flatMap((binding) => this.followBinding(binding, name));
    });
    return [...findClassesNamed(isDefault ? written : name, this.sources, this.index), exported];
  }

  /** The arguments of every call of a function at the top of `home`, in that file and in the files that import it. */
  private followArguments(name: string, home: SourceFile): Lead {
    return this.internLead(['arguments', home.path, name], () => {
      const uses = [{ path: home.path, name }, ...this.importers.listImportsOf(name, home)];
      // A file calls a default export by the name that it imports it under.
      return uses.filter((use) => use.name !== 'default').map((use) => this.followCalls(use.name, use.path));
    });
  }

  private followCalls(name: string, path: string): Lead {
    return this.internLead(['calls', path, name], () => {
      const file = this.sources.file(path);
      return file ? this.followInFile(file, (values) => values.findArgumentsOf(name)) : [];
    });
  }

  /** The classes of a script can be extended without an import. */
  private listGlobalsCalled(name: string): ClassModel[] {
    return findClassesNamed(name, this.sources, this.index).filter(({ file, isLocal }) => !isLocal && isScript(file));
  }

  /** Equal questions get the same lead, so that a search ends on a cycle and no value is read twice. */
  private internLead(question: (string | undefined)[], read: () => Lead[]): Lead {
    const key = question.join('\0');
    const lead = this.leads.get(key) ?? once(read);
    this.leads.set(key, lead);
    return lead;
  }
}
