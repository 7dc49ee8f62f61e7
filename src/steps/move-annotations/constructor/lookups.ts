// Finds the beans that a bean's start-up code may ask the container for.
import { memoize, once, unique } from '../../../model/collections';
import { textOf } from '../../../model/comments';
import { annotationNamed } from '../../../model/declarations';
import { GAP } from '../../../model/patterns';
import type { ClassModel, Method } from '../../../model/source';
import type { Project } from '../../../project/project';
import { findClassesNamedIn } from '../../shared/named-classes';
import type { BeanGraph, BeanNode } from '../order/bean-graph';
import { isTestPath } from '../order/producers';
import { listFilesTakingClass } from './class-literals';
import { normalizeCode, readNormalizedCode } from './word-uses';

const LOOKUP = /^(getBeans?\w*|getInstance|getProvider)$/;
const MAY_LOOK_UP = /getBean|getInstance|getProvider|publishEvent|Lookup\b/;
const CLASS_LITERAL = new RegExp(`\\.${GAP}class\\b`);
const LOOKUP_BY_NAME = new RegExp(`\\bgetBean${GAP}\\(${GAP}"(\\w+)"`, 'g');
const STEREOTYPES = ['Component', 'Service', 'Repository', 'Controller', 'RestController', 'Configuration', 'Named'];

export class Lookups {
  constructor(
    private readonly graph: BeanGraph,
    private readonly project: Project,
  ) {}

  /** `entries` are the methods of the lineage that the container calls while the bean starts. */
  listLookupsFrom(entries: Method[], lineage: ClassModel[]): BeanNode[] {
    if (!lineage.some(({ file }) => MAY_LOOK_UP.test(file.text) || CLASS_LITERAL.test(file.text))) return [];
    return this.project.effects.listReachableMethods(entries, lineage).flatMap((method) => this.listLookupsIn(method));
  }

  /** `context.getBean("shop")`, `injector.getInstance(Shop.class)`, or an event that a listener is created for. */
  listLookupsIn(method: Method): BeanNode[] {
    const { graph, project } = this;
    if (annotationNamed(method, 'Lookup')) return graph.listTypesWantedAs(method.returnType, method);
    const calls = unique((method.body()?.calls ?? []).map(({ name }) => name));
    const listeners = calls.includes('publishEvent')
      ? graph.findClassesOf({ kind: 'wanted', name: 'ApplicationListener' })
      : [];
    const text = textOf(method.file, method);
    const code = normalizeCode(text);
    const lookups = calls.filter((name) => LOOKUP.test(name) || (code.includes('.class') && this.wrapsLookup(name)));
    if (lookups.length === 0) return listeners;

    const literals = findClassesNamedIn(method, project).filter(({ name }) => code.includes(`${name}.class`));
    const beanNames = [...text.matchAll(LOOKUP_BY_NAME)].map(([, name = '']) => name);
    const annotations = [...code.matchAll(/\bgetBeansWithAnnotation\((\w+)\.class/g)].map(([, name = '']) => name);
    // `getBean(type)` may ask for any bean.
    const isOpen = /\bgetBean(sOfType|sWithAnnotation)?\([a-z][\w.()]*(?<!\.class)[,)]/.test(code);
    return [
      ...listeners,
      ...literals.flatMap((named) => [named, ...project.hierarchy.descendants(named)]),
      ...beanNames.flatMap(graph.findTypesOfBean),
      ...this.listClassesWith(annotations.includes('Component') ? STEREOTYPES : annotations),
      ...(isOpen ? this.listAllBeans() : []),
    ];
  }

  /** `static <T> T get(Class<T> type) { return context.getBean(type); }` */
  private readonly wrapsLookup = memoize((call: string): boolean =>
    listFilesTakingClass(call, this.project).some((path) =>
      /\.get(Bean\w*|Instance)\([a-z]/.test(readNormalizedCode(path, this.project)),
    ),
  );

  private readonly listAllBeans = once((): ClassModel[] => this.listClassesWith(STEREOTYPES));

  private listClassesWith(annotations: string[]): ClassModel[] {
    const { project } = this;
    const paths = [...project.index.findFilesAnnotatedWith(annotations)].filter((path) => !isTestPath(path, project));
    return project
      .files(paths)
      .flatMap(({ classes }) => classes.filter((owner) => annotations.some((name) => annotationNamed(owner, name))));
  }
}
