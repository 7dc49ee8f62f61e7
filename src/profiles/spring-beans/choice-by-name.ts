// Tells whether Spring may need a field's name to choose among several beans of its type.
import { addTo, perRecord, unique } from '../../model/collections';
import { listedSupertypes, typesWithin } from '../../model/declarations';
import { simpleName } from '../../model/names';
import type { ClassModel, Field, Method, TypeRef } from '../../model/source';
import { WORD } from '../../project/index/unparsed/reading';
import type { Project } from '../../project/project';
import { type BeanSource, listBeanMethods, listUnparsedDefinitions, mayBeNamed } from './bean-definitions';

/** For `Optional<Store>` or `Map<String, Store>`, Spring looks for beans of the last type argument. */
const HOLDERS = /^(Optional|Provider|ObjectProvider|ObjectFactory|List|Set|Collection|Map)$/;
/** Spring itself supplies the one object of each of these types. */
const SUPPLIED =
  /^((Configurable|Web)?ApplicationContext|(Listable|ConfigurableListable|AutowireCapable)?BeanFactory|ApplicationEventPublisher|(Configurable)?Environment|HttpServletRequest|HttpServletResponse|HttpSession|ServletContext)$/;
const REGISTRATIONS = ['registerBean', 'registerSingleton', 'registerAlias', 'BeanDefinition'];
const REGISTERED = /\b(\w+)(?:\.class|::new)\b|\bnew\s+(?:\w+\.)*(\w+)|"\w+"/g;

/** The name decides only if the type has several beans, and one of them has that name. True where that cannot be told. */
export function mayChooseBeanByName(field: Field, project: Project): boolean {
  const { name, type } = field;
  if (!type) return true;
  const wanted = unwrapHolders(type);
  const declaration = project.names.resolveClass(wanted.name, field);
  const namesakes = listBeanMethods(project).filter((method) => mayBeNamed(method, name, project));
  // A library may define any number of beans of its own types.
  if (!declaration) return !SUPPLIED.test(simpleName(wanted.name)) || namesakes.length > 0;

  const family = [declaration, ...project.hierarchy.descendants(declaration)];
  if (mayBeDefinedUnseen(family, name, project)) return true;
  const sources = listBeanSources(family, project);
  // Such a method may return the whole list, or a proxy whose type it does not declare.
  if (namesakes.some((method) => !sources.includes(method))) return true;
  const hasNameGenerator = project.index.listFilesMentioning('BeanNameGenerator').length > 0;
  return sources.length > 1 && (hasNameGenerator || sources.some((source) => mayBeNamed(source, name, project)));
}

function unwrapHolders(type: TypeRef): TypeRef {
  const held = HOLDERS.test(simpleName(type.name)) ? type.args.at(-1) : undefined;
  return held ? unwrapHolders(held) : type;
}

/**
 * Whether a bean may be defined where this analysis cannot count it: by a subclass that was not read, in XML or another
 * language, by a factory bean, or by a call such as `registerBean`.
 */
function mayBeDefinedUnseen(family: ClassModel[], fieldName: string, project: Project): boolean {
  if (family.some((owner) => project.hierarchy.possibleSubclasses(owner).length > 0)) return true;
  const classNames = family.map(({ name }) => name).filter(Boolean);
  if ([fieldName, ...classNames].some((word) => listUnparsedWords(project).has(word))) return true;
  if (listRegisteredNames(project).has(`"${fieldName}"`)) return true;
  return classNames.some(
    (name) => listRegisteredNames(project).has(name) || listFactoryBeanProducts(project).has(name),
  );
}

const listUnparsedWords = perRecord(
  (project: Project) => new Set(listUnparsedDefinitions(project).flatMap((text) => text.match(WORD) ?? [])),
);

/** What a file that registers beans may pass: `Disk` for `Disk.class`, `new Disk` and `Disk::new`, and `"spare"`. */
const listRegisteredNames = perRecord(({ index, sources }: Project): Set<string> => {
  const paths = unique(REGISTRATIONS.flatMap((containing) => index.listFilesMatching({ containing })));
  const matches = paths.flatMap((path) => [...sources.text(path).matchAll(REGISTERED)]);
  return new Set(matches.map(([whole, named, created]) => named ?? created ?? whole));
});

const listFactoryBeanProducts = perRecord((project: Project): Set<string> => {
  const files = project.files(project.index.listFilesMatching({ containing: 'FactoryBean<' }));
  const supertypes = files.flatMap(({ classes }) => classes.flatMap(listedSupertypes));
  const factories = supertypes.filter(({ name }) => name.endsWith('FactoryBean'));
  return new Set(factories.flatMap(typesWithin).map(({ name }) => simpleName(name)));
});

/** The classes and `@Bean` methods that may each define one bean of the family, which is a type and its subtypes. */
function listBeanSources(family: ClassModel[], project: Project): BeanSource[] {
  const methodsMaking = ({ name }: ClassModel): Method[] => beanMethodsByProduct(project).get(name) ?? [];
  const isOwnBean = (owner: ClassModel): boolean => {
    if (owner.isLocal || owner.modifiers.has('abstract')) return false;
    const isAnnotated = owner.annotations.length > 0;
    // A library makes a proxy of such an interface, as for a mapper, a client or a repository.
    if (owner.kind === 'interface') return isAnnotated || project.hierarchy.listUnseenSupertypes(owner).length > 0;
    return isAnnotated || methodsMaking(owner).length === 0 || isImported(owner, project);
  };
  return [...family.filter(isOwnBean), ...unique(family.flatMap(methodsMaking))];
}

const isImported = ({ name }: ClassModel, { index, sources }: Project): boolean =>
  [...index.findFilesAnnotatedWith(['Import'])].some((path) => sources.text(path).includes(`${name}.class`));

/** The `@Bean` methods, by the simple names in their return types and of the classes that they create. */
const beanMethodsByProduct = perRecord((project: Project): Map<string, Method[]> => {
  const methods = new Map<string, Method[]>();
  for (const method of listBeanMethods(project)) {
    const created = (method.body()?.accesses ?? []).flatMap(({ target }) => (target.kind === 'new' ? target.type : []));
    for (const { name } of [...typesWithin(method.returnType), ...created]) addTo(methods, simpleName(name), method);
  }
  return methods;
});
