// Finds the direct subtypes of a class, and parses only the files that may hold one.
import { addTo, memoize, perRecord } from '../../model/collections';
import { compareByPlace, listedSupertypes, topLevelOf } from '../../model/declarations';
import { simpleName, wordPattern } from '../../model/names';
import type { ClassModel, SourceFile } from '../../model/source';
import type { Sources } from '../files/sources';
import type { Names } from './names';
import type { TextIndex } from './text-index';

/** Says that `parent` is, or may be, a direct supertype of `heir`. */
export interface Link {
  heir: ClassModel;
  parent: ClassModel;
  isCertain: boolean;
  /** Whether the heir extends the parent as a class, and so inherits its code. */
  isExtension: boolean;
}

/** A file's classes by the simple names of their supertypes. */
const groupBySupertypeName = perRecord((file: SourceFile) => {
  const heirs = new Map<string, ClassModel[]>();
  for (const owner of file.classes)
    for (const { name } of listedSupertypes(owner)) addTo(heirs, simpleName(name), owner);
  return heirs;
});

export class Heirs {
  private readonly linksByParent = new Map<ClassModel, Link[]>();
  private readonly linked = new Set<ClassModel>();

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    private readonly names: Names,
    private readonly listLinksUp: (heir: ClassModel) => Link[],
  ) {}

  /** The links from a class to the classes that list it, or may list it, as a direct supertype. */
  readonly listLinksDown = perRecord((owner: ClassModel): Link[] => {
    this.linkSubtypes(owner);
    return (this.linksByParent.get(owner) ?? []).toSorted((a, b) => compareByPlace(a.heir, b.heir));
  });

  /** Files that look as if they extend the class, but cannot be parsed. */
  listUnreadableFiles(owner: ClassModel): string[] {
    const className = topLevelOf(owner).name;
    return this.linkSubtypes(owner).filter((path) => wordPattern(className).test(this.sources.text(path)));
  }

  /** Records the links to a class from all its direct subtypes. Returns the candidate files that do not parse. */
  private readonly linkSubtypes = perRecord((owner: ClassModel): string[] => {
    for (const path of this.names.takeFilesWithIndirectHeirs?.(owner) ?? []) {
      for (const heir of this.sources.file(path)?.classes ?? []) {
        if (heir.superclasses.length > 0) this.linkToSupertypes(heir);
      }
    }
    this.linkHeirsInFile(owner.file, owner.name);
    if (owner.isLocal) return [];
    // A Java class may extend a Kotlin class that extends this one.
    const unparsedHeirs = this.index.unparsed.subclassesOf(owner).map(({ name }) => name);
    const supertypeNames = [...this.names.listSpellings(owner), ...unparsedHeirs];
    return supertypeNames.flatMap(this.linkFilesExtending(owner.kind === 'interface'));
  });

  /** Links the classes of all files that list a supertype of that name. Returns the files that do not parse. */
  private readonly linkFilesExtending = memoize((isInterface: boolean) =>
    memoize((name: string): string[] => {
      const paths = this.index.listFilesExtending(name, isInterface);
      for (const path of paths) this.linkHeirsInFile(this.sources.file(path), name);
      return paths.filter((path) => !this.sources.file(path));
    }),
  );

  /** Resolves only the classes that spell a supertype this way, since resolving one parses its supertypes. */
  private linkHeirsInFile(file: SourceFile | undefined, name: string): void {
    if (!file) return;
    for (const owner of groupBySupertypeName(file).get(simpleName(name)) ?? []) {
      const isSpelled = listedSupertypes(owner).some((type) => `.${type.name}`.endsWith(`.${name}`));
      if (isSpelled) this.linkToSupertypes(owner);
    }
  }

  private linkToSupertypes(owner: ClassModel): void {
    if (this.linked.has(owner)) return;
    this.linked.add(owner);
    for (const link of this.listLinksUp(owner)) addTo(this.linksByParent, link.parent, link);
  }
}
