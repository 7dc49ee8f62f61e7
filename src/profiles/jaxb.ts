// The profile that takes JAXB classes from field access to property access.
import { dirname, join } from 'node:path';
import { listBeanSetters, propertyOfGetter } from '../model/bean-properties';
import { compareText, perRecord, unique } from '../model/collections';
import { codeOf } from '../model/comments';
import { argumentOf, displayName, isPublic, isStatic } from '../model/declarations';
import { simpleName } from '../model/names';
import type { AnnotationSetting } from '../model/operations';
import { annotationSource } from '../model/patterns';
import type { ClassModel, Field, Member } from '../model/source';
import type { Origin } from '../project/index/names';
import type { Project } from '../project/project';
import { findUse } from './shared/find-use';
import { type AnnotationUse, comesFrom, type Profile, type Switch } from './shared/profile';

const PACKAGES = ['jakarta.xml.bind.annotation', 'javax.xml.bind.annotation'];
const WITH_ADAPTERS = PACKAGES.flatMap((name) => [name, `${name}.adapters`]);
const ON_CLASS = ['XmlRootElement', 'XmlType', 'XmlAccessorType', 'XmlSeeAlso'];
const MAPPINGS = [
  'XmlElement',
  'XmlElements',
  'XmlElementWrapper',
  'XmlElementRef',
  'XmlElementRefs',
  'XmlAttribute',
  'XmlValue',
  'XmlList',
  'XmlMixed',
  'XmlAnyElement',
  'XmlAnyAttribute',
  'XmlID',
  'XmlIDREF',
  'XmlSchemaType',
  'XmlMimeType',
  'XmlInlineBinaryData',
  'XmlJavaTypeAdapter',
];

const isJaxb = (origin: Origin): boolean => comesFrom(origin, ...WITH_ADAPTERS);
const isMapping = (origin: Origin): boolean => MAPPINGS.includes(origin.name) && isJaxb(origin);

const findJaxbUse = (holder: ClassModel | Member, project: Project, ...names: string[]): AnnotationUse | undefined =>
  findUse(holder, project, names, WITH_ADAPTERS);

/** A setting such as `@XmlAccessorType`: the class's own, an inherited one, or its package's. */
function readSetting(name: string, owner: ClassModel, project: Project): string | undefined {
  const use = project.hierarchy
    .listSelfAndSuperclasses(owner)
    .map((holder) => findJaxbUse(holder, project, name))
    .find(Boolean);
  if (use) return simpleName(argumentOf(use.annotation, 'value')?.reference ?? '');
  const info = project.sources.file(join(dirname(owner.file.path), 'package-info.java'));
  return info && new RegExp(`${annotationSource(name)}\\s*\\([^)]*?(\\w+)\\s*\\)`).exec(codeOf(info))?.[1];
}

const readAccessType = (owner: ClassModel, project: Project): string =>
  readSetting('XmlAccessorType', owner, project) || 'PUBLIC_MEMBER';

/** Any JAXB annotation in the hierarchy, which shows that the class is bound to XML. */
const findBindingAnnotation = perRecord((project: Project) =>
  perRecord((owner: ClassModel): AnnotationUse | undefined =>
    project.hierarchy
      .listInheritanceLine(owner)
      .flatMap((holder) => [holder, ...holder.fields, ...holder.methods])
      .map((holder) => findJaxbUse(holder, project, ...ON_CLASS, ...MAPPINGS))
      .find(Boolean),
  ),
);

function implicitUse(field: Field, project: Project): AnnotationUse | undefined {
  if (
    field.owner.kind !== 'class' ||
    field.owner.isLocal ||
    isStatic(field) ||
    field.modifiers.has('transient') ||
    findJaxbUse(field, project, 'XmlTransient')
  )
    return undefined;
  const mapping = findJaxbUse(field, project, ...MAPPINGS);
  if (mapping) return mapping;
  const access = readAccessType(field.owner, project);
  return access === 'FIELD' || (access === 'PUBLIC_MEMBER' && isPublic(field))
    ? findBindingAnnotation(project)(field.owner)
    : undefined;
}

function switchOver(owner: ClassModel, fields: Field[], project: Project): Switch {
  if (owner.isLocal) return { annotations: [], hazards: [] };
  const module =
    findBindingAnnotation(project)(owner)
      ?.origin.modules.map((name) => name.replace(/\.adapters$/, ''))
      .find((name) => PACKAGES.includes(name)) ?? '';
  const access = readAccessType(owner, project);
  const mapped = new Set(fields.map(({ name }) => name));
  const annotations: AnnotationSetting[] = [];
  const bound: string[] = [];

  for (const getter of owner.methods) {
    const property = propertyOfGetter(getter);
    const setters = property ? listBeanSetters(owner, property) : [];
    const accessors = [getter, ...setters];
    if (!property || mapped.has(property) || accessors.some((method) => findJaxbUse(method, project, 'XmlTransient')))
      continue;
    const isImplied =
      setters.length > 0 && (access === 'PROPERTY' || (access === 'PUBLIC_MEMBER' && accessors.every(isPublic)));
    if (accessors.some((method) => findJaxbUse(method, project, 'XmlAnyAttribute'))) continue;
    if (isImplied || accessors.some((method) => findJaxbUse(method, project, ...MAPPINGS))) bound.push(property);
    else if (access === 'FIELD' && setters.length > 0) annotations.push({ on: getter, module, name: 'XmlTransient' });
  }
  // A public field and its new accessors would count as two properties.
  if (access === 'PUBLIC_MEMBER')
    annotations.push(...fields.filter(isPublic).map((on) => ({ on, module, name: 'XmlTransient' })));
  if (access === 'FIELD') {
    annotations.push({
      on: owner,
      module,
      name: 'XmlAccessorType',
      argument: { key: 'value', constant: { type: 'XmlAccessType', name: 'PROPERTY' } },
    });
  }

  // Fields are written in their order, but properties by name.
  const ordered = fields.filter((field) => !findJaxbUse(field, project, 'XmlAnyAttribute')).map(({ name }) => name);
  const order = unique([...ordered, ...bound.sort(compareText)]);
  const given = argumentOf(findJaxbUse(owner, project, 'XmlType')?.annotation, 'propOrder');
  const changesOrder =
    order.join() !== order.toSorted(compareText).join() &&
    readSetting('XmlAccessorOrder', owner, project) !== 'ALPHABETICAL';
  if (changesOrder && !given)
    annotations.push({ on: owner, module, name: 'XmlType', argument: { key: 'propOrder', strings: order } });

  const name = displayName(owner);
  let detail: string | undefined;
  if (changesOrder && given?.items?.length === 0)
    detail = `${name} has an empty propOrder, so its elements would change places.`;
  else if (findJaxbUse(owner, project, 'XmlTransient'))
    detail = `${name} is @XmlTransient, so its subclasses order its properties.`;
  return { annotations, hazards: detail ? [{ reason: 'access-type-blocked', detail }] : [] };
}

export const jaxb: Profile = {
  id: 'jaxb',
  title: 'JAXB',
  language: 'java',
  byDefault: false,
  markers: [...ON_CLASS, ...MAPPINGS],
  roleOf: (origin) => (isMapping(origin) ? 'travels' : undefined),
  implicitUse,
  form: {
    kind: 'property',
    groupOf: (owner, { hierarchy }) =>
      hierarchy.listInheritanceLine(hierarchy.listSelfAndSuperclasses(owner).at(-1) ?? owner),
    switchOver,
    ownsAnnotation: isJaxb,
  },
};
