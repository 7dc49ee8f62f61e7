// Java's rules for what a name means.
import { addTo, closure, memoize, perRecord } from '../../../model/collections';
import { classesNamed, enclosingClasses, listedSupertypes, qualifiedName } from '../../../model/declarations';
import { qualifierOf, simpleName } from '../../../model/names';
import type { ClassModel, SourceFile, TypeRef } from '../../../model/source';
import { headerScope, type Names, type Origin, type Scope } from '../names';
import { nearest } from '../../files/paths';
import type { Sources } from '../../files/sources';
import type { TextIndex } from '../text-index';

export class JavaNames implements Names {
  private readonly resolving = new Set<ClassModel>();

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
  ) {}

  resolveClass(name: string, scope: Scope): ClassModel | undefined {
    // Most names are a library's.
    if (this.index.declaring(simpleName(name)).length === 0) return undefined;
    const [head = '', ...members] = name.split('.');
    const start = this.resolveSimple(head, scope);
    return start ? this.descend(start, members) : this.resolveQualified(name, scope.file);
  }

  originOf(written: string, scope: Scope): Origin {
    const name = simpleName(written);
    const { imports, packageName } = scope.file;
    const imported = imports.find((entry) => entry.local === written);
    const declaration = this.resolveClass(written, scope);
    if (declaration) return { name, modules: [qualifierOf(qualifiedName(declaration))], declaration };
    if (imported || written !== name) return { name, modules: [imported?.module ?? qualifierOf(written)] };
    const wildcards = imports.filter(
      (entry) => entry.imported === '*' && !entry.modifier && !entry.module.startsWith('java.'),
    );
    return { name, modules: wildcards.length > 0 ? [...wildcards.map((entry) => entry.module), packageName] : [] };
  }

  isForeign(name: string): boolean {
    return name !== '' && this.index.declaring(simpleName(name)).length === 0 && !/^[A-Z]\d?$/.test(name);
  }

  possibleSupertypes(owner: ClassModel, { name }: TypeRef): ClassModel[] {
    const resolved = this.resolveClass(name, headerScope(owner));
    if (resolved) return this.equallyNearCopies(resolved, owner.file);
    // An import of a whole module can bring in any class of that name.
    if (!owner.file.imports.some(({ modifier }) => modifier === 'module')) return [];
    const [head = '', ...members] = name.split('.');
    const starts = [...this.byPackage(head).keys()].flatMap((holder) => this.topLevels(holder, head));
    return starts.flatMap((start) => this.descend(start, members) ?? []);
  }

  /** Where several modules declare one class, only the build knows which of them a third one sees. */
  private equallyNearCopies(resolved: ClassModel, from: SourceFile): ClassModel[] {
    const [top, ...members] = enclosingClasses(resolved).reverse();
    const { packageName, path } = resolved.file;
    const paths = (top && this.byPackage(top.name).get(packageName)) ?? [];
    if (!top || paths.length <= 1 || resolved.file === from) return [];
    const rivals = paths.filter((other) => other !== path && nearest([other, path], String, from.path) === other);
    return rivals
      .flatMap((other) => this.topLevelIn(other, top.name) ?? [])
      .flatMap(
        (copy) =>
          this.descend(
            copy,
            members.map((member) => member.name),
          ) ?? [],
      );
  }

  spellingsOf(owner: ClassModel): string[] {
    const { name, outer, file } = owner;
    // A member class can also be reached through any subclass of its holder.
    const qualifiers = outer ? this.index.withHeirs(outer.name) : [simpleName(file.packageName)];
    return [name, ...qualifiers.map((qualifier) => `${qualifier}.${name}`)];
  }

  private resolveSimple(name: string, { file, owner }: Scope): ClassModel | undefined {
    for (const enclosing of enclosingClasses(owner)) {
      // An inherited member class hides even the name of the class that inherits it.
      const member = this.memberClass(enclosing, name) ?? (enclosing.name === name ? enclosing : undefined);
      if (member) return member;
    }
    return this.classesAtTopOf(file)(name);
  }

  /** What a name means outside all classes: an import, a class of the package, or one from a wildcard. */
  private readonly classesAtTopOf = perRecord((file: SourceFile) =>
    memoize((name: string): ClassModel | undefined => {
      const imported = file.imports.find((entry) => entry.local === name);
      if (imported) return this.resolveQualified(`${imported.module}.${name}`, file);
      const sibling = this.topLevel(file.packageName, name, file);
      if (sibling || this.index.declaring(name).length === 0) return sibling;
      for (const entry of file.imports) {
        const isWildcard = entry.imported === '*' && entry.modifier !== 'module';
        const found = isWildcard && this.resolveQualified(`${entry.module}.${name}`, file);
        if (found) return found;
      }
      return undefined;
    }),
  );

  private resolveQualified(name: string, from: SourceFile): ClassModel | undefined {
    const segments = name.split('.');
    for (const [index, segment] of segments.entries()) {
      const start = index > 0 && this.topLevel(segments.slice(0, index).join('.'), segment, from);
      if (start) return this.descend(start, segments.slice(index + 1));
    }
    const [head = '', ...members] = segments;
    const inDefaultPackage = from.packageName === '' && members.length > 0 && this.topLevel('', head, from);
    return inDefaultPackage ? this.descend(inDefaultPackage, members) : undefined;
  }

  private descend(start: ClassModel, members: string[]): ClassModel | undefined {
    return members.reduce<ClassModel | undefined>((outer, name) => outer && this.memberClass(outer, name), start);
  }

  private topLevel(packageName: string, name: string, from: SourceFile): ClassModel | undefined {
    const own = packageName === from.packageName ? this.topLevelIn(from.path, name) : undefined;
    return own ?? nearest(this.topLevels(packageName, name), (owner) => owner.file.path, from.path);
  }

  private topLevels(packageName: string, name: string): ClassModel[] {
    const paths = this.byPackage(name).get(packageName) ?? [];
    return paths.flatMap((path) => this.topLevelIn(path, name) ?? []);
  }

  private topLevelIn(path: string, name: string): ClassModel | undefined {
    const file = this.sources.file(path);
    return file && classesNamed(file, name).find((owner) => !owner.outer);
  }

  private readonly byPackage = memoize((name: string): Map<string, string[]> => {
    const packages = new Map<string, string[]>();
    for (const path of this.index.declaring(name)) addTo(packages, this.index.packageOf(path), path);
    return packages;
  });

  /** Declared in the class or inherited by it. */
  private memberClass(owner: ClassModel, name: string): ClassModel | undefined {
    const declaredIn = (holder: ClassModel): ClassModel | undefined =>
      classesNamed(holder.file, name).find((inner) => inner.outer === holder);
    const own = declaredIn(owner);
    if (own || !this.isNestedSomewhere(name)) return own;
    for (const holder of closure([owner], this.supertypes)) {
      const inherited = declaredIn(holder);
      if (inherited && !inherited.modifiers.has('private')) return inherited;
    }
    return undefined;
  }

  /** Spares reading every supertype for a name that only ever heads its own file. */
  private readonly isNestedSomewhere = memoize((name: string): boolean =>
    this.index
      .declaring(name)
      .some((path) => !path.endsWith(`${name}.java`) || /[\w$]/.test(path.at(-name.length - 6) ?? '')),
  );

  private readonly supertypes = (owner: ClassModel): ClassModel[] => {
    // A class that inherits from itself does not compile, but must not hang the search.
    if (this.resolving.has(owner)) return [];
    this.resolving.add(owner);
    const found = this.resolvedSupertypes(owner);
    this.resolving.delete(owner);
    return found;
  };

  private readonly resolvedSupertypes = perRecord((owner: ClassModel): ClassModel[] =>
    listedSupertypes(owner).flatMap(
      (type) => this.resolveClass(type.name, { file: owner.file, owner: owner.outer }) ?? [],
    ),
  );
}
