// Tells whether code gives a field a value before the container does.
import { addTo, collectReachable, once, perRecord, unique } from '../../model/collections';
import { textOf } from '../../model/comments';
import {
  annotationNamed,
  isJava,
  isStatic,
  listedSupertypes,
  methodsNamed,
  runsAtConstruction,
} from '../../model/declarations';
import { propertyOfSetter, setterNamesOf, simpleName } from '../../model/names';
import { compactCode } from '../../model/patterns';
import type { ClassModel, Field, Method } from '../../model/source';
import { readDottedName, syntaxOf, tokenize } from '../../tokens';
import type { Sources } from '../files/sources';
import type { Hierarchy } from './hierarchy';
import type { Names } from './names';
import { passesThisOn } from './returns-this';
import type { TextIndex } from './text-index';

/** The simple names of the classes of which a method makes an instance. */
const listCreatedClassNames = perRecord(({ file, bodySpan }: Method): string[] => {
  const { tokens } = tokenize(bodySpan ? textOf(file, bodySpan) : '', syntaxOf(file));
  return tokens.flatMap(({ text }, index) =>
    text === 'new' ? simpleName(readDottedName(tokens, index + 1).name) : [],
  );
});

const usesLombok = ({ file, annotations }: ClassModel): boolean =>
  file.imports.some(({ module }) => module.startsWith('lombok')) ||
  annotations.some(({ name }) => name.startsWith('lombok.'));

