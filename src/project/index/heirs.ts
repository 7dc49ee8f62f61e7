// Finds the direct subtypes of a class, and parses only the files that may hold one.
import { addTo, memoize, perRecord } from '../../model/collections';
import { compareByPlace, listedSupertypes, topLevelOf } from '../../model/declarations';
import { simpleName, wordPattern } from '../../model/names';
import type { ClassModel, SourceFile } from '../../model/source';
import type { Sources } from '../files/sources';
import type { Names } from './names';
import type { TextIndex } from './text-index';

/** One way in which a class does or may have another as its direct supertype. */
export interface Link {
  heir: ClassModel;
  parent: ClassModel;
  isCertain: boolean;
  /** By `extends` of a class, so that the heir inherits code. */
  isExtension: boolean;
}

/** A file's classes by the simple names of their supertypes. */
const heirsByName = perRecord((file: SourceFile) => {
  const heirs = new Map<string, ClassModel[]>();
  for (const owner of file.classes)
    for (const { name } of listedSupertypes(owner)) addTo(heirs, simpleName(name), owner);
  return heirs;
});

export class Heirs {
  private readonly children = new Map<ClassModel, Link[]>();
  private readonly linked = new Set<ClassModel>();

  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    private readonly names: Names,
    private readonly listLinksUp: (heir: ClassModel) => Link[],
  ) {}

  /** To those that list the class as a supertype, or may. */
  readonly linksDown = perRecord((owner: ClassModel): Link[] => {
    this.linkSubtypes(owner);
    return (this.children.get(owner) ?? []).toSorted((a, b) => compareByPlace(a.heir, b.heir));
  });

  /** Files that look as if they extend the class, but cannot be parsed. */
  unreadable(owner: ClassModel): string[] {
    return this.linkSubtypes(owner).filter((path) => wordPattern(topLevelOf(owner).name).test(this.sources.text(path)));
  }

  /** Returns the files that could not be read for it. */
  private readonly linkSubtypes = perRecord((owner: ClassModel): string[] => {
    for (const path of this.names.takeFilesWithIndirectHeirs?.(owner) ?? [])
      for (const heir of this.sources.file(path)?.classes ?? []) if (heir.superclasses.length > 0) this.link(heir);
    this.linkIn(owner.file, owner.name);
    if (owner.isLocal) return [];
    const unparsedHeirs = this.index.unparsed.subclassesOf(owner).map(({ name }) => name);
    return [...this.names.spellingsOf(owner), ...unparsedHeirs].flatMap(this.linkExtending(owner.kind === 'interface'));
  });

  private readonly linkExtending = memoize((isInterface: boolean) =>
    memoize((name: string): string[] => {
      const paths = this.index.extending(name, isInterface);
      for (const path of paths) this.linkIn(this.sources.file(path), name);
      return paths.filter((path) => !this.sources.file(path));
    }),
  );

  /** Resolves only the classes that spell a supertype this way, since resolving one parses its supertypes. */
  private linkIn(file: SourceFile | undefined, name: string): void {
    for (const owner of (file && heirsByName(file).get(simpleName(name))) ?? []) {
      const isSpelled = listedSupertypes(owner).some((type) => `.${type.name}`.endsWith(`.${name}`));
      if (isSpelled) this.link(owner);
    }
  }

  private link(owner: ClassModel): void {
    if (this.linked.has(owner)) return;
    this.linked.add(owner);
    for (const link of this.listLinksUp(owner)) addTo(this.children, link.parent, link);
  }
}
