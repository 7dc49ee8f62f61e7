// What each language's rules for names must answer.
import type { ClassModel, Member, SourceFile, TopLevelValue, TypeRef } from '../../model/source';

/** What an annotation's name stands for. */
export interface Origin {
  /** The name under which it is declared: `Inject` after `import { Inject as In }`. */
  name: string;
  /** The packages or modules it may come from. Empty when nothing imports or declares it. */
  modules: string[];
  /** The annotation type, when the project declares it in Java. */
  declaration?: ClassModel;
}

/** Where a name is read. */
export interface Scope {
  file: SourceFile;
  owner?: ClassModel;
}

/** The scope inside a class, or inside the class that declares a member. */
export const scopeOf = (holder: ClassModel | Member): Scope => ({
  file: holder.file,
  owner: 'owner' in holder ? holder.owner : holder,
});

/** Where the names of a class's supertypes are read. In Java its own members are not in scope there. */
export const headerScopeOf = (owner: ClassModel): Scope => ({
  file: owner.file,
  owner: owner.file.language === 'java' ? owner.outer : owner,
});

/** A language's rules for what a name means. */
export interface Names {
  resolveClass(name: string, scope: Scope): ClassModel | undefined;
  originOf(name: string, scope: Scope): Origin;
  /** Whether a type that does not resolve is certainly none of the project's. */
  isForeign(name: string, scope: Scope): boolean;
  /** The project's classes that a supertype could be, other than the one that it resolves to. */
  listPossibleSupertypes(owner: ClassModel, type: TypeRef): ClassModel[];
  /** The names under which other files can extend the class. */
  listSpellings(owner: ClassModel): string[];
  /** The files in which a class may extend this one through a variable or a mixin, less those of earlier calls. */
  takeFilesWithIndirectHeirs?(owner: ClassModel): string[];
  /** A function or variable at the top of a module. */
  resolveValue?(name: string, file: SourceFile): (TopLevelValue & Scope) | undefined;
  /** Where the project declares a name that `file` uses. With `module`, the name is one of that module's exports. */
  findDeclaration?(name: string, file: SourceFile, module?: string): { file: SourceFile; name: string } | undefined;
  /** Whether the module that gives `file` the decorator `beside` also exports `name`, so that it can be imported too. */
  canImportBeside?(name: string, beside: string, file: SourceFile): boolean;
}
