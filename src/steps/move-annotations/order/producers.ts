// Finds the methods that a container runs to make and to start a bean.
import { unique } from '../../../model/collections';
import { annotationNamed, isMarkedOverride } from '../../../model/declarations';
import type { ClassModel, Method } from '../../../model/source';
import { findUse } from '../../../profiles/shared/find-use';
import type { Project } from '../../../project/project';
import { findOverriddenMethods } from '../../shared/family';

const PRODUCER_ANNOTATIONS = ['Bean', 'Produces', 'Provides'];
/** The package is checked because JAX-RS has a `@Produces` too, which makes no bean. */
const CONTAINER_PACKAGES =
  /^(org\.springframework\.context|(javax|jakarta)\.enterprise|com\.google\.inject|dagger|io\.micronaut\.context)(\.|$)/;
/** A file that has none of these words holds no producer. */
const WORDS = [...PRODUCER_ANNOTATIONS, 'FactoryBean', 'AbstractFactoryBean', 'Configuration', 'Factory'];

const CALLBACKS = /^(afterPropertiesSet|set(ApplicationContext|BeanFactory|BeanName|Environment|ServletContext))$/;
const INITIALIZERS = /^init([A-Z]\w*|ialize)?$/;

/** A library may call `init()` or `@Override initApplicationContext(context)`, but not `initParameters(Command command)`. */
const mayBeInitializer = (method: Method): boolean =>
  INITIALIZERS.test(method.name) && (method.parameters.length === 0 || isMarkedOverride(method));

/** Whether the method may run while its bean starts: a constructor, an initializer, or a life-cycle method. */
export const isStartUpCallback = (method: Method): boolean =>
  method.kind !== 'method' ||
  CALLBACKS.test(method.name) ||
  mayBeInitializer(method) ||
  !!annotationNamed(method, 'PostConstruct');

export const isTestPath = (path: string, { builds }: Project): boolean =>
  builds.javaModule(path)?.kindOf(path) === 'test';

/** Finds all the methods that make beans. It parses only the files whose text has one of the `WORDS`. */
export function findProducers(project: Project, withTests: boolean): Method[] {
  const paths = unique(WORDS.flatMap((word) => project.index.listFilesMentioning(word))).sort();
  const files = project.files(paths.filter((path) => withTests || !isTestPath(path, project)));
  return files
    .flatMap((file) => file.classes)
    .flatMap((owner) => owner.methods.filter((method) => method.bodySpan && isProducer(method, project)));
}

/**
 * Whether a container calls the method to make a bean, as it does a `@Bean` method or a `FactoryBean`'s `getObject`.
 */
export function isProducer(method: Method, project: Project): boolean {
  const { owner, name } = method;
  if (findUse(method, project, PRODUCER_ANNOTATIONS, CONTAINER_PACKAGES)) return true;
  if (/^(getObject|createInstance)$/.test(name))
    return project.hierarchy.supertypeNames(owner).some((supertype) => supertype.endsWith('FactoryBean'));
  if (findUse(owner, project, ['Factory'], CONTAINER_PACKAGES)) return method.annotations.length > 0;
  // A library calls the methods of its own interface while it makes its beans:
  //     @Configuration class Web implements WebMvcConfigurer {
  //       @Override public void addInterceptors(InterceptorRegistry registry) { ... }
  return (
    isMarkedOverride(method) && isConfiguration(owner, project) && findOverriddenMethods(method, project).length === 0
  );
}

const isConfiguration = (owner: ClassModel, project: Project): boolean =>
  !!findUse(owner, project, ['Configuration'], CONTAINER_PACKAGES);

/** The names, as written, of the classes whose constructors a method calls. */
export const listClassNamesCreatedIn = (method: Method): string[] =>
  (method.body()?.accesses ?? []).flatMap(({ name, target }) =>
    name === 'new' && target.kind === 'new' ? target.type.name : [],
  );

export const findClassesCreatedIn = (method: Method, { names }: Project): ClassModel[] =>
  listClassNamesCreatedIn(method).flatMap((name) => names.resolveClass(name, method) ?? []);
