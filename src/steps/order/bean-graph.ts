// The graph of what a container may have to create in order to create a bean. It errs on the side of more edges.
import { addTo, groupBy, memoize, once, perRecord } from '../../model/collections';
import { componentsOf } from '../../model/components';
import {
  annotationNamed,
  argumentOf,
  isStatic,
  listedSupertypes,
  methodsNamed,
  typesWithin,
} from '../../model/declarations';
import { boxed } from '../../model/java-types';
import { simpleName } from '../../model/names';
import type { ClassModel, Field, Member, Method, Parameter, TypeRef } from '../../model/source';
import type { Injections } from '../../profiles/injections';
import { type Scope, scopeOf } from '../../project/index/names';
import type { Project } from '../../project/project';
import { classesNamedIn, classesOfType } from '../bean-setters/named-classes';
import { lombokAnnotation, lombokModifierOf } from '../lombok';
import { listAwaitedBeanNames, findClassesOfBeanNamed, readExpressionWords } from './bean-names';
import { findClassesCreatedIn, isCallback, listClassNamesCreatedIn, findProducers } from './producers';

/** A type that is asked for: the project's, or a library's by its simple name. */
export type Wanted = { kind: 'wanted'; name: string; declaration?: ClassModel };

/** A library's bean may depend on any bean that has one of its types. */
const LIBRARIES = { kind: 'libraries' } as const;

/** A class stands for its bean, and a method for the bean that it makes. */
export type BeanNode = ClassModel | Method | Wanted | typeof LIBRARIES;

/** Containers look for their arguments. */
const HOLDERS = /^(List|Set|Collection|Iterable|Map|Optional|Provider|ObjectProvider|ObjectFactory|Instance|Lazy)$/;
/** No library makes these from other beans. */
const READY_MADE =
  /^(String|Boolean|Byte|Character|Short|Integer|Long|Float|Double|Duration|Clock|Logger|(Configurable)?Environment|\w*ApplicationContext|\w*BeanFactory|ResourceLoader|ApplicationEventPublisher|BeanManager|Injector|Event)$/;

/** Libraries collect these for the web server or for the end of the start, and only their filters are made of them. */
const COLLECTED_LAST = /^(SecurityFilterChain|FilterRegistrationBean|(CommandLine|Application)Runner)$/;
const MADE_OF_FILTERS = /^(Filter|FilterChainProxy|WebInvocationPrivilegeEvaluator|SecurityExpressionHandler)$/;

const nameWantedType = (type: TypeRef): string => simpleName(boxed({ ...type, dimensions: 0 }).name);

export class BeanGraph {
  constructor(
    private readonly project: Project,
    private readonly injections: Injections,
    private readonly withTests: boolean,
  ) {}

  /** The nodes that can be under construction together with this one. */
  readonly findCycleOf = componentsOf((node: BeanNode) => this.listNeeds(node));

  /** What a container looks for to fill a field or a parameter. */
  listTypesWantedBy(point: Field | Parameter, holder: Member | ClassModel): Wanted[] {
    const words = readExpressionWords(point, holder);
    return words ? words.flatMap(this.findTypesOfBean) : this.listTypesWantedAs(point.type, scopeOf(holder));
  }

  listTypesWantedAs(type: TypeRef | undefined, scope: Scope): Wanted[] {
    return typesWithin(type).flatMap((part) => {
      const declaration = this.project.names.resolveClass(part.name, scope);
      if (declaration) return this.wantClass(declaration);
      const name = nameWantedType(part);
      return HOLDERS.test(name) ? [] : this.wantLibraryType(name);
    });
  }

  /** The project's classes that an object of the type may be. */
  readonly findClassesOf = perRecord(({ name, declaration }: Wanted): ClassModel[] => {
    const { project } = this;
    const listsName = (owner: ClassModel): boolean =>
      listedSupertypes(owner).some((type) => simpleName(type.name) === name);
    const roots = declaration
      ? [declaration]
      : project.files(project.index.extending(name, true)).flatMap((file) => file.classes.filter(listsName));
    return roots.flatMap((root) => [root, ...project.hierarchy.descendants(root)]);
  });

  private readonly wantClass = perRecord((declaration: ClassModel): Wanted => ({
    kind: 'wanted',
    name: declaration.name,
    declaration,
  }));

  private readonly wantLibraryType = memoize((name: string): Wanted => ({ kind: 'wanted', name }));

  private readonly producers = once(() => {
    const all = findProducers(this.project, this.withTests);
    const byType = new Map<string, Method[]>();
    const byCreated = new Map<string, Method[]>();
    for (const method of all) {
      for (const type of typesWithin(method.returnType)) addTo(byType, nameWantedType(type), method);
      for (const name of listClassNamesCreatedIn(method)) addTo(byCreated, simpleName(name), method);
    }
    return { byType, byCreated, byName: groupBy(all, ({ name }) => name), all };
  });

