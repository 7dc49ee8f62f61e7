// Finds the subclasses of a class, and the uses of its setters, in the files that the tool does not parse.
import type { Place } from '../../../model/answer';
import { collectReachable, memoize, once, perRecord, unique } from '../../../model/collections';
import { argumentOf, isJava, topLevelOf } from '../../../model/declarations';
import { capitalize, decapitalize, propertyOfSetter, simpleName } from '../../../model/names';
import type { ClassModel, LanguageId } from '../../../model/source';
import type { Document } from '../../files/documents';
import { Postings } from '../postings';
import { readJvmSource } from './code';
import { unparsedKindOf } from './kinds';
import { readComponent, readTemplate, readXml } from './markup';
import { type Reading, WORD } from './reading';

export interface UnparsedSubclass extends Place {
  /** Empty for an anonymous class. */
  name: string;
  /** What was read from the whole file that declares it. */
  reading: Reading;
}

export class UnparsedFiles {
  constructor(
    private readonly language: LanguageId,
    private readonly documents: ReadonlyMap<string, Document>,
  ) {}

  /** The subclasses in unparsed files: the direct ones, and those that extend them in turn. */
  subclassesOf(owner: ClassModel): UnparsedSubclass[] {
    return this.findHeirsAndAliases(owner).filter(({ isAlias }) => !isAlias);
  }

  /** The simple names of all that an unparsed class of that name extends. */
  readonly supertypesOf = memoize((className: string): string[] => {
    const listDirectSupertypes = (name: string): string[] =>
      this.listFilesWithWord(name).flatMap((path) =>
        this.readFile(path).classes.flatMap((declared) => (declared.name === name ? declared.supertypes : [])),
      );
    return collectReachable([className], listDirectSupertypes).slice(1);
  });

  /** Where a file names one of the classes with the setter or its property, or a template calls such a setter. */
  findSetterUses(owners: ClassModel[], setter: string): Place[] {
    const naming = new Set(owners.flatMap(this.listFilesNaming));
    const properties = this.language === 'java' ? listPropertySpellings(setter) : [];
    return unique([...naming, ...this.listFilesWithWord(setter)])
      .sort()
      .flatMap((path) => {
        const offsets = naming.has(path)
          ? this.findMentions(path, setter, properties)
          : this.findTemplateCalls(path, setter);
        return unique(offsets).map((offset) => ({ path, offset }));
      });
  }

  private findMentions(path: string, setter: string, properties: string[]): number[] {
    const reading = this.readFile(path);
    const ofProperties = properties.flatMap((property) => reading.properties.get(property) ?? []);
    return [...(reading.words.get(setter) ?? []), ...ofProperties];
  }

  /** Kotlin, Groovy and Scala files that call a method of that name on anything. */
  listFilesCalling(name: string): string[] {
    return this.listFilesWithWord(name).filter(
      (path) => this.kindOf(path) === 'jvm-source' && this.readFile(path).calls.has(name),
    );
  }

  /** A template does not name the types of its variables, so `shop.setRepo(repo)` may call the setter of any class. */
  private findTemplateCalls(path: string, setter: string): number[] {
    const kind = this.kindOf(path);
    if (kind !== 'template' && kind !== 'component') return [];
    const { words, calls } = this.readFile(path);
    // Angular calls its component without a receiver: `(click)="setRepo(repo)"`.
    const mayOmitReceiver = kind === 'template' && this.language === 'typescript';
    return (mayOmitReceiver ? words : calls).get(setter) ?? [];
  }

  private readonly findHeirsAndAliases = perRecord((owner: ClassModel) => {
    const found: (UnparsedSubclass & { isAlias?: boolean })[] = [];
    const names = new Set(owner.isLocal ? [] : [owner.name]);
    for (const parent of names) {
      const paths = this.listFilesWithWord(parent).filter(
        (path) => parent !== owner.name || this.namesClass(path, owner),
      );
      for (const path of paths) {
        const reading = this.readFile(path);
        for (const heir of reading.classes.filter(({ supertypes }) => supertypes.includes(parent))) {
          found.push({ ...heir, path, reading });
          if (heir.name) names.add(heir.name);
        }
      }
    }
    return found;
  });

