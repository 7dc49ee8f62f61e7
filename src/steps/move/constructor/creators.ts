// Tells whether anything but the container may construct a class.
import { addTo, closure, perRecord } from '../../../model/collections';
import {
  annotationNamed,
  displayName,
  isStatic,
  memberName,
  qualifiedName,
  typesWithin,
} from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { simpleName } from '../../../model/names';
import type { ClassModel, Field } from '../../../model/source';
import { isHarmless } from '../../../profiles/jsr330/known-libraries';
import { findUse } from '../../../profiles/shared/find-use';
import { type Origin, scopeOf } from '../../../project/index/names';
import { unparsedKindOf } from '../../../project/index/unparsed/kinds';
import { WORD } from '../../../project/index/unparsed/reading';
import type { Project } from '../../../project/project';
import { boundByBoot, boundToRequests, readByJackson } from '../../bean-setters/binders';
import { classesOfType } from '../../bean-setters/named-classes';
import { isTestPath } from '../../order/producers';
import { binaryNameOf, findClassUses } from './class-uses';
import type { ConstructingContainer } from './containers';

const STEREOTYPES =
  /^(Component|Service|Repository|(Rest)?Controller(Advice)?|(Auto|Test|SpringBoot)?Configuration|SpringBootApplication|TestComponent)$/;
const SCOPES = /^(Singleton|RequestScoped|SessionScoped)$/;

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

export function findCreatorObstacle(
  owner: ClassModel,
  container: ConstructingContainer,
  project: Project,
): Remark | undefined {
  const detail =
    describeSubclass(owner, project) ??
    describeLibraryCreation(owner, project) ??
    describeBinding(owner, project) ??
    findClassUses(owner, project).construction ??
    describeUnparsedUse(owner, project) ??
    describeMissingRegistration(owner, container, project);
  return detail ? { reason: 'constructor-called', detail } : undefined;
}

function describeSubclass(owner: ClassModel, project: Project): string | undefined {
  const [subclass] = project.hierarchy.subclasses(owner);
  if (subclass) return `${displayName(subclass)} extends the class.`;
  const [possible] = project.hierarchy.possibleSubclasses(owner);
  if (possible) return `${project.relative(possible.path)} may extend the class.`;
  return owner.modifiers.has('abstract') ? 'The class is abstract, so a subclass calls its constructor.' : undefined;
}

/** The libraries' annotations on the class, also those on the project's own annotations. */
export function listLibraryAnnotations(owner: ClassModel, project: Project): Origin[] {
  const listOrigins = (holder: ClassModel): Origin[] =>
    holder.annotations.map((annotation) => project.originOf(annotation, scopeOf(holder)));
  return closure([owner], (holder) => listOrigins(holder).flatMap(({ declaration }) => declaration ?? []))
    .flatMap(listOrigins)
    .filter(({ declaration }) => !declaration);
}

export const hasSpringStereotype = (owner: ClassModel, project: Project): boolean =>
  listLibraryAnnotations(owner, project).some(
    ({ name, modules }) =>
      STEREOTYPES.test(name) && modules.some((module) => module.startsWith('org.springframework.')),
  );

function describeLibraryCreation(owner: ClassModel, project: Project): string | undefined {
  const isKnownToBeIdle = (module: string): boolean =>
    !FINDING_PACKAGES.test(module) && (isHarmless(module) || OTHER_HARMLESS_PACKAGES.test(module));
  const annotation = listLibraryAnnotations(owner, project).find(({ name, modules }) => {
    if (FINDING_NAMES.test(name)) return true;
    // With wildcard imports there are several candidates.
    return modules.length > 0 && !modules.some(isKnownToBeIdle);
  });
  if (annotation) return `A library may construct or bind a class with @${annotation.name}.`;

  const supertypes = project.hierarchy.unseen(owner).map(({ name }) => simpleName(name));
  const made = supertypes.find((name) => LIBRARY_MADE.test(name));
  if (made) return `A library may construct a ${made} itself.`;
  const early = supertypes.find((name) => CREATED_EARLY.test(name) || name.endsWith('FactoryBean'));
  if (early) return `Spring may construct a ${early} before it can fill a constructor.`;
  const producer = project.hierarchy
    .lineage(owner)
    .flatMap(({ methods }) => methods)
    .filter((method) => !isStatic(method) && CREATED_EARLY.test(method.returnType?.name ?? ''))
    .find((method) => findUse(method, project, ['Bean'], /^org\.springframework\./));
  return producer && `Spring constructs the class for ${memberName(producer)} before it can fill a constructor.`;
}

