// Finds the objects and classes that TypeScript accepts in place of a class because they have the same members.
// That stops compiling once the class gains a private or protected member.
import type { ObjectLiteral } from '../../../model/class-uses';
import { perRecord, unique } from '../../../model/collections';
import { displayName, isStatic } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { escapeRegExp, wordPattern } from '../../../model/names';
import { GAP } from '../../../model/patterns';
import type { ClassModel, Member, SourceFile } from '../../../model/source';
import { placeOf } from '../../../profiles/shared/places';
import { isStructural } from '../../../profiles/shared/structural';
import type { Project } from '../../../project/project';

export const findLookalikeHazards = (owner: ClassModel, project: Project): Remark[] => hazardsByClass(project)(owner);

const hazardsByClass = perRecord((project: Project) => {
  const findLookalike = perRecord((owner: ClassModel) =>
    isStructural(owner, project) ? new LookalikeSearch(owner, project).describeLookalike() : undefined,
  );
  return perRecord((owner: ClassModel): Remark[] => {
    if (!isStructural(owner, project)) return [];
    // The subclasses inherit the new member, so what stands for one of them would lack it too.
    const heirs = [owner, ...project.hierarchy.subclasses(owner)];
    const detail = findImplementer(owner, project) ?? heirs.map(findLookalike).find(Boolean);
    return detail ? [{ reason: 'used-as-interface', detail }] : [];
  });
});

function findImplementer(owner: ClassModel, { hierarchy }: Project): string | undefined {
  const subclasses = new Set(hierarchy.subclasses(owner));
  const other = hierarchy.descendants(owner).find((descendant) => !subclasses.has(descendant));
  return other && `${displayName(other)} uses the class as an interface.`;
}

function listProperties(owner: ClassModel, { hierarchy }: Project): Member[] {
  return hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap(({ fields, methods }) => [...fields, ...methods])
    .filter((member) => member.kind !== 'constructor' && member.kind !== 'initializer')
    .filter((member) => !isStatic(member) && !member.name.startsWith('['));
}

/** As in `const fake: Partial<Users> = {…}`, which needs a cast before it is a `Users`. */
const NEVER_A_CLASS = /^(Partial|any|unknown|object)$/;

const isRequired = (member: Member): boolean =>
  member.kind === 'field' ? !member.optional : !!member.bodySpan || member.modifiers.has('abstract');

/**
 * The compiler goes by members, not by names of types, and so does this search. It need not follow where an object goes:
 *
 *     class Users { @inject(Repo) repo!: Repo; list() {} }
 *     new Page({ repo: new Repo(), list: () => 'fake' });
 */
class LookalikeSearch {
  private readonly names: Set<string>;
  private readonly required: string[];
  /** Without methods, a class has the same members as many an unrelated object. */
  private readonly hasMethods: boolean;

  constructor(
    private readonly owner: ClassModel,
    private readonly project: Project,
  ) {
    const properties = listProperties(owner, project);
    this.names = new Set(properties.map(({ name }) => name));
    this.required = unique(properties.filter(isRequired).map(({ name }) => name));
    this.hasMethods = properties.some((member) => member.kind === 'method' && isRequired(member));
  }

  describeLookalike(): string | undefined {
    const { project, hasMethods } = this;
    if (!hasMethods && this.findTypeUsers().length === 0) return undefined;
    // A spread copies an instance's fields, so a literal with one need not name them all.
    const paths = unique([...this.findFilesWithAllMembers(), ...(hasMethods ? [] : this.findTypeUsers())]);
    for (const file of project.files(paths)) {
      const literal = project.sources.language.uses
        ?.objectLiterals(file)
        .find((found) => this.fitsLiteral(found, file));
      if (literal)
        return `The object literal at ${placeOf({ file, ...literal }, project)} can stand for ${displayName(this.owner)}.`;
      const other = file.classes.find((candidate) => this.fitsClass(candidate) || this.fitsInterface(candidate));
      if (other)
        return `${displayName(other)} at ${placeOf(other, project)} has the members of ${displayName(this.owner)}, and can stand for it.`;
    }
    return undefined;
  }