  readonly findTypesOfBean = memoize((name: string): Wanted[] => {
    const producers = this.producers().byName.get(name) ?? [];
    return [
      ...findClassesOfBeanNamed(name, this.project).map(this.wantClass),
      ...producers.flatMap((method) => this.listTypesWantedAs(method.returnType, method)),
    ];
  });

  /** The edges of the graph. */
  listNeeds(node: BeanNode): BeanNode[] {
    switch (node.kind) {
      case 'wanted':
        return this.findCandidatesFor(node);
      case 'libraries':
        return this.producers().all.filter((method) => this.mayServeLibrary(method));
      default:
        return 'owner' in node ? this.listNeedsOfProducer(node) : this.listNeedsOfClass(node);
    }
  }

  private findCandidatesFor(wanted: Wanted): BeanNode[] {
    const classes = this.findClassesOf(wanted);
    const producers = [wanted, ...classes].flatMap(({ name }) => this.producers().byType.get(name) ?? []);
    const beans = classes.filter(({ kind, isLocal }) => kind !== 'interface' && !isLocal);
    // An interface that nothing implements is served by a proxy, such as a Spring Data repository.
    const mayBeLibrarys = wanted.declaration ? beans.length + producers.length === 0 : !READY_MADE.test(wanted.name);
    const filterChains = MADE_OF_FILTERS.test(wanted.name)
      ? (this.producers().byType.get('SecurityFilterChain') ?? [])
      : [];
    return [...beans, ...producers, ...filterChains, ...(mayBeLibrarys ? [LIBRARIES] : [])];
  }

  private mayServeLibrary(method: Method): boolean {
    // A library does not collect prototypes, which are made on request.
    if (/prototype/i.test(argumentOf(annotationNamed(method, 'Scope'), 'value')?.text ?? '')) return false;
    const [made] = this.listTypesWantedAs(method.returnType, method);
    if (!made?.declaration) return !made || !(READY_MADE.test(made.name) || COLLECTED_LAST.test(made.name));
    return this.project.hierarchy.unseen(made.declaration).length > 0;
  }

  private listNeedsOfProducer(method: Method): BeanNode[] {
    const { hierarchy } = this.project;
    const { owner } = method;
    const called = (method.body()?.calls ?? []).flatMap(({ name }) => methodsNamed(owner, name));
    return [
      ...(isStatic(method) ? [] : [owner, ...hierarchy.subclasses(owner)]),
      ...this.listTypesWantedByMember(method),
      ...listAwaitedBeanNames(method).flatMap(this.findTypesOfBean),
      ...called.filter((other) => this.producers().byName.get(other.name)?.includes(other)),
      // What it returns is injected and initialized in turn.
      ...classesOfType(method.returnType, method, this.project),
      ...findClassesCreatedIn(method, this.project),
    ];
  }

  private listNeedsOfClass(owner: ClassModel): BeanNode[] {
    // Whoever calls the constructor passes the arguments.
    const { byCreated, byType } = this.producers();
    const makers = [byCreated, byType].flatMap((producers) => producers.get(owner.name) ?? []);
    const isMadeByHand = makers.length > 0 && owner.annotations.length === 0;
    return [
      ...makers,
      ...listAwaitedBeanNames(owner).flatMap(this.findTypesOfBean),
      ...(isMadeByHand ? [] : this.listConstructorArguments(owner)),
      ...this.project.hierarchy.lineage(owner).flatMap(this.listTypesInjectedInto),
    ];
  }

  /** The class's constructors, and the fields that Lombok's takes. */
  listConstructorMembers(owner: ClassModel): Member[] {
    const hasLombok = (...names: string[]): boolean =>
      names.some((name) => lombokAnnotation(owner, name, this.project));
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

  private listConstructorArguments(owner: ClassModel): Wanted[] {
    return [
      ...this.listConstructorMembers(owner).flatMap((member) => this.listTypesWantedByMember(member)),
      ...(owner.components ?? []).flatMap((component) => this.listTypesWantedBy(component, owner)),
    ];
  }

  private listTypesWantedByMember(member: Member): Wanted[] {
    return (member.kind === 'field' ? [member] : member.parameters).flatMap((point) =>
      this.listTypesWantedBy(point, member),
    );
  }

  /** With the beans that its start-up code looks up. */
  private readonly listTypesInjectedInto = perRecord((owner: ClassModel): Wanted[] => {
    const { project, injections } = this;
    const fields = injections.inClass(owner).map(({ field }) => field);
    const methods = owner.methods.filter((method) => injections.ofMethod(method));
    const mayLookUp = owner.file.text.includes('getBean');
    const startUp = mayLookUp ? project.effects.reach([...methods, ...owner.methods.filter(isCallback)], [owner]) : [];
    const lookingUp = startUp.filter((method) => method.body()?.calls.some(({ name }) => name.startsWith('getBean')));
    return [
      ...[...fields, ...methods].flatMap((member) => this.listTypesWantedByMember(member)),
      ...lookingUp.flatMap((method) => classesNamedIn(method, project)).map(this.wantClass),
    ];
  });
}
