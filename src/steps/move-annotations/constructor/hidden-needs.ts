// Finds the ways from one bean to another that injection points do not show. With a constructor, any of them can fail.
import { addTo, once, unique } from '../../../model/collections';
import { classesNamed, listedSupertypes, typesWithin } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel, TypeRef } from '../../../model/source';
import { listUnparsedDefinitions } from '../../../profiles/spring-beans/bean-definitions';
import { scopeOf } from '../../../project/index/names';
import { WORD } from '../../../project/index/unparsed/reading';
import type { StepContext } from '../../shared/step';
import type { BeanGraph, BeanNode } from '../order/bean-graph';
import { isStartUpCallback, isTestPath } from '../order/producers';
import { BASIC_LIBRARIES } from './library-made';
import { Lookups } from './lookups';

export class HiddenNeeds {
  private readonly lookups: Lookups;

  constructor(
    private readonly graph: BeanGraph,
    private readonly context: StepContext,
  ) {
    this.lookups = new Lookups(graph, context.project);
  }

  listNeeds(node: BeanNode): BeanNode[] {
    if (node.kind === 'libraries') return [];
    if (node.kind === 'wanted') {
      const providers = this.providersByProduct().get(node.name) ?? [];
      return [...providers, ...this.listFragments(node.declaration), ...this.listUnparsedNeeds(node.name)];
    }
    if ('owner' in node) return this.lookups.listLookupsIn(node);
    const { project, injections } = this.context;
    const lineage = project.hierarchy.listSelfAndSuperclasses(node);
    const entries = lineage
      .flatMap(({ methods }) => methods)
      .filter((one) => isStartUpCallback(one) || injections.ofMethod(one));
    return [
      ...this.listTypeArguments(lineage),
      ...this.lookups.listLookupsFrom(entries, lineage),
      ...this.listUnparsedNeeds(node.name),
    ];
  }

  /**
   * A library's bean may be made of the project's beans that have types from the same library:
   *
   *     @Autowired AuthenticationManager manager;
   *     @Service class Users implements UserDetailsService { ... }
   */
  listPluginsOfSameLibrary(type: TypeRef, holder: ClassModel): ClassModel[] {
    const library = this.findLibraryOf(type, holder);
    return library ? (this.pluginsByLibrary().get(library) ?? []) : [];
  }

  /** With `class Base<T> { @Autowired T partner; }`, a `class Hen extends Base<Egg>` needs an `Egg`. */
  private listTypeArguments(lineage: ClassModel[]): BeanNode[] {
    const { injections } = this.context;
    const injectsVariable = (holder: ClassModel): boolean => {
      const methods = holder.methods.filter((method) => injections.ofMethod(method));
      const fields = injections.inClass(holder).map(({ field }) => field);
      return [...fields, ...methods.flatMap(({ parameters }) => parameters)]
        .flatMap(({ type }) => typesWithin(type))
        .some(({ name }) => holder.typeParameters.some((variable) => variable.name === name));
    };
    if (!lineage.some(injectsVariable)) return [];
    return lineage.flatMap((holder) =>
      holder.superclasses
        .flatMap(({ args }) => args)
        .flatMap((type) => this.graph.listTypesWantedAs(type, scopeOf(holder)))
        .filter(({ declaration }) => declaration),
    );
  }

  /** Spring Data builds `interface Orders extends Repository, Search` from the beans `OrdersImpl` and `SearchImpl`. */
  private listFragments(declaration: ClassModel | undefined): ClassModel[] {
    const { project } = this.context;
    if (declaration?.kind !== 'interface') return [];
    if (!project.hierarchy.supertypeNames(declaration).some((name) => name.endsWith('Repository'))) return [];
    const names = [declaration, ...project.hierarchy.ancestors(declaration)].map(({ name }) => `${name}Impl`);
    return names.flatMap((name) =>
      project.files(project.index.listFilesDeclaring(name)).flatMap((file) => classesNamed(file, name)),
    );
  }

  private findClassesImplementing(name: string): ClassModel[] {
    return this.graph.findClassesOf({ kind: 'wanted', name });
  }

  /** Guice gets a `Store` from a `Provider<Store>`. */
  private readonly providersByProduct = once(() => {
    const byProduct = new Map<string, ClassModel[]>();
    for (const provider of this.findClassesImplementing('Provider'))
      for (const { args } of listedSupertypes(provider))
        for (const { name } of args) addTo(byProduct, simpleName(name), provider);
    return byProduct;
  });

  /** A bean that XML or another language defines may need any bean that those files name. */
  private listUnparsedNeeds(className: string): BeanNode[] {
    return this.unparsedWords().has(className) ? this.beansNamedInUnparsedFiles() : [];
  }

  private readonly unparsedWords = once(
    () => new Set(listUnparsedDefinitions(this.context.project).flatMap((text) => text.match(WORD) ?? [])),
  );

  private readonly beansNamedInUnparsedFiles = once((): BeanNode[] => {
    const { project } = this.context;
    const references = listUnparsedDefinitions(project).flatMap((text) =>
      [...text.matchAll(/(?:ref|bean|depends-on)\s*=\s*["'](\w+)/g)].map(([, name = '']) => name),
    );
    const words = this.unparsedWords();
    const classes = project
      .files(unique([...words].flatMap((word) => project.index.listFilesDeclaring(word))))
      .flatMap((file) => file.classes.filter(({ name }) => words.has(name)));
    return [
      ...unique(references).flatMap(this.graph.findTypesOfBean),
      ...classes.flatMap((named) => [named, ...project.hierarchy.descendants(named)]),
    ];
  });

  /** The first three parts of its package. Undefined for a type of the project's or of a basic library. */
  private findLibraryOf({ name }: TypeRef, holder: ClassModel): string | undefined {
    const { names } = this.context.project;
    const [module] = names.resolveClass(name, scopeOf(holder)) ? [] : names.originOf(name, scopeOf(holder)).modules;
    return module && !BASIC_LIBRARIES.test(module) && module !== holder.file.packageName
      ? module.split('.', 3).join('.')
      : undefined;
  }

  private readonly pluginsByLibrary = once(() => {
    const { project } = this.context;
    const plugins = new Map<string, ClassModel[]>();
    const paths = [...project.index.findFilesAnnotatedWith(['Component', 'Service'])].filter(
      (path) => !isTestPath(path, project),
    );
    const classes = project.files(paths).flatMap((file) => file.classes);
    for (const owner of classes.filter(({ annotations }) => annotations.length > 0))
      for (const holder of [owner, ...project.hierarchy.ancestors(owner)])
        for (const type of project.hierarchy.listUnseenDirectSupertypes(holder, 'interfaces')) {
          const library = this.findLibraryOf(type, holder);
          if (library) addTo(plugins, library, owner);
        }
    return plugins;
  });
}
