// Tells which classes and setters a framework finds by the JavaBeans rules.
import { perRecord } from '../../model/collections';
import { argumentOf, isJava, methodsNamed } from '../../model/declarations';
import { simpleName } from '../../model/names';
import type { ClassModel, Method } from '../../model/source';
import { findUse } from '../../profiles/shared/find-use';
import type { Project } from '../../project/project';
import { JACKSON } from './binders';
import { findCommonsTargets, findMapperFilling } from './mappers';
import { fieldAssignedBy } from './setters';

const BEAN_PACKAGES =
  /^((javax|jakarta)\.(persistence|xml\.bind|jws|faces|servlet\.jsp)|java\.beans|javax\.management|org\.springframework\.(jmx|boot\.context\.properties))(\.|$)/;
const BEAN_MARKERS =
  /^(Entity|Embeddable|MappedSuperclass|Access|Id|Column|Xml[A-Z]\w+|JavaBean|BeanProperty|Managed(Bean|Resource|Attribute)|MXBean|ConfigurationProperties|WebService)$/;

const isInJavaBeanHierarchy = perRecord((project: Project) =>
  perRecord((owner: ClassModel): boolean =>
    project.hierarchy.relatives(owner).some((relative) => showsJavaBeanSign(relative, project)),
  ),
);

function showsJavaBeanSign(owner: ClassModel, project: Project): boolean {
  const isManagementInterface = owner.kind === 'interface' && /MX?Bean$/.test(owner.name);
  if (isManagementInterface || project.index.listFilesDeclaring(`${owner.name}BeanInfo`).length > 0) return true;
  const importsIntrospection = owner.file.imports.some(
    ({ module, imported }) => module === 'java.beans' && /^(Introspector|Property\w+|\*)$/.test(imported),
  );
  if (importsIntrospection) return true;
  const declarations = [owner, ...owner.fields, ...owner.methods];
  return declarations.some((declaration) => findUse(declaration, project, BEAN_MARKERS, BEAN_PACKAGES));
}

/** Whether a framework finds the class's setters by the JavaBeans rules, which want them void. */
export const isJavaBean = (owner: ClassModel, project: Project): boolean =>
  isJava(owner) && (isInJavaBeanHierarchy(project)(owner) || findCommonsTargets(project).has(owner));

/**
 * The name of a framework that takes a property's name from the setter. Renaming `setIsOpen` to `setOpen` would then
 * rename the property, for example in JSON.
 */
export function findPropertyNameReader(method: Method, project: Project): string | undefined {
  if (!isJava(method)) return undefined;
  const { owner, name } = method;
  const property = name.replace(/^(set|with)/, '');
  const hasGetter = project.hierarchy
    .listInheritanceLine(owner)
    .some((holder) => ['get', 'is'].some((prefix) => methodsNamed(holder, prefix + property).length > 0));
  if (hasGetter || isJavaBean(owner, project)) return 'JavaBeans';

  const isNamedByHand = method.annotations.some(
    (annotation) => /^Json(Property|Setter)$/.test(simpleName(annotation.name)) && argumentOf(annotation, 'value'),
  );
  const holders = [...project.hierarchy.listInheritanceLine(owner), ...(owner.outer ? [owner.outer] : [])];
  const declarations = [
    method,
    fieldAssignedBy(method) ?? method,
    ...holders.flatMap((holder) => [holder, ...holder.fields, ...holder.methods]),
  ];
  const isAnnotated = declarations.some((declaration) => findUse(declaration, project, /^Json|^Jackson/, JACKSON));
  const reader = findMapperFilling(owner, project) ?? (isAnnotated ? 'Jackson' : undefined);
  return reader === 'Jackson' && isNamedByHand ? undefined : reader;
}