/** `Client() { this(30); }` */
const passesArgumentsToConstructor = ({ kind, file, bodySpan }: Method): boolean =>
  kind === 'constructor' && !!bodySpan && /^\{(this|super)\((?!\))/.test(compactCode(textOf(file, bodySpan)));

/**
 * Whether a factory method makes a call, other than to a setter, that leads out of the followed classes:
 *
 *     Builder builder = new Builder();
 *     Defaults.applyTo(builder);
 */
function callsUnseenCode(method: Method, followedClasses: ClassModel[]): boolean {
  const isFollowed = (name: string): boolean => followedClasses.some((owner) => methodsNamed(owner, name).length > 0);
  const calls = method.body()?.calls ?? [];
  return calls.some(({ name, reachesOut }) => reachesOut && !propertyOfSetter(name) && !isFollowed(name));
}

/** What constructors, initializers and factory methods do to an object before the container gets it. */
interface Presets {
  /** For each field's name, the methods that assign it. */
  writers: Map<string, Method[]>;
  /** Calls such as `setPort(80)` for which the class declares no method. Lombok may generate these as setters. */
  impliedCalls: Set<string>;
  /** The object reaches code that is not followed, so any field may be set. */
  escapes: boolean;
}

/** What code does to a class's fields, followed through the calls within its hierarchy. */
export class Effects {
  constructor(
    private readonly sources: Sources,
    private readonly index: TextIndex,
    private readonly hierarchy: Hierarchy,
    private readonly names: Names,
  ) {}

  /** Whether the field may hold a value before anything is injected. */
  hasDefault(field: Field): boolean {
    if (field.hasInitialValue || this.mayBeSetUnseen(field)) return true;
    const { writers, impliedCalls, escapes } = this.findPresets(field.owner);
    const isSetByLombok = [field.name, ...setterNamesOf(field.name)].some((name) => impliedCalls.has(name));
    if (escapes || isSetByLombok) return true;
    return (writers.get(field.name) ?? []).some((method) => this.seesField(method, field));
  }

  /** The given methods, and every method of `classes` that they may call, directly or not. Calls are matched by name. */
  listReachableMethods(methods: Method[], classes: ClassModel[]): Method[] {
    return collectReachable(methods, (method) => this.listMethodsCalledBy(method, classes));
  }

  /** The methods of `classes` that a method may call directly. */
  listMethodsCalledBy(method: Method, classes: ClassModel[]): Method[] {
    const holders = this.addInterfaces(classes);
    const calls = method.body()?.calls ?? [];
    return calls.flatMap(({ name }) => holders.flatMap((owner) => methodsNamed(owner, name)));
  }

  /** The classes and their Java interfaces, whose default methods run on an instance too. */
  readonly addInterfaces = perRecord((classes: ClassModel[]): ClassModel[] => {
    const ancestry = collectReachable(classes.filter(isJava), this.hierarchy.supertypes);
    const interfaces = ancestry.filter(({ kind }) => kind === 'interface');
    return unique([...classes, ...interfaces]);
  });

  /** The constructors and initializers of the class, its superclasses and its subclasses, and what those call. */
  readonly listConstructionMethods = perRecord((owner: ClassModel): Method[] => {
    const line = this.hierarchy.listInheritanceLine(owner);
    const constructors = line.flatMap((member) => member.methods.filter(runsAtConstruction));
    return this.listReachableMethods(constructors, line);
  });

  /** Whether the field's name means this field inside the method. In Java, a subclass's field of that name hides it. */
  seesField(method: Method, field: Field): boolean {
    if (isStatic(method) || field.file.language !== 'java') return true;
    return (this.hierarchy.findField(method.owner, field.name) ?? field) === field;
  }

  /** A subclass whose code cannot be followed may set any field that it names. */
  private mayBeSetUnseen({ owner, name }: Field): boolean {
    return this.hierarchy.possibleSubclasses(owner).some((subclass) => {
      if (subclass.kind !== 'unparsed') return subclass.kind === 'unreadable';
      return [name, ...setterNamesOf(name)].some((word) => subclass.reading.words.has(word));
    });
  }

  private readonly findPresets = perRecord((owner: ClassModel): Presets => {
    const line = this.hierarchy.listInheritanceLine(owner);
    const constructing = this.listConstructionMethods(owner);
    const factories = this.findFactories(owner);
    const followedClasses = unique([...line, ...factories.map((factory) => factory.owner)]);
    const producing = this.listReachableMethods(factories, followedClasses);

    const writers = new Map<string, Method[]>();
    const impliedCalls = new Set<string>();
    const hasLombok = usesLombok(owner);
    for (const method of unique([...constructing, ...producing])) {
      const body = method.body();
      if (!body) continue;
      for (const name of body.writes) addTo(writers, name, method);
      if (!hasLombok) continue;
      for (const { name, isCall } of body.stores) {
        if (isCall && methodsNamed(owner, name).length === 0) impliedCalls.add(name);
      }
    }
    const lookups = { names: this.names, hierarchy: this.hierarchy };
    const constructorLeaksThis = constructing.some((method) => passesThisOn(method, lookups));
    const factoryCallsUnseenCode = producing.some(
      (method) => isStatic(method) && callsUnseenCode(method, followedClasses),
    );
    // Lombok's constructor sets every field, and a factory or `this(30)` may call it.
    const isConstructedByLombok =
      hasLombok &&
      ['AllArgsConstructor', 'Builder'].some((name) => annotationNamed(owner, name)) &&
      (factories.length > 0 || constructing.some(passesArgumentsToConstructor));
    return { writers, impliedCalls, escapes: constructorLeaksThis || factoryCallsUnseenCode || isConstructedByLombok };
  });

  /** Static methods that may hand the container an instance. */
  private findFactories(owner: ClassModel): Method[] {
    const instances = [owner, ...this.hierarchy.subclasses(owner)];
    const files = unique(instances.flatMap((instance) => [instance.file.path, ...this.listFactoryFiles(instance)]));
    const names = new Set(instances.map((instance) => instance.name));
    const supertypes = once(() => {
      const listed = collectReachable(instances, this.hierarchy.supertypes).flatMap(listedSupertypes);
      return new Set([...listed.map(({ name }) => simpleName(name)), 'Supplier', 'Object']);
    });
    return files
      .flatMap((path) => this.sources.file(path)?.classes ?? [])
      .flatMap((holder) => holder.methods)
      .filter(
        (method) => isStatic(method) && method.kind === 'method' && this.mayReturnInstance(method, names, supertypes),
      );
  }

  private listFactoryFiles(instance: ClassModel): string[] {
    const outer = instance.outer?.name;
    return this.index.listFactoryFilesNaming(outer ? `${outer}.${instance.name}` : instance.name);
  }

  private mayReturnInstance(method: Method, names: Set<string>, supertypes: () => Set<string>): boolean {
    const written = method.returnType;
    const type = method.typeParameters.find(({ name }) => name === written?.name)?.bound ?? written;
    const createsOne = (): boolean => listCreatedClassNames(method).some((name) => names.has(name));
    if (!type) return createsOne();
    if (names.has(simpleName(type.name))) return true;
    // The declared type may be a supertype: `static Supplier<Plugin> newBuilder() { return new Builder(); }`
    return supertypes().has(simpleName(type.name)) && createsOne();
  }
}
