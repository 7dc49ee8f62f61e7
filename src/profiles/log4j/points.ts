// Reads the attributes, elements and values that Log4j injects into a class.
import { perRecord } from '../../model/collections';
import { argumentOf, itemsOf } from '../../model/declarations';
import type { Annotation, ClassModel, Field, Method, Parameter } from '../../model/source';
import type { Project } from '../../project/project';
import { kindOf, listAnnotatedTargets, type Point } from '../shared/point';
import { ATTRIBUTES, isLog4j } from './annotations';

export function pointOf(target: Field | Parameter, holder: Field | Method, project: Project): Point | undefined {
  const uses = target.annotations.map((annotation) => ({ annotation, origin: project.originOf(annotation, holder) }));
  const use = uses.find(({ origin }) => isLog4j(origin, ...ATTRIBUTES, 'PluginElement', 'PluginValue'));
  if (!use) return undefined;
  const texts = (annotation: Annotation | undefined): string[] =>
    itemsOf(argumentOf(annotation, 'value')).map((item) => project.evaluate(item, holder).string ?? item.text);
  const kind = kindOf(use.origin);
  return {
    annotation: use.annotation,
    origin: use.origin,
    target,
    holder,
    companions: uses,
    kind,
    name: texts(use.annotation)[0]?.trim() || (kind === 'value' ? 'value' : target.name),
    aliases: texts(uses.find(({ origin }) => isLog4j(origin, 'PluginAliases'))?.annotation),
  };
}

/** Every point that a class declares, in fields, methods, factories and constructors. */
export const pointsOf = perRecord((project: Project) =>
  perRecord((owner: ClassModel): Point[] =>
    listAnnotatedTargets(owner).flatMap(([target, holder]) => pointOf(target, holder, project) ?? []),
  ),
);

/** Log4j compares names without regard to case. */
export const keysOf = ({ name, aliases }: Pick<Point, 'name' | 'aliases'>): string[] =>
  [name, ...aliases].map((key) => key.toLowerCase());