function describeBinding(owner: ClassModel, project: Project): string | undefined {
  if (boundByBoot(project).has(owner)) return 'Spring Boot may bind properties to the class.';
  if (boundToRequests(project).has(owner)) return 'Spring may bind a request to the class.';
  const isData = readByJackson(project).has(owner) && listDataClasses(project).has(owner);
  return isData ? 'Jackson may construct the class.' : undefined;
}

/**
 * `readByJackson` also has the services that a method which reads JSON names. Data is what a request carries, what a
 * `TypeReference` names, and what a field holds that no container fills.
 */
const listDataClasses = perRecord((project: Project): Set<ClassModel> => {
  const isFilledWithData = (field: Field): boolean =>
    !field.modifiers.has('final') &&
    !field.annotations.some(({ name }) => /^(Inject|Autowired|Resource)$/.test(simpleName(name)));
  const held = [...readByJackson(project)]
    .flatMap(({ fields }) => fields.filter(isFilledWithData))
    .flatMap((field) => classesOfType(field.type, field, project));
  const users = project
    .files(['RequestBody', 'TypeReference'].flatMap((word) => project.index.mentioning(word)))
    .flatMap((file) => file.classes);
  const named = users.flatMap((user) => {
    const parameters = user.methods.flatMap((method) => method.parameters);
    const bodies = parameters.filter((parameter) => annotationNamed(parameter, 'RequestBody'));
    const references = user.superclasses.filter(({ name }) => simpleName(name) === 'TypeReference');
    return [...bodies.map(({ type }) => type), ...references].flatMap((type) =>
      classesOfType(type, scopeOf(user), project),
    );
  });
  return new Set([...held, ...named]);
});

const unparsedFilesByWord = perRecord(({ sources }: Project) => {
  const paths = new Map<string, string[]>();
  for (const { path, text } of sources.unparsed.values())
    for (const word of new Set(text.match(WORD))) if (/^\p{Lu}/u.test(word)) addTo(paths, word, path);
  return paths;
});

function describeUnparsedUse(owner: ClassModel, project: Project): string | undefined {
  const path = unparsedFilesByWord(project)
    .get(owner.name)
    ?.find((candidate) => {
      const text = project.sources.text(candidate);
      if (unparsedKindOf(candidate, 'java') === 'jvm-source') return text.includes(owner.file.packageName);
      const withoutLoggers = text.replace(/<!--[^]*?-->|<(Async)?logger\s[^>]*>/gi, '');
      const names: string[] = withoutLoggers.match(/[\p{L}\d_$.]+/gu) ?? [];
      return names.includes(qualifiedName(owner)) || names.includes(binaryNameOf(owner));
    });
  return path && `${project.relative(path)}, which is not parsed, names the class.`;
}

/** A class that the container merely fills, as with `autowireBean` or `injectMembers`, shows no sign of being its own. */
function describeMissingRegistration(
  owner: ClassModel,
  container: ConstructingContainer,
  project: Project,
): string | undefined {
  const annotations = listLibraryAnnotations(owner, project);
  const isNamed = annotations.some(({ name }) => name === 'Named');
  if (isNamed || hasSpringStereotype(owner, project) || findClassUses(owner, project).isRegistered) return undefined;
  if (container === 'jsr330') {
    const isScoped = annotations.some(({ name }) => SCOPES.test(name));
    const isPlain =
      project.hierarchy.unseen(owner, 'superclasses').length === 0 && !isTestPath(owner.file.path, project);
    // Guice constructs a class that nothing binds when it is asked for one.
    if (isScoped || (isPlain && project.index.mentioning(owner.name).some((path) => isAskedFor(owner, path, project))))
      return undefined;
  }
  return 'Nothing shows that the container constructs the class.';
}

function isAskedFor(owner: ClassModel, path: string, project: Project): boolean {
  const members = project
    .files([path])
    .flatMap(({ classes }) => classes.flatMap((one) => [...one.fields, ...one.methods]));
  return members
    .filter((member) => member.annotations.some(({ name }) => /^(Inject|Provides)$/.test(simpleName(name))))
    .flatMap((member) => (member.kind === 'field' ? [member.type] : member.parameters.map(({ type }) => type)))
    .some((type) => typesWithin(type).some(({ name }) => simpleName(name) === owner.name));
}
