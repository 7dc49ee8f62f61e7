// Finds the methods that a container runs to make and to start a bean.
import { unique } from '../../model/collections';
import { annotationNamed, isMarkedOverride } from '../../model/declarations';
import type { ClassModel, Method } from '../../model/source';
import { findUse } from '../../profiles/shared/find-use';
import type { Project } from '../../project/project';
import { overriddenBy } from '../family';

const ANNOTATIONS = ['Bean', 'Produces', 'Provides'];
/** JAX-RS has a `@Produces` too. */
const PACKAGES =
  /^(org\.springframework\.context|(javax|jakarta)\.enterprise|com\.google\.inject|dagger|io\.micronaut\.context)(\.|$)/;
const WORDS = [...ANNOTATIONS, 'FactoryBean', 'AbstractFactoryBean', 'Configuration', 'Factory'];

const CALLBACKS = /^(afterPropertiesSet|set(ApplicationContext|BeanFactory|BeanName|Environment|ServletContext))$/;
const INITIALIZERS = /^init([A-Z]\w*|ialize)?$/;

/** A library may call `init()` or `@Override initApplicationContext(context)`, but not `initParameters(Command command)`. */
const mayBeInitializer = (method: Method): boolean =>
  INITIALIZERS.test(method.name) && (method.parameters.length === 0 || isMarkedOverride(method));

export const isCallback = (method: Method): boolean =>
  method.kind !== 'method' ||
  CALLBACKS.test(method.name) ||
  mayBeInitializer(method) ||
  !!annotationNamed(method, 'PostConstruct');

export const isTestPath = (path: string, { builds }: Project): boolean =>
  builds.javaModule(path)?.kindOf(path) === 'test';

/** Reads every file's text, but parses only those that may hold one. */
export function findProducers(project: Project, withTests: boolean): Method[] {
  const paths = unique(WORDS.flatMap((word) => project.index.mentioning(word))).sort();
  const files = project.files(paths.filter((path) => withTests || !isTestPath(path, project)));
  return files
    .flatMap((file) => file.classes)
    .flatMap((owner) => owner.methods.filter((method) => method.bodySpan && isProducer(method, project)));
}

export function isProducer(method: Method, project: Project): boolean {
  const { owner, name } = method;
  if (findUse(method, project, ANNOTATIONS, PACKAGES)) return true;
  if (/^(getObject|createInstance)$/.test(name))
    return project.hierarchy.supertypeNames(owner).some((supertype) => supertype.endsWith('FactoryBean'));
  if (findUse(owner, project, ['Factory'], PACKAGES)) return method.annotations.length > 0;
  // A library calls a configurer's methods while it makes its own beans.
  return isMarkedOverride(method) && isConfiguration(owner, project) && overriddenBy(method, project).length === 0;
}

const isConfiguration = (owner: ClassModel, project: Project): boolean =>
  !!findUse(owner, project, ['Configuration'], PACKAGES);

/** The names, as written, of the classes whose constructors a method calls. */
export const listClassNamesCreatedIn = (method: Method): string[] =>
  (method.body()?.accesses ?? []).flatMap(({ name, target }) =>
    name === 'new' && target.kind === 'new' ? target.type.name : [],
  );

export const findClassesCreatedIn = (method: Method, { names }: Project): ClassModel[] =>
  listClassNamesCreatedIn(method).flatMap((name) => names.resolveClass(name, method) ?? []);
