// Tells who inherits from whom, across the whole project, and where that cannot be told.
import type { Answer, Place } from '../../model/answer';
import { collectReachable, memoize, once, perRecord, unique } from '../../model/collections';
import { fieldNamed, listedSupertypes, methodsNamed } from '../../model/declarations';
import { simpleName } from '../../model/names';
import type { ClassModel, Field, Method, TypeRef } from '../../model/source';
import type { Sources } from '../files/sources';
import { Heirs, type Link } from './heirs';
import { headerScopeOf, type Names } from './names';
import { findClassesNamed } from './namesakes';
import type { TextIndex } from './text-index';
import type { UnparsedSubclass } from './unparsed/files';

/** What may extend a class, although that cannot be proved. */
type PossibleSubclass = Place &
  (
    | { /** Its supertype does not resolve, and could be the class. */ kind: 'unresolved'; owner: ClassModel }
    | { /** Its file should parse, and does not. */ kind: 'unreadable' }
    | ({ /** It is written in Kotlin, Groovy, Scala or a component's script. */ kind: 'unparsed' } & UnparsedSubclass)
  );

type Clause = 'superclasses' | 'interfaces';

/**
 * Every list that includes subtypes, except `certainRelatives`, also holds the classes that only may be related, so that
 * a search for hazards cannot forget them. `inherits` tells the two apart. A list holds the class itself only where its
 * comment says so.
 */
