// Java's rules for what a name means.
import { addTo, collectReachable, memoize, perRecord } from '../../../model/collections';
import { classesNamed, enclosingClasses, listedSupertypes, qualifiedName } from '../../../model/declarations';
import { qualifierOf, simpleName } from '../../../model/names';
import type { ClassModel, SourceFile, TypeRef } from '../../../model/source';
import { nearest } from '../../files/paths';
import type { Sources } from '../../files/sources';
import { headerScopeOf, type Names, type Origin, type Scope } from '../names';
import type { TextIndex } from '../text-index';

/** True for `shop/Cart.java` and `Cart`, and false for `shop/MiniCart.java` and `Cart`. */
function isFileNamedAfter(path: string, className: string): boolean {
  const fileName = `${className}.java`;
  const characterBefore = path.at(-fileName.length - 1) ?? '';
  return path.endsWith(fileName) && !/[\w$]/.test(characterBefore);
}

export class JavaNames implements Names {
  private readonly resolving = new Set<ClassModel>();

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
  ) {}

  resolveClass(name: string, scope: Scope): ClassModel | undefined {
    // Most names belong to a library, and the index can tell that without parsing a file.
    if (this.index.listFilesDeclaring(simpleName(name)).length === 0) return undefined;
    const [head = '', ...members] = name.split('.');
    const start = this.resolveSimpleName(head, scope);
    return start ? this.resolveMemberPath(start, members) : this.resolveQualifiedName(name, scope.file);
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
    // `T` or `T1` is most likely a type variable, which may stand for one of the project's classes.
    const looksLikeTypeVariable = /^[A-Z]\d?$/.test(name);
    return name !== '' && this.index.listFilesDeclaring(simpleName(name)).length === 0 && !looksLikeTypeVariable;
  }

  listPossibleSupertypes(owner: ClassModel, { name }: TypeRef): ClassModel[] {
    const resolved = this.resolveClass(name, headerScopeOf(owner));
    if (resolved) return this.listEquallyNearCopies(resolved, owner.file);
    // `import module shop.core;` can bring in a class of that name from any package.
    if (!owner.file.imports.some(({ modifier }) => modifier === 'module')) return [];
    const [head = '', ...members] = name.split('.');
    const starts = [...this.groupDeclaringFilesByPackage(head).keys()].flatMap((holder) =>
      this.listTopLevelClasses(holder, head),
    );
    return starts.flatMap((start) => this.resolveMemberPath(start, members) ?? []);
  }

  /**
   * The other classes with the same qualified name that lie no farther from `from`. If `v1/` and `v2/` both declare
   * `shop.Base`, only the build knows which of them a class in `app/` extends.
   */
  private listEquallyNearCopies(resolved: ClassModel, from: SourceFile): ClassModel[] {
    const [top, ...members] = enclosingClasses(resolved).reverse();
    const { packageName, path } = resolved.file;
    const paths = (top && this.groupDeclaringFilesByPackage(top.name).get(packageName)) ?? [];
    if (!top || paths.length <= 1 || resolved.file === from) return [];
    const rivals = paths.filter((other) => other !== path && nearest([other, path], String, from.path) === other);
    const copies = rivals.flatMap((other) => this.findTopLevelClassInFile(other, top.name) ?? []);
    const memberNames = members.map((member) => member.name);
    return copies.flatMap((copy) => this.resolveMemberPath(copy, memberNames) ?? []);
  }

  listSpellings(owner: ClassModel): string[] {
    const { name, outer, file } = owner;
    // With `class Sub extends Outer`, the class `Outer.Builder` can also be written `Sub.Builder`.
    const qualifiers = outer ? this.index.listNameAndHeirNames(outer.name) : [simpleName(file.packageName)];
    return [name, ...qualifiers.map((qualifier) => `${qualifier}.${name}`)];
  }

  private resolveSimpleName(name: string, { file, owner }: Scope): ClassModel | undefined {
    for (const enclosing of enclosingClasses(owner)) {
      // An inherited member class hides even the name of the class that inherits it.
      const member = this.findMemberClass(enclosing, name) ?? (enclosing.name === name ? enclosing : undefined);
      if (member) return member;
    }
    return this.fileLevelResolverOf(file)(name);
  }

  /** What a name means outside all classes: an import, a class of the package, or one from a wildcard. */
  private readonly fileLevelResolverOf = perRecord((file: SourceFile) =>
    memoize((name: string): ClassModel | undefined => {
      const imported = file.imports.find((entry) => entry.local === name);
      if (imported) return this.resolveQualifiedName(`${imported.module}.${name}`, file);
      const sibling = this.findNearestTopLevelClass(file.packageName, name, file);
      if (sibling || this.index.listFilesDeclaring(name).length === 0) return sibling;
      for (const entry of file.imports) {
        const isWildcard = entry.imported === '*' && entry.modifier !== 'module';
        const found = isWildcard && this.resolveQualifiedName(`${entry.module}.${name}`, file);
        if (found) return found;
      }
      return undefined;
    }),
  );

  private resolveQualifiedName(name: string, from: SourceFile): ClassModel | undefined {
    // Any segment of `a.b.Outer.Inner` may be the first that names a class.
    const segments = name.split('.');
    for (const [index, segment] of segments.entries()) {
      const start = index > 0 && this.findNearestTopLevelClass(segments.slice(0, index).join('.'), segment, from);
      if (start) return this.resolveMemberPath(start, segments.slice(index + 1));
    }
    const [head = '', ...members] = segments;
    const inDefaultPackage =
      from.packageName === '' && members.length > 0 && this.findNearestTopLevelClass('', head, from);
    return inDefaultPackage ? this.resolveMemberPath(inDefaultPackage, members) : undefined;
  }

  private resolveMemberPath(start: ClassModel, members: string[]): ClassModel | undefined {
    let current: ClassModel | undefined = start;
    for (const name of members) current = current && this.findMemberClass(current, name);
    return current;
  }

  private findNearestTopLevelClass(packageName: string, name: string, from: SourceFile): ClassModel | undefined {
    const own = packageName === from.packageName ? this.findTopLevelClassInFile(from.path, name) : undefined;
    return own ?? nearest(this.listTopLevelClasses(packageName, name), (owner) => owner.file.path, from.path);
  }

  private listTopLevelClasses(packageName: string, name: string): ClassModel[] {
    const paths = this.groupDeclaringFilesByPackage(name).get(packageName) ?? [];
    return paths.flatMap((path) => this.findTopLevelClassInFile(path, name) ?? []);
  }

  private findTopLevelClassInFile(path: string, name: string): ClassModel | undefined {
    const file = this.sources.file(path);
    return file && classesNamed(file, name).find((owner) => !owner.outer);
  }

  private readonly groupDeclaringFilesByPackage = memoize((name: string): Map<string, string[]> => {
    const packages = new Map<string, string[]>();
    for (const path of this.index.listFilesDeclaring(name)) addTo(packages, this.index.packageOf(path), path);
    return packages;
  });

  /** The member class of that name that `owner` declares or inherits. */
  private findMemberClass(owner: ClassModel, name: string): ClassModel | undefined {
    const declaredIn = (holder: ClassModel): ClassModel | undefined =>
      classesNamed(holder.file, name).find((inner) => inner.outer === holder);
    const own = declaredIn(owner);
    if (own || !this.isNestedSomewhere(name)) return own;
    for (const holder of collectReachable([owner], this.listSupertypes)) {
      const inherited = declaredIn(holder);
      if (inherited && !inherited.modifiers.has('private')) return inherited;
    }
    return undefined;
  }

  /** A class `Cart` that is only declared in files called `Cart.java` is no member, so no supertype is parsed for it. */
  private readonly isNestedSomewhere = memoize((name: string): boolean =>
    this.index.listFilesDeclaring(name).some((path) => !isFileNamedAfter(path, name)),
  );

  private readonly listSupertypes = (owner: ClassModel): ClassModel[] => {
    // A class that inherits from itself does not compile, but must not hang the search.
    if (this.resolving.has(owner)) return [];
    this.resolving.add(owner);
    const found = this.resolveSupertypes(owner);
    this.resolving.delete(owner);
    return found;
  };

  private readonly resolveSupertypes = perRecord((owner: ClassModel): ClassModel[] =>
    listedSupertypes(owner).flatMap(
      (type) => this.resolveClass(type.name, { file: owner.file, owner: owner.outer }) ?? [],
    ),
  );
}
