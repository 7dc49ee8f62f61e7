// Log4j 3 keeps one binding for all attributes of one annotation, type and name. This finds the plugins that would
// share a binding although they declare different things, as these two do:
//
//     @PluginAttribute(defaultInt = 1) int maxDepth
//     @PluginAttribute int maxDepth
import { perRecord } from '../../model/collections';
import { displayName } from '../../model/declarations';
import { typeKey } from '../../model/java-types';
import type { TypeRef } from '../../model/source';
import type { Project } from '../../project/project';
import type { Point } from '../shared/point';
import { comesFrom } from '../shared/profile';
import { ATTRIBUTES, isConstraint, LEGACY } from './annotations';
import { keysOf, pointsOf } from './points';

/** What log4j-core 3.0.0-beta3 binds with `@PluginAttribute` in every container, whether or not it is in the project. */
const IN_CORE: [type: string, name: string, traits: string][] = [
  ['boolean', 'ignoreExceptions', 'defaultBoolean=true'],
  ['boolean', 'recentFirst', 'defaultBoolean=true'],
  ['String', 'name', 'defaultString="null"'],
  ['int', 'maxDepth', 'defaultInt=1'],
  ['int', 'exceeds', 'defaultInt=Integer.MAX_VALUE'],
  ['long', 'minSize', 'defaultLong=1'],
  ['char[]', 'password', 'sensitive=true'],
];

const NEUTRAL = /^(false|0[LlFfDd]?|"")$/;

/** What a point asks of its binding beyond type and name: a default, aliases or `sensitive`. Empty for most points. */
export function traitsOf({ annotation, aliases }: Point): string {
  const settings = annotation.args.filter(({ key, value }) => key && key !== 'value' && !NEUTRAL.test(value.text));
  return [...settings.map(({ key, value }) => `${key}=${value.text}`), ...keysOf({ name: '', aliases }).slice(1)]
    .sort()
    .join();
}

const annotationOf = ({ origin }: Point): string => (comesFrom(origin, LEGACY) ? `legacy ${origin.name}` : origin.name);

const bindingKey = (annotation: string, type: string, name: string): string =>
  `${annotation} ${type} ${name.toLowerCase()}`;

const listAttributePoints = perRecord((project: Project): Point[] =>
  project
    .files([...project.index.findFilesAnnotatedWith(ATTRIBUTES)].sort())
    .flatMap((file) => file.classes)
    .flatMap(pointsOf(project))
    .filter(({ kind }) => kind === 'attribute'),
);

/**
 * A container keeps one binding per annotation, type and name, and serves every later plugin from it: with the
 * default, the aliases and the `sensitive` flag of whichever came first. For each binding, this holds the traits that
 * are asked of it, and one class that asks for each.
 */
const collectBindings = perRecord((project: Project) => {
  const bindings = new Map<string, Map<string, string>>();
  const add = (key: string, traits: string, declaredBy: string): void => {
    const askers = bindings.get(key) ?? new Map<string, string>();
    if (!askers.has(traits)) askers.set(traits, declaredBy);
    bindings.set(key, askers);
  };
  for (const [type, name, traits] of IN_CORE) add(bindingKey('PluginAttribute', type, name), traits, 'log4j-core');
  for (const point of listAttributePoints(project)) {
    for (const name of keysOf(point))
      add(
        bindingKey(annotationOf(point), typeKey(point.target.type), name),
        traitsOf(point),
        displayName(point.holder.owner),
      );
  }
  return bindings;
});

/** A plugin that would share the point's binding, with other traits, if the point had this type and annotation. */
export function findRivalForBinding(
  point: Point,
  project: Project,
  type: TypeRef,
  annotation = annotationOf(point),
): string | undefined {
  const traits = traitsOf(point);
  for (const name of keysOf(point)) {
    const askers = collectBindings(project).get(bindingKey(annotation, typeKey(type), name)) ?? [];
    for (const [asked, declaredBy] of askers) if (asked !== traits) return declaredBy;
  }
  return undefined;
}

/** The names into whose binding `--best-effort` may put the default of a constrained field. */
export const listNamesGainingDefaults = perRecord((project: Project): Set<string> => {
  const mayGain = ({ holder, companions }: Point): boolean =>
    holder.kind === 'field' && holder.hasInitialValue && companions.some(({ origin }) => isConstraint(origin, project));
  return new Set(listAttributePoints(project).filter(mayGain).flatMap(keysOf));
});
