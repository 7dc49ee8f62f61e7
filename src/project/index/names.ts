// What each language's rules for names must answer.
import type { ClassModel, Member, SourceFile, TopLevelValue, TypeRef } from '../../model/source';

/** What an annotation's name stands for. */
export interface Origin {
  /** Its own name, behind any alias. */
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

/** Inside a class, or inside the class of a member. */
export const scopeOf = (holder: ClassModel | Member): Scope => ({
  file: holder.file,
  owner: 'owner' in holder ? holder.owner : holder,
});

/** Where the names of a class's supertypes are read. In Java its own members are not in scope there. */
export const headerScope = (owner: ClassModel): Scope => ({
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
  possibleSupertypes(owner: ClassModel, type: TypeRef): ClassModel[];
  /** The names under which other files can extend the class. */
  spellingsOf(owner: ClassModel): string[];
  /** The files in which a class may extend this one through a variable or a mixin. No file is given twice. */
  takeFilesWithIndirectHeirs?(owner: ClassModel): string[];
  /** A function or variable at the top of a module. */
  resolveValue?(name: string, file: SourceFile): (TopLevelValue & Scope) | undefined;
  /** The project's file that declares a name of `file`, or an export of a module as `file` would import it. */
  declarationOf?(name: string, file: SourceFile, module?: string): { file: SourceFile; name: string } | undefined;
  /** Whether `name` can be had from where the annotation `beside` comes from. */
  offersBeside?(name: string, beside: string, file: SourceFile): boolean;
}
