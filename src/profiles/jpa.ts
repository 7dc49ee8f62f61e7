// The profile that takes JPA entities from field access to property access.
import { propertyOfGetter } from '../model/bean-properties';
import { collectReachable, perRecord } from '../model/collections';
import { displayName, isStatic, memberName, typesWithin } from '../model/declarations';
import type { Remark } from '../model/finding';
import type { ClassModel, Field } from '../model/source';
import type { Origin } from '../project/index/names';
import type { Project } from '../project/project';
import { findUse } from './shared/find-use';
import { type AnnotationUse, comesFrom, type Profile, type Switch } from './shared/profile';

const PERSISTENCE = ['jakarta.persistence', 'javax.persistence'];
const MANAGED = ['Entity', 'MappedSuperclass', 'Embeddable'];
const MAPPINGS =
  /^(Id|EmbeddedId|Version|Basic|Column|Lob|Enumerated|Temporal|Converts?|Embedded|ElementCollection|CollectionTable|(One|Many)To(One|Many)|Join(Columns?|Table)|MapsId|MapKey\w*|Order(By|Column)|GeneratedValue|(Sequence|Table)Generators?|(Attribute|Association)Overrides?|PrimaryKeyJoinColumns?|Access)$/;
const EXTENSIONS =
  /^((Creation|Update|Current)Timestamp|NaturalId|Formula|Type|Jdbc(Type|TypeCode)|Column(Default|Transformer)|Fetch|BatchSize|Cache|Cascade|OnDelete|Where|SQL(Restriction|Order)|(Generic|Uuid)Generator|Nationalized|Sort(Natural|Comparator)|NotFound|Comment|OptimisticLock)$/;

const findJpaUse = (
  holder: Parameters<typeof findUse>[0],
  project: Project,
  ...names: string[]
): AnnotationUse | undefined => findUse(holder, project, names, PERSISTENCE);

const isMapping = (origin: Origin): boolean =>
  (MAPPINGS.test(origin.name) && comesFrom(origin, ...PERSISTENCE)) ||
  (EXTENSIONS.test(origin.name) && comesFrom(origin, 'org.hibernate.annotations'));

const isPersistent = (field: Field, project: Project): boolean =>
  !isStatic(field) && !field.modifiers.has('transient') && !findJpaUse(field, project, 'Transient');

function listEmbeddedClasses(owner: ClassModel, project: Project): ClassModel[] {
  const embedded: ClassModel[] = [];
  for (const field of owner.fields) {
    if (!isPersistent(field, project)) continue;
    for (const { name } of typesWithin(field.type)) {
      const type = project.names.resolveClass(name, field);
      if (type?.kind !== 'class') continue;
      if (findJpaUse(type, project, 'Embeddable') ?? findJpaUse(field, project, 'Embedded', 'EmbeddedId'))
        embedded.push(type);
    }
  }
  return embedded;
}

/**
 * The classes that must change their access type together. Whether `@Id` is on a field or a getter decides it for a
 * whole hierarchy and its embeddables, and so for every other entity that shares one of those embeddables.
 */
const accessGroupOf = perRecord((project: Project) => {
  const isManaged = (owner: ClassModel): boolean => !!findJpaUse(owner, project, ...MANAGED);
  const findEmbedders = (owner: ClassModel): ClassModel[] =>
    project
      .files(findJpaUse(owner, project, 'Embeddable') ? project.index.listFilesMentioning(owner.name) : [])
      .flatMap((file) => file.classes)
      .filter((other) => isManaged(other) && listEmbeddedClasses(other, project).includes(owner));
  const listNeighbours = perRecord((owner: ClassModel) => [
    ...project.hierarchy.listInheritanceLine(owner).filter(isManaged),
    ...listEmbeddedClasses(owner, project),
    ...findEmbedders(owner),
  ]);
  const known = new Map<ClassModel, ClassModel[]>();
  return (owner: ClassModel): ClassModel[] => {
    const group = known.get(owner) ?? collectReachable([owner], listNeighbours);
    if (!known.has(owner)) group.forEach((member) => known.set(member, group));
    return group;
  };
});

const findIdPlaces = perRecord((project: Project) =>
  perRecord((group: ClassModel[]) => {
    const hasId = (members: 'fields' | 'methods'): boolean =>
      group.some((owner) => owner[members].some((member) => findJpaUse(member, project, 'Id', 'EmbeddedId')));
    return { onField: hasId('fields'), onGetter: hasId('methods') };
  }),
);

function implicitUse(field: Field, project: Project): AnnotationUse | undefined {
  const use = findJpaUse(field.owner, project, ...MANAGED);
  if (!use || !isPersistent(field, project)) return undefined;
  const { onField, onGetter } = findIdPlaces(project)(accessGroupOf(project)(field.owner));
  return onField || !onGetter ? use : undefined;
}

function describeObstacle(owner: ClassModel, project: Project): string | undefined {
  const name = displayName(owner);
  const { onField, onGetter } = findIdPlaces(project)(accessGroupOf(project)(owner));
  const [unseen] = project.hierarchy.listUnseenSupertypes(owner, 'superclasses');
  const special = [owner, ...owner.fields, ...owner.methods]
    .map((holder) => findJpaUse(holder, project, 'Access', 'IdClass'))
    .find(Boolean);
  const foreign = owner.fields.find(
    (field) =>
      findJpaUse(field, project, 'Embedded', 'EmbeddedId') &&
      !project.names.resolveClass(field.type?.name ?? '', field),
  );
  if (unseen) return `${name} extends ${unseen.text}, which is not in the project.`;
  if (foreign) return `${name} embeds ${foreign.type?.text}, which is not in the project.`;
  if (special) return `${name} uses @${special.origin.name}.`;
  if (!findJpaUse(owner, project, ...MANAGED)) return `${name} is embedded without being an @Embeddable.`;
  if (onField === onGetter)
    return `The entities around ${name} have @Id on ${onField ? 'both fields and getters' : 'no field'}.`;
  // Field access ignores such an annotation, and property access would start to obey it.
  const mapped = owner.methods.find((method) =>
    method.annotations.some((annotation) => isMapping(project.originOf(annotation, method))),
  );
  return mapped && `${memberName(mapped)} has a mapping that field access ignores.`;
}

/** Under property access every getter is persistent unless it says otherwise. */
function switchOver(owner: ClassModel, fields: Field[], project: Project): Switch {
  const module =
    findJpaUse(owner, project, ...MANAGED)?.origin.modules.find((candidate) => PERSISTENCE.includes(candidate)) ?? '';
  const mapped = new Set(fields.map(({ name }) => name));
  const others = owner.methods.filter((method) => {
    const property = propertyOfGetter(method);
    return property && !mapped.has(property) && !findJpaUse(method, project, 'Transient');
  });
  const detail = describeObstacle(owner, project);
  const hazards: Remark[] = detail ? [{ reason: 'access-type-blocked', detail }] : [];
  return { hazards, annotations: others.map((on) => ({ on, module, name: 'Transient' })) };
}

export const jpa: Profile = {
  id: 'jpa',
  title: 'JPA',
  language: 'java',
  byDefault: false,
  markers: MANAGED,
  roleOf: (origin) => (isMapping(origin) ? 'travels' : undefined),
  implicitUse,
  form: {
    kind: 'property',
    groupOf: (owner, project) => accessGroupOf(project)(owner),
    switchOver,
    ownsAnnotation: (origin) => comesFrom(origin, ...PERSISTENCE),
  },
};