export class Hierarchy {
  private readonly heirs: Heirs;

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    private readonly names: Names,
  ) {
    this.heirs = new Heirs(sources, index, names, this.listLinksUp);
  }

  resolveSupertype(owner: ClassModel, type: TypeRef): ClassModel | undefined {
    return this.supertypesByName(owner)(type.name);
  }

  private readonly supertypesByName = perRecord((owner: ClassModel) =>
    memoize((name: string): ClassModel | undefined => {
      const found = this.names.resolveClass(name, headerScopeOf(owner));
      return found === owner ? undefined : found;
    }),
  );

  /** The direct supertypes that the project declares. */
  readonly supertypes = perRecord((owner: ClassModel): ClassModel[] =>
    listedSupertypes(owner).flatMap((type) => this.resolveSupertype(owner, type) ?? []),
  );

  /** The supertypes, direct or not, that the project declares. */
  readonly ancestors = perRecord((owner: ClassModel): ClassModel[] =>
    collectReachable([owner], this.supertypes).slice(1),
  );

  private readonly listDirectSuperclasses = perRecord((owner: ClassModel): ClassModel[] =>
    owner.superclasses.flatMap((type) => this.resolveSupertype(owner, type) ?? []),
  );

  /** The class and what it extends, nearest first, without interfaces. */
  readonly listSelfAndSuperclasses = perRecord((owner: ClassModel): ClassModel[] =>
    collectReachable([owner], this.listDirectSuperclasses),
  );

  /** The subtypes, direct or not, whether they extend the class or implement it. */
  readonly descendants = perRecord((owner: ClassModel): ClassModel[] => this.collectSubtypes(owner, () => true));

  /** The descendants that inherit the class's code. That leaves out a TypeScript class which only implements it. */
  readonly subclasses = perRecord((owner: ClassModel): ClassModel[] =>
    this.collectSubtypes(owner, ({ isExtension }) => isExtension),
  );

  /** Every class whose code can run on an instance of this one, itself included. */
  readonly listInheritanceLine = perRecord((owner: ClassModel): ClassModel[] =>
    unique([...this.possibleLineage(owner), ...this.subclasses(owner)]),
  );

  /** Every type that shares a namespace of members with this one, itself included. */
  readonly relatives = perRecord((owner: ClassModel): ClassModel[] => {
    const heirs = [owner, ...this.descendants(owner)];
    return unique([...this.certainRelatives(owner), ...this.collectSupertypes(heirs, listedSupertypes)]);
  });

  /** The relatives that a change may edit along with the class. */
  readonly certainRelatives = perRecord((owner: ClassModel): ClassModel[] => {
    const heirs = this.descendants(owner).filter((heir) => this.isSubtype(heir, owner));
    return collectReachable([owner, ...heirs], this.supertypes);
  });

  inherits(heir: ClassModel, ancestor: ClassModel): Answer {
    if (this.isSubtype(heir, ancestor)) return 'yes';
    return this.possibleAncestry(heir).has(ancestor) ? 'unknown' : 'no';
  }

  /** Whether `owner` is certainly `ancestor` or a subtype of it. */
  isSubtype(owner: ClassModel, ancestor: ClassModel): boolean {
    return owner === ancestor || this.ancestorSet(owner).has(ancestor);
  }

  private readonly ancestorSet = perRecord((owner: ClassModel) => new Set(this.ancestors(owner)));

  /** What may extend the class, although that cannot be proved or its code cannot be followed. */
  readonly possibleSubclasses = perRecord((owner: ClassModel): PossibleSubclass[] => {
    const parents = [owner, ...this.descendants(owner)];
    const unresolved = this.subclasses(owner).filter((heir) => !this.isSubtype(heir, owner));
    return [
      ...unresolved.map((heir): PossibleSubclass => ({
        kind: 'unresolved',
        path: heir.file.path,
        offset: heir.nameSpan.start,
        owner: heir,
      })),
      ...parents
        .flatMap((parent) => this.index.unparsed.subclassesOf(parent))
        .map((heir): PossibleSubclass => ({ ...heir, kind: 'unparsed' })),
      ...parents
        .flatMap((parent) => this.heirs.listUnreadableFiles(parent))
        .map((path): PossibleSubclass => ({ kind: 'unreadable', path, offset: 0 })),
    ];
  });

  /** Supertypes, direct or not, whose source is not in the project. */
  listUnseenSupertypes(owner: ClassModel, clause?: Clause): TypeRef[] {
    return this.unseenByClause(owner)(clause);
  }

  private readonly unseenByClause = perRecord((owner: ClassModel) =>
    memoize((clause: Clause | undefined) =>
      [owner, ...this.ancestors(owner)].flatMap((holder) => this.listUnseenDirectSupertypes(holder, clause)),
    ),
  );

  /** The direct supertypes whose source is not in the project. */
  listUnseenDirectSupertypes(owner: ClassModel, clause?: Clause): TypeRef[] {
    const listed = clause ? owner[clause] : listedSupertypes(owner);
    return listed.filter((type) => type.name !== 'Object' && !this.resolveSupertype(owner, type));
  }

  /** The simple names of all supertypes, direct or not, in the project or not. */
  readonly supertypeNames = perRecord((owner: ClassModel): string[] =>
    [owner, ...this.ancestors(owner)].flatMap(listedSupertypes).map(({ name }) => simpleName(name)),
  );

  findField(owner: ClassModel, name: string): Field | undefined {
    const own = fieldNamed(owner, name);
    if (own) return own;
    const holder = this.ancestors(owner).find((ancestor) => fieldNamed(ancestor, name));
    return holder && fieldNamed(holder, name);
  }

  /** The methods of that name that the class declares or inherits, nearest first. */
  findMethods(owner: ClassModel, name: string): Method[] {
    return [owner, ...this.ancestors(owner)].flatMap((holder) => methodsNamed(holder, name));
  }

  private readonly possibleLineage = perRecord(
    (owner: ClassModel) => new Set(this.collectSupertypes([owner], (holder) => holder.superclasses)),
  );

  private readonly possibleAncestry = perRecord(
    (owner: ClassModel) => new Set(this.collectSupertypes([owner], listedSupertypes)),
  );

  /** The classes that inherit, or may inherit, from a class through the links that `admits` accepts. */
  private collectSubtypes(owner: ClassModel, admits: (link: Link) => boolean): ClassModel[] {
    const mixins: ClassModel[] = [];
    const heirs = collectReachable([owner], (parent) => {
      const directHeirs: ClassModel[] = [];
      for (const link of this.heirs.listLinksDown(parent).filter(admits)) {
        if (leadsIntoMixin(link)) mixins.push(link.heir);
        else directHeirs.push(link.heir);
      }
      return directHeirs;
    });
    // Below a mixin's class only certain links count, or every user of the mixin would descend from every base.
    const belowMixins = collectReachable(mixins, (parent) => {
      const links = this.listCertainLinksDown(parent).filter(admits);
      return links.map(({ heir }) => heir);
    });
    return unique([...heirs, ...belowMixins]).slice(1);
  }

  private readonly listCertainLinksDown = perRecord((parent: ClassModel): Link[] =>
    this.heirs.listLinksDown(parent).filter(({ isCertain }) => isCertain),
  );

  /** The given classes, and all that they inherit or may inherit from through the supertypes that `typesOf` picks. */
  private collectSupertypes(owners: ClassModel[], typesOf: (holder: ClassModel) => TypeRef[]): ClassModel[] {
    const certainAncestry = once(() => new Set(collectReachable(owners, this.supertypes)));
    return collectReachable(owners, (holder) => {
      // `class A extends mix(Base)` names its base itself. Climbing on from the class inside `mix` would add the bases
      // of every other call of `mix`.
      const isMixin = holder.isLocal && !certainAncestry().has(holder);
      return typesOf(holder).flatMap((type) => {
        const { certain, possible } = this.findMeaningsOfSupertype(holder)(type);
        return isMixin ? certain : [...certain, ...possible];
      });
    });
  }

  /** The class that a listed supertype certainly means, if any, and the other classes that it may mean. */
  private readonly findMeaningsOfSupertype = perRecord((owner: ClassModel) =>
    memoize((type: TypeRef): { certain: ClassModel[]; possible: ClassModel[] } => {
      const resolved = this.resolveSupertype(owner, type);
      // With `class Shop extends Middle` in Java and `class Middle : Base()` in Kotlin, Shop may inherit from Base.
      const aboveUnparsed = resolved ? [] : this.index.unparsed.supertypesOf(simpleName(type.name));
      const possible = [
        ...this.names.listPossibleSupertypes(owner, type),
        ...aboveUnparsed.flatMap((name) => findClassesNamed(name, this.sources, this.index)),
      ];
      return { certain: resolved ? [resolved] : [], possible: possible.filter((other) => other !== owner) };
    }),
  );

  private readonly listLinksUp = (heir: ClassModel): Link[] =>
    listedSupertypes(heir).flatMap((type) => {
      const { certain, possible } = this.findMeaningsOfSupertype(heir)(type);
      const isExtension = heir.superclasses.includes(type);
      return [
        ...certain.map((parent) => ({ heir, parent, isCertain: true, isExtension })),
        ...possible.map((parent) => ({ heir, parent, isCertain: false, isExtension })),
      ];
    });
}

/**
 * Whether a link goes down to the class inside a mixin. Here that class may extend Base, but B does not:
 *
 *     class A extends mix(Base) {}
 *     class B extends mix(Other) {}
 */
const leadsIntoMixin = ({ heir, isCertain }: Link): boolean => heir.isLocal && !isCertain;
