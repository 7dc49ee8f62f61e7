// Tells whether code gives a field a value before the container does.
import { addTo, closure, once, perRecord, unique } from '../../model/collections';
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
import { compact } from '../../model/patterns';
import type { ClassModel, Field, Method } from '../../model/source';
import { dottedNameAt, syntaxOf, tokenize } from '../../model/tokens';
import type { Hierarchy } from './hierarchy';
import type { Names } from './names';
import { passesThisOn } from './returns-this';
import type { Sources } from '../files/sources';
import type { TextIndex } from './text-index';

/** The simple names of the classes of which a method makes an instance. */
const createdBy = perRecord(({ file, bodySpan }: Method): string[] => {
  const { tokens } = tokenize(bodySpan ? textOf(file, bodySpan) : '', syntaxOf(file));
  return tokens.flatMap(({ text }, index) => (text === 'new' ? simpleName(dottedNameAt(tokens, index + 1).name) : []));
});

const usesLombok = ({ file, annotations }: ClassModel): boolean =>
  file.imports.some(({ module }) => module.startsWith('lombok')) ||
  annotations.some(({ name }) => name.startsWith('lombok.'));

/** `Client() { this(30); }` */
const passesArgumentsToConstructor = ({ kind, file, bodySpan }: Method): boolean =>
  kind === 'constructor' && !!bodySpan && /^\{(this|super)\((?!\))/.test(compact(textOf(file, bodySpan)));

interface Presets {
  writers: Map<string, Method[]>;
  /** The names of the calls with one argument that no method at hand has. They may be of Lombok's setters. */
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
    const { writers, impliedCalls, escapes } = this.presets(field.owner);
    const isSetByLombok = [field.name, ...setterNamesOf(field.name)].some((name) => impliedCalls.has(name));
    return escapes || isSetByLombok || (writers.get(field.name)?.some((method) => this.sees(method, field)) ?? false);
  }

  /** The methods, and those of the classes that they may call. Calls are matched by name. */
  reach(methods: Method[], classes: ClassModel[]): Method[] {
    return closure(methods, (method) => this.calledBy(method, classes));
  }

  /** One step of `reach`. */
  calledBy(method: Method, classes: ClassModel[]): Method[] {
    const holders = this.withInterfaces(classes);
    return method.body()?.calls.flatMap(({ name }) => holders.flatMap((owner) => methodsNamed(owner, name))) ?? [];
  }

  /** The default methods of Java's interfaces run on an instance too. */
  readonly withInterfaces = perRecord((classes: ClassModel[]): ClassModel[] => {
    const ancestry = closure(classes.filter(isJava), this.hierarchy.supertypes);
    const interfaces = ancestry.filter(({ kind }) => kind === 'interface');
    return unique([...classes, ...interfaces]);
  });

  /** The constructors and initializers of the class's line, and what they call. */
  readonly constructing = perRecord((owner: ClassModel): Method[] => {
    const line = this.hierarchy.line(owner);
    const constructors = line.flatMap((member) => member.methods.filter(runsAtConstruction));
    return this.reach(constructors, line);
  });

  /** False when the name means another class's field in that method. */
  sees(method: Method, field: Field): boolean {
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

  private readonly presets = perRecord((owner: ClassModel): Presets => {
    const line = this.hierarchy.line(owner);
    const constructing = this.constructing(owner);
    const factories = this.factoriesOf(owner);
    const visible = unique([...line, ...factories.map((factory) => factory.owner)]);
    const producing = this.reach(factories, visible);

    const writers = new Map<string, Method[]>();
    const impliedCalls = new Set<string>();
    const mayImply = usesLombok(owner);
    for (const method of unique([...constructing, ...producing])) {
      for (const { name, isCall } of mayImply ? (method.body()?.stores ?? []) : [])
        if (isCall && methodsNamed(owner, name).length === 0) impliedCalls.add(name);
      for (const name of method.body()?.writes ?? []) addTo(writers, name, method);
    }
    const lookups = { names: this.names, hierarchy: this.hierarchy };
    const leaks = constructing.some((method) => passesThisOn(method, lookups));
    const delegates = producing
      .filter(isStatic)
      .some((method) =>
        method
          .body()
          ?.calls.some(
            ({ name, reachesOut }) =>
              reachesOut &&
              !propertyOfSetter(name) &&
              visible.every((holder) => methodsNamed(holder, name).length === 0),
          ),
      );
    const isConstructedByLombok =
      mayImply &&
      ['AllArgsConstructor', 'Builder'].some((name) => annotationNamed(owner, name)) &&
      (factories.length > 0 || constructing.some(passesArgumentsToConstructor));
    return { writers, impliedCalls, escapes: leaks || delegates || isConstructedByLombok };
  });

  /** Static methods that may hand the container an instance. */
  private factoriesOf(owner: ClassModel): Method[] {
    const instances = [owner, ...this.hierarchy.subclasses(owner)];
    const files = unique(instances.flatMap((instance) => [instance.file.path, ...this.foreignFactories(instance)]));
    const names = new Set(instances.map((instance) => instance.name));
    const supertypes = once(() => {
      const listed = closure(instances, this.hierarchy.supertypes).flatMap(listedSupertypes);
      return new Set([...listed.map(({ name }) => simpleName(name)), 'Supplier', 'Object']);
    });
    return files
      .flatMap((path) => this.sources.file(path)?.classes ?? [])
      .flatMap((holder) => holder.methods)
      .filter((method) => isStatic(method) && method.kind === 'method' && this.mayReturn(method, names, supertypes));
  }

  private foreignFactories(instance: ClassModel): string[] {
    const outer = instance.outer?.name;
    return outer
      ? this.index.withFactoryUsing(`${outer}.${instance.name}`)
      : this.index.withFactoryUsing(instance.name);
  }

  private mayReturn(method: Method, names: Set<string>, supertypes: () => Set<string>): boolean {
    const written = method.returnType;
    const type = method.typeParameters.find(({ name }) => name === written?.name)?.bound ?? written;
    const createsOne = (): boolean => createdBy(method).some((name) => names.has(name));
    if (!type) return createsOne();
    if (names.has(simpleName(type.name))) return true;
    // Declared as a supertype, such as `Supplier<Plugin>`.
    return supertypes().has(simpleName(type.name)) && createsOne();
  }
}