  /**
   * The files that may declare every required member. A name counts where no dot precedes it, as in a declaration or a
   * key. In the class's own file, the class's own declaration does not count.
   */
  private findFilesWithAllMembers(): string[] {
    const { index, sources } = this.project;
    const [longest] = this.required.toSorted((a, b) => b.length - a.length);
    const ownNames = new Set([...this.owner.fields, ...this.owner.methods].map(({ name }) => name));
    const declares = (path: string, name: string): boolean => {
      const text = sources.text(path);
      const count = [...text.matchAll(wordPattern(name))].filter((match) => text[match.index - 1] !== '.').length;
      return count > Number(path === this.owner.file.path && ownNames.has(name));
    };
    return (longest ? index.listFilesMentioning(longest) : []).filter((path) =>
      this.required.every((name) => declares(path, name)),
    );
  }

  /** The files that demand the class as a type: `users: Users`, `Provider<Users>`, `bind(Users).to(Fake)`. */
  private findTypeUsers(type: ClassModel = this.owner): string[] {
    const { index, sources, names } = this.project;
    return unique(
      names.listSpellings(type).flatMap((spelling) => {
        const name = escapeRegExp(spelling);
        const asType = new RegExp(`(?:[:<|]|satisfies)${GAP}${name}\\b|\\b${name}${GAP}\\)${GAP}\\.${GAP}to(?!Self)`);
        return spelling ? index.listFilesMentioning(spelling).filter((path) => asType.test(sources.text(path))) : [];
      }),
    );
  }

  private fitsLiteral({ keys, hasSpread, declaredType }: ObjectLiteral, file: SourceFile): boolean {
    if (declaredType && this.project.names.resolveClass(declaredType, { file }) === this.owner) return true;
    if (declaredType && NEVER_A_CLASS.test(declaredType)) return false;
    const hasAll = this.required.every((name) => keys.includes(name));
    if (hasAll && this.hasMethods) return true;
    return (hasAll || hasSpread) && this.hasNoOtherMembers(keys);
  }

  private fitsClass(other: ClassModel): boolean {
    const { owner, project } = this;
    if (other.kind !== 'class' || project.hierarchy.listInheritanceLine(owner).includes(other)) return false;
    const properties = listProperties(other, project);
    const names = properties.map(({ name }) => name);
    if (!this.required.every((name) => names.includes(name))) return false;
    if (!this.hasMethods && !this.hasNoOtherMembers(names)) return false;
    // Two services often look alike by chance. That matters only where one file knows them both.
    const isService = properties.some((member) => member.kind === 'field' && member.annotations.length > 0);
    const typeUsers = this.findTypeUsers();
    if (!isService) return typeUsers.length > 0;
    const files = project.files(typeUsers.filter((path) => project.sources.text(path).includes(other.name)));
    return files.some((file) =>
      [owner, other].every((known) => project.names.resolveClass(known.name, { file }) === known),
    );
  }

  /** An interface with all the members matters where one file demands both it and the class as types. */
  private fitsInterface(other: ClassModel): boolean {
    if (other.kind !== 'interface' || other.name === this.owner.name) return false;
    const names = listProperties(other, this.project).map(({ name }) => name);
    if (!this.required.every((name) => names.includes(name))) return false;
    if (!this.hasMethods && !this.hasNoOtherMembers(names)) return false;
    const typeUsers = new Set(this.findTypeUsers());
    return this.findTypeUsers(other).some((path) => typeUsers.has(path));
  }

  /** A superclass outside the project has further members, which such an object would lack. */
  private hasNoOtherMembers(names: string[]): boolean {
    const showsAllMembers = this.project.hierarchy.listUnseenSupertypes(this.owner, 'superclasses').length === 0;
    return showsAllMembers && names.length > 0 && names.every((name) => this.names.has(name));
  }
}
