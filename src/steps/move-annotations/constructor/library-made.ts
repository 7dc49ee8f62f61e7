// Knows the kinds of class that a library constructs itself, or that Spring constructs before it can inject.
import { isStatic, memberName } from '../../../model/declarations';
import { simpleName } from '../../../model/names';
import type { ClassModel } from '../../../model/source';
import { isHarmless } from '../../../profiles/jsr330/known-libraries';
import { findUse } from '../../../profiles/shared/find-use';
import type { Project } from '../../../project/project';
import { listLibraryAnnotations } from './class-annotations';

/** These libraries neither make a bean out of the project's, nor construct a class that a setting names. */
export const BASIC_LIBRARIES = /^(java|javax|jakarta|org\.springframework\.(beans|context|core|boot))\b/;

/** Annotations under which a library finds a class, and constructs it itself. */
const FINDING_PACKAGES =
  /^(javax|jakarta)\.(persistence|servlet|websocket|xml|ws\.rs|jws|ejb|faces|enterprise|interceptor)\b|jackson|^org\.springframework\.data\..*mapping|^org\.mapstruct|^com\.google\.auto/;
const FINDING_NAMES =
  /^(Configurable|ConfigurationProperties|Entity|Path|Provider|ServerEndpoint|Web(Servlet|Filter|Listener))$/;
const OTHER_HARMLESS_PACKAGES = /^(com\.google\.inject|org\.aspectj|org\.mybatis\.spring|io\.github\.resilience4j)\b/;

/** Libraries construct these by their class, also where the class is a bean besides. */
const LIBRARY_MADE =
  /^(Serializable|Externalizable|(Interruptable|Stateful)?Job|QuartzJobBean|\w*(Serializer|Deserializer|TypeHandler|Servlet|ServletInitializer|ApplicationInitializer|ContextInitializer|Exception)|AttributeConverter|XmlAdapter|Endpoint|Condition|SpringBootCondition|Import(Selector|BeanDefinitionRegistrar)|Application|\w*Tag(Support)?)$/;

/** Spring creates these before it can fill a constructor, or only to learn their type. */
const CREATED_EARLY =
  /(BeanFactoryPostProcessor|RegistryPostProcessor|(Placeholder|Override|Scanner|Scope|Editor|Autowire)Configurer)$/;

export function describeLibraryCreation(owner: ClassModel, project: Project): string | undefined {
  const isKnownToBeIdle = (module: string): boolean =>
    !FINDING_PACKAGES.test(module) && (isHarmless(module) || OTHER_HARMLESS_PACKAGES.test(module));
  const annotation = listLibraryAnnotations(owner, project).find(({ name, modules }) => {
    if (FINDING_NAMES.test(name)) return true;
    // With wildcard imports there are several candidates.
    return modules.length > 0 && !modules.some(isKnownToBeIdle);
  });
  if (annotation) return `A library may construct or bind a class with @${annotation.name}.`;

  const supertypes = project.hierarchy.listUnseenSupertypes(owner).map(({ name }) => simpleName(name));
  const made = supertypes.find((name) => LIBRARY_MADE.test(name));
  if (made) return `A library may construct a ${made} itself.`;
  const early = supertypes.find((name) => CREATED_EARLY.test(name) || name.endsWith('FactoryBean'));
  if (early) return `Spring may construct a ${early} before it can fill a constructor.`;
  const producer = project.hierarchy
    .listSelfAndSuperclasses(owner)
    .flatMap(({ methods }) => methods)
    .filter((method) => !isStatic(method) && CREATED_EARLY.test(method.returnType?.name ?? ''))
    .find((method) => findUse(method, project, ['Bean'], /^org\.springframework\./));
  return producer && `Spring constructs the class for ${memberName(producer)} before it can fill a constructor.`;
}
