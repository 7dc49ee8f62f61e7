// The graph of what a container may have to create in order to create a bean.
// Where it is unsure whether one bean needs another, it has the edge.
import { addTo, groupBy, memoize, once, perRecord } from '../../../model/collections';
import {
  annotationNamed,
  argumentOf,
  isStatic,
  listedSupertypes,
  methodsNamed,
  typesWithin,
} from '../../../model/declarations';
import { createComponentFinder } from '../../../model/graph-components';
import { boxType } from '../../../model/java-types';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field, Member, Method, Parameter, TypeRef } from '../../../model/source';
import type { Injections } from '../../../profiles/injections';
import { type Scope, scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import { findLombokAnnotation, lombokModifierOf } from '../../shared/lombok';
import { classesOfType, findClassesNamedIn } from '../../shared/named-classes';
import { findClassesOfBeanNamed, listAwaitedBeanNames, readExpressionWords } from './bean-names';
import { findClassesCreatedIn, findProducers, isStartUpCallback, listClassNamesCreatedIn } from './producers';

/** A type that an injection point asks for. Only a type of the project has a `declaration`. */
export type WantedType = { kind: 'wanted'; name: string; declaration?: ClassModel };

/**
 * One node stands for all the beans of libraries. Their sources are not seen, so they may need any bean of the project
 * that has a library's type:
 *
 *     @Autowired JdbcTemplate jdbc;          // needs a library's bean,
 *     @Bean DataSource dataSource() { ... }  // which may need this one
 */
const LIBRARIES = { kind: 'libraries' } as const;

/** A class stands for its bean, and a method for the bean that it makes. */
export type BeanNode = ClassModel | Method | WantedType | typeof LIBRARIES;

/** For `List<Store>` or `Provider<Store>`, a container looks for beans of the type `Store`. */
const WRAPPER_TYPES =
  /^(List|Set|Collection|Iterable|Map|Optional|Provider|ObjectProvider|ObjectFactory|Instance|Lazy)$/;
/** Settings, and objects of the container itself. No bean has to be created to inject one of them. */
const READY_MADE_TYPES =
  /^(String|Boolean|Byte|Character|Short|Integer|Long|Float|Double|Duration|Clock|Logger|(Configurable)?Environment|\w*ApplicationContext|\w*BeanFactory|ResourceLoader|ApplicationEventPublisher|BeanManager|Injector|Event)$/;

/** Libraries ask for beans of these types only to start the web server, or when all other beans exist. */
const COLLECTED_LAST = /^(SecurityFilterChain|FilterRegistrationBean|(CommandLine|Application)Runner)$/;
/** The exception: Spring Security makes its beans of these types from the project's `SecurityFilterChain` beans. */
const MADE_OF_FILTERS = /^(Filter|FilterChainProxy|WebInvocationPrivilegeEvaluator|SecurityExpressionHandler)$/;

const nameWantedType = (type: TypeRef): string => simpleName(boxType({ ...type, dimensions: 0 }).name);

export class BeanGraph {
  constructor(
    private readonly project: Project,
    private readonly injections: Injections,
    private readonly withTests: boolean,
  ) {}

  /** The nodes that can be under construction together with this one. All nodes of a cycle get the same array. */
  readonly findCycleOf = createComponentFinder((node: BeanNode) => this.listNeeds(node));

  /** The types that a container looks for to fill a field or a parameter. */
  listTypesWantedBy(point: Field | Parameter, holder: Member | ClassModel): WantedType[] {
    const words = readExpressionWords(point, holder);
    return words ? words.flatMap(this.findTypesOfBean) : this.listTypesWantedAs(point.type, scopeOf(holder));
  }

  listTypesWantedAs(type: TypeRef | undefined, scope: Scope): WantedType[] {
    return typesWithin(type).flatMap((part) => {
      const declaration = this.project.names.resolveClass(part.name, scope);
      if (declaration) return this.nodeOfClass(declaration);
      const name = nameWantedType(part);
      return WRAPPER_TYPES.test(name) ? [] : this.nodeOfLibraryType(name);
    });
  }

  /** The project's classes that an object of the type may be. */
  readonly findClassesOf = perRecord(({ name, declaration }: WantedType): ClassModel[] => {
    const { project } = this;
    const extendsType = (owner: ClassModel): boolean =>
      listedSupertypes(owner).some((type) => simpleName(type.name) === name);
    const roots = declaration
      ? [declaration]
      : project.files(project.index.listFilesExtending(name, true)).flatMap((file) => file.classes.filter(extendsType));
    return roots.flatMap((root) => [root, ...project.hierarchy.descendants(root)]);
  });

  /** Nodes are compared by identity, so each type is made into a node only once. */
  private readonly nodeOfClass = perRecord((declaration: ClassModel): WantedType => ({
    kind: 'wanted',
    name: declaration.name,
    declaration,
  }));

  private readonly nodeOfLibraryType = memoize((name: string): WantedType => ({ kind: 'wanted', name }));

  /** The methods that make beans, by the types that they return, the classes that they create, and their names. */
  private readonly indexProducers = once(() => {
    const all = findProducers(this.project, this.withTests);
    const byType = new Map<string, Method[]>();
    const byCreated = new Map<string, Method[]>();
    for (const method of all) {
      for (const type of typesWithin(method.returnType)) addTo(byType, nameWantedType(type), method);
      for (const name of listClassNamesCreatedIn(method)) addTo(byCreated, simpleName(name), method);
    }
    return { byType, byCreated, byName: groupBy(all, ({ name }) => name), all };
  });

  /** The types that the bean of that name may have, whether a class or a `@Bean` method defines it. */
  readonly findTypesOfBean = memoize((name: string): WantedType[] => {
    const producers = this.indexProducers().byName.get(name) ?? [];
    return [
      ...findClassesOfBeanNamed(name, this.project).map(this.nodeOfClass),
      ...producers.flatMap((method) => this.listTypesWantedAs(method.returnType, method)),
    ];
  });

  /** The edges of the graph: what may have to be created before the node is complete. */
  listNeeds(node: BeanNode): BeanNode[] {
    switch (node.kind) {
      case 'wanted':
        return this.findCandidatesFor(node);
      case 'libraries':
        return this.indexProducers().all.filter((method) => this.mayServeLibrary(method));
      default:
        return 'owner' in node ? this.listNeedsOfProducer(node) : this.listNeedsOfClass(node);
    }
  }

  private findCandidatesFor(wanted: WantedType): BeanNode[] {
    const classes = this.findClassesOf(wanted);
    const producers = [wanted, ...classes].flatMap(({ name }) => this.indexProducers().byType.get(name) ?? []);
    const beans = classes.filter(({ kind, isLocal }) => kind !== 'interface' && !isLocal);
    // An interface that nothing implements is served by a proxy, such as a Spring Data repository.
    const mayComeFromLibrary = wanted.declaration
      ? beans.length + producers.length === 0
      : !READY_MADE_TYPES.test(wanted.name);
    const filterChains = MADE_OF_FILTERS.test(wanted.name)
      ? (this.indexProducers().byType.get('SecurityFilterChain') ?? [])
      : [];
    return [...beans, ...producers, ...filterChains, ...(mayComeFromLibrary ? [LIBRARIES] : [])];
  }

  /** Whether a library may ask for the bean that the method makes, because the bean has one of its types. */
  private mayServeLibrary(method: Method): boolean {
    // A library does not collect prototypes, which are made on request.
    const scope = argumentOf(annotationNamed(method, 'Scope'), 'value')?.text ?? '';
    if (/prototype/i.test(scope)) return false;
    const [made] = this.listTypesWantedAs(method.returnType, method);
    if (!made) return true;
    if (made.declaration) return this.project.hierarchy.listUnseenSupertypes(made.declaration).length > 0;
    return !READY_MADE_TYPES.test(made.name) && !COLLECTED_LAST.test(made.name);
  }

  private listNeedsOfProducer(method: Method): BeanNode[] {
    const { hierarchy } = this.project;
    const { owner } = method;
    const called = (method.body()?.calls ?? []).flatMap(({ name }) => methodsNamed(owner, name));
    const calledProducers = called.filter((other) => this.indexProducers().byName.get(other.name)?.includes(other));
    const configurationClasses = isStatic(method) ? [] : [owner, ...hierarchy.subclasses(owner)];
    return [
      ...configurationClasses,
      ...this.listTypesWantedByMember(method),
      ...listAwaitedBeanNames(method).flatMap(this.findTypesOfBean),
      ...calledProducers,
      // The container goes on to inject and initialize the object that the method returns.
      ...classesOfType(method.returnType, method, this.project),
      ...findClassesCreatedIn(method, this.project),
    ];
  }

  private listNeedsOfClass(owner: ClassModel): BeanNode[] {
    const { byCreated, byType } = this.indexProducers();
    const makers = [byCreated, byType].flatMap((producers) => producers.get(owner.name) ?? []);
    // The container does not fill the constructor of a class without annotations that a producer makes:
    //     class Shop { Shop(Store store) { ... } }
    //     @Bean Shop shop() { return new Shop(new Store()); }
    const isMadeByHand = makers.length > 0 && owner.annotations.length === 0;
    return [
      ...makers,
      ...listAwaitedBeanNames(owner).flatMap(this.findTypesOfBean),
      ...(isMadeByHand ? [] : this.listConstructorArguments(owner)),
      ...this.project.hierarchy.listSelfAndSuperclasses(owner).flatMap(this.listTypesInjectedInto),
    ];
  }

  /** The class's constructors, and the fields that are parameters of a constructor that Lombok writes. */
  listConstructorMembers(owner: ClassModel): Member[] {
    const hasLombok = (...names: string[]): boolean =>
      names.some((name) => findLombokAnnotation(owner, name, this.project));
    const takesAll = hasLombok('AllArgsConstructor', 'Value');
    const takesRequired = hasLombok('RequiredArgsConstructor', 'Data');
    const isRequired = (field: Field): boolean =>
      field.modifiers.has('final') ||
      !!annotationNamed(field, 'NonNull') ||
      lombokModifierOf(field, this.project) === 'final';
    const isParameter = (field: Field): boolean => takesAll || (takesRequired && isRequired(field));
    return [
      ...owner.fields.filter((field) => !isStatic(field) && !field.initializer && isParameter(field)),
      ...owner.methods.filter(({ kind }) => kind === 'constructor'),
    ];
  }

  private listConstructorArguments(owner: ClassModel): WantedType[] {
    return [
      ...this.listConstructorMembers(owner).flatMap((member) => this.listTypesWantedByMember(member)),
      ...(owner.components ?? []).flatMap((component) => this.listTypesWantedBy(component, owner)),
    ];
  }

  private listTypesWantedByMember(member: Member): WantedType[] {
    return (member.kind === 'field' ? [member] : member.parameters).flatMap((point) =>
      this.listTypesWantedBy(point, member),
    );
  }

  /**
   * The types of the class's injected fields and methods, and those that it looks up while it starts:
   *
   *     @PostConstruct void init() { store = context.getBean(Store.class); }
   */
  private readonly listTypesInjectedInto = perRecord((owner: ClassModel): WantedType[] => {
    const { project, injections } = this;
    const fields = injections.inClass(owner).map(({ field }) => field);
    const methods = owner.methods.filter((method) => injections.ofMethod(method));
    const mayLookUp = owner.file.text.includes('getBean');
    const startUp = mayLookUp
      ? project.effects.listReachableMethods([...methods, ...owner.methods.filter(isStartUpCallback)], [owner])
      : [];
    const lookingUp = startUp.filter((method) => method.body()?.calls.some(({ name }) => name.startsWith('getBean')));
    return [
      ...[...fields, ...methods].flatMap((member) => this.listTypesWantedByMember(member)),
      ...lookingUp.flatMap((method) => findClassesNamedIn(method, project)).map(this.nodeOfClass),
    ];
  });
}