  /** The files that refer to a class by its name, by the name of an unparsed subclass, or by the name of its bean. */
  private readonly listFilesNaming = perRecord((owner: ClassModel): string[] => {
    const byClass = this.listFilesWithWord(topLevelOf(owner).name).filter((path) => this.namesClass(path, owner));
    const byHeir = this.findHeirsAndAliases(owner).flatMap(({ name }) => this.listFilesWithWord(name));
    const beanNames = beanNamesOf(owner);
    const byBean = beanNames.flatMap((name) =>
      this.listFilesWithWord(name).filter(
        (path) => this.kindOf(path) === 'template' && this.readFile(path).words.has(name),
      ),
    );
    // `<bean parent="shop">` has the class of the bean `shop` without naming it.
    const defining = collectReachable([...byClass, ...beanNames.flatMap(this.listFilesExtendingBean)], (path) =>
      this.readFile(path).beans.ids.flatMap(this.listFilesExtendingBean),
    );
    return [...defining, ...byHeir, ...byBean];
  });

  private readonly listFilesExtendingBean = (id: string): string[] => this.filesByParentBean().get(id);

  private readonly filesByParentBean = once(() => {
    const table = new Postings();
    for (const path of this.listFilesWithWord('parent').filter((candidate) => this.kindOf(candidate) === 'xml'))
      for (const parent of this.readFile(path).beans.parents) table.add(parent, path);
    return table;
  });

  /** Whether a file means this class. `other.Cart` does not mean `shop.Cart`, which only shares its simple name. */
  private namesClass(path: string, owner: ClassModel): boolean {
    const { words } = this.readFile(path);
    const offsets = words.get(topLevelOf(owner).name) ?? [];
    const { packageName } = owner.file;
    if (offsets.length === 0 || !packageName) return offsets.length > 0;
    const text = this.documents.get(path)?.text ?? '';
    const qualifiers = offsets.map((offset) => readQualifierBefore(text, offset)).filter(Boolean);
    if (qualifiers.length > 0) return qualifiers.some((qualifier) => isTailOf(qualifier, packageName));
    return this.kindOf(path) === 'template' || words.has(simpleName(packageName));
  }

  private kindOf(path: string): ReturnType<typeof unparsedKindOf> {
    return unparsedKindOf(path, this.language);
  }

  private readonly readFile = memoize((path: string): Reading => {
    const text = this.documents.get(path)?.text ?? '';
    const kind = this.kindOf(path);
    if (kind === 'jvm-source') return readJvmSource(text);
    if (kind === 'xml') return readXml(text);
    return kind === 'component' ? readComponent(text) : readTemplate(text, this.language, /\.html?$/.test(path));
  });

  private listFilesWithWord(word: string): string[] {
    return this.filesByWord().get(word);
  }

  /** Only the files that this table names are read more closely. */
  private readonly filesByWord = once(() => {
    const table = new Postings();
    for (const { path, text } of this.documents.values())
      for (const word of text.match(WORD) ?? []) table.add(word, path);
    return table;
  });
}

/** For `setURL` these are `URL`, `uRL` and `isURL`: frameworks differ on capitals, and Kotlin's flags start with `is`. */
function listPropertySpellings(setter: string): string[] {
  const property = propertyOfSetter(setter);
  if (!property) return [];
  const lowered = property.charAt(0).toLowerCase() + property.slice(1);
  return unique([property, lowered, `is${capitalize(property)}`]);
}

/** The default name, `cart` for the class `Cart`, and any given as in `@Named("basket")`. */
function beanNamesOf(owner: ClassModel): string[] {
  if (!isJava(owner)) return [];
  const given = owner.annotations.flatMap((annotation) =>
    ['value', 'name'].flatMap((key) => argumentOf(annotation, key)?.string ?? []),
  );
  return [decapitalize(owner.name), ...given];
}

/** The package that is written before a class's name, if any. */
function readQualifierBefore(text: string, offset: number): string {
  let start = offset;
  while (/[\w.]/.test(text.charAt(start - 1))) start--;
  return text.slice(start, offset).replace(/^_root_\.|\.$/g, '');
}

/** Inside the package `com.acme`, Scala may write `shop.Cart` for `com.acme.shop.Cart`. */
const isTailOf = (qualifier: string, packageName: string): boolean => `.${packageName}`.endsWith(`.${qualifier}`);
