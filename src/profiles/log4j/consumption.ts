// Finds the injection points that could take an attribute or element away from a field once it has moved.
import { addTo, perRecord, unique } from '../../model/collections';
import { annotationNamed, memberName } from '../../model/declarations';
import { simpleName } from '../../model/names';
import type { ClassModel, Field } from '../../model/source';
import type { Project } from '../../project/project';
import { isMemberPoint, type Point } from '../shared/point';
import type { Delivery } from '../shared/profile';
import { type CoreField, coreMembersOf } from './core-builders';
import { keysOf, pointsOf } from './points';

const ELEMENTS = Symbol('elements');

/** An element matches a type by its plugin's class, and no plugin is one of these. So they match by name alone. */
const FINAL_TYPE = /^(String|Boolean|Byte|Character|Short|Integer|Long|Float|Double|[a-z]\w*)$/;

const typeNameOf = ({ target }: Point): string => simpleName(target.type?.name ?? '');

/** The sources of a jar are not seen, so only names can show that `StringLayout` is a kind of `Layout`. */
const areNamedAlike = (one: string, other: string): boolean => one.endsWith(other) || other.endsWith(one);

/** The points that share a configuration node with a class's own: elements together, the others by name. */
const groupPointsSharingNode = perRecord((project: Project) =>
  perRecord((owner: ClassModel) => {
    const groups = new Map<string | symbol, Point[]>();
    for (const point of project.hierarchy.listInheritanceLine(owner).flatMap(pointsOf(project)).filter(isMemberPoint)) {
      for (const key of point.kind === 'element' ? [ELEMENTS] : keysOf(point)) addTo(groups, key, point);
    }
    return groups;
  }),
);

/**
 * An attribute or element goes to the first point that matches it. Log4j serves fields before methods, and a class
 * before its superclass. Within a class, fields go in source order and methods in none.
 */
export function checkConsumptionOrder(
  point: Point,
  field: Field,
  project: Project,
): Pick<Delivery, 'hazards' | 'notes' | 'requires'> {
  const result: Required<ReturnType<typeof checkConsumptionOrder>> = { hazards: [], notes: [], requires: [] };
  const groups = groupPointsSharingNode(project)(field.owner);
  const others = unique(
    (point.kind === 'element' ? [ELEMENTS] : keysOf(point)).flatMap((key) => groups.get(key) ?? []),
  );
  for (const other of others) {
    const { holder } = other;
    const isInherited = holder.owner !== field.owner && project.hierarchy.isSubtype(field.owner, holder.owner);
    const isServedFirst = holder.owner !== field.owner || holder.nameSpan.start <= field.nameSpan.start;
    const keepsOrder = holder.kind === 'field' ? !isInherited && isServedFirst : isInherited;
    const overlap = keepsOrder ? 'none' : point.kind === 'element' ? judgeOverlap(point, other, project) : 'certain';
    const detail = `${memberName(holder)} can match the same ${point.kind}, and whichever is served first takes it.`;
    if (overlap === 'latent') result.notes.push({ reason: 'element-order', detail });
    else if (overlap === 'certain' && isInherited && holder.kind === 'field') result.requires.push(holder);
    else if (overlap === 'certain') result.hazards.push({ reason: 'consumption-order', detail });
  }

  const [unseen] = project.hierarchy.listUnseenSupertypes(field.owner, 'superclasses');
  const inherited = coreMembersOf(project)(field.owner);
  const rival = inherited?.fields.find((other) => competesWithCore(point, other, project));
  if (rival) {
    const detail = `${rival.builder} in log4j-core has a field that can match the same ${point.kind}, and would be served first.`;
    result.hazards.push({ reason: 'consumption-order', detail });
  } else if (unseen && !inherited) {
    const detail = `${unseen.name} is not in the project. If it has a field for the same ${point.kind}, that is served first.`;
    result.notes.push({ reason: 'unseen-superclass', detail });
  }
  return result;
}

function competesWithCore(point: Point, { names, type }: CoreField, project: Project): boolean {
  if ((point.kind === 'element') !== (type !== undefined)) return false;
  if (names.some((name) => keysOf(point).includes(name.toLowerCase()))) return true;
  const own = typeNameOf(point);
  if (!type || FINAL_TYPE.test(type) || FINAL_TYPE.test(own)) return false;
  const { hierarchy } = project;
  const declared = project.names.resolveClass(point.target.type?.name ?? '', point.holder);
  if (!declared) return own === 'Object' || areNamedAlike(own, type);
  const kinds = [declared, ...hierarchy.descendants(declared)];
  return kinds.flatMap((kind) => hierarchy.listUnseenSupertypes(kind)).some(({ name }) => name.endsWith(type));
}

/**
 * Whether one element can match both points. It is `latent` if their types are related, but the project has no plugin
 * that is of both types.
 */
function judgeOverlap(one: Point, other: Point, project: Project): 'none' | 'latent' | 'certain' {
  const names = [typeNameOf(one), typeNameOf(other)] as const;
  if (keysOf(one).some((key) => keysOf(other).includes(key)) || names.includes('Object')) return 'certain';
  if (names.some((name) => FINAL_TYPE.test(name))) return 'none';
  const [heirs = [], otherHeirs = []] = names.map((name) => project.index.listNameAndHeirNames(name));
  if (!areNamedAlike(...names) && !heirs.some((name) => otherHeirs.includes(name))) return 'none';
  const [first, second] = [one, other].map(({ target, holder }) =>
    project.names.resolveClass(target.type?.name ?? '', holder),
  );
  const { hierarchy } = project;
  const isPlugin = (candidate: ClassModel): boolean => !!annotationNamed(candidate, 'Plugin');
  const kinds = (type: ClassModel): ClassModel[] => [type, ...hierarchy.descendants(type)];
  if (first && second) {
    if (kinds(first).some((kind) => isPlugin(kind) && hierarchy.isSubtype(kind, second))) return 'certain';
    return hierarchy.isSubtype(first, second) || hierarchy.isSubtype(second, first) ? 'latent' : 'none';
  }
  const [seen, unseenName] = first ? [first, names[1]] : [second, names[0]];
  const inherits =
    seen &&
    kinds(seen).some((kind) =>
      hierarchy.listUnseenSupertypes(kind).some(({ name }) => simpleName(name) === unseenName),
    );
  return inherits || (!seen && areNamedAlike(...names)) ? 'certain' : 'none';
}
