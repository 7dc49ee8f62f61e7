import { argumentOf, isStatic, itemsOf } from '../../model/declarations';
import { perRecord } from '../../model/collections';
import type { Annotation, ClassModel, Field, Method, Parameter } from '../../model/source';
import type { Origin } from '../../project/names';
import type { Project } from '../../project/project';
import { ATTRIBUTES, isLog4j } from './annotations';

/** A field or parameter that takes an attribute, an element or the value of a configuration node. */
export interface Point {
  target: Field | Parameter;
  holder: Field | Method;
  annotation: Annotation;
  origin: Origin;
  kind: 'attribute' | 'element' | 'value';
  name: string;
  aliases: string[];
}

export function pointOf(target: Field | Parameter, holder: Field | Method, project: Project): Point | undefined {
  const uses = target.annotations.map((annotation) => ({ annotation, origin: project.originOf(annotation, holder) }));
  const use = uses.find(({ origin }) => isLog4j(origin, ...ATTRIBUTES, 'PluginElement', 'PluginValue'));
  if (!use) return undefined;
  const texts = (annotation: Annotation | undefined): string[] =>
    itemsOf(argumentOf(annotation, 'value')).map((item) => project.evaluate(item, holder).string ?? item.text);
  const kind =
    use.origin.name === 'PluginElement' ? 'element' : use.origin.name === 'PluginValue' ? 'value' : 'attribute';
  return {
    ...use,
    target,
    holder,
    kind,
    name: texts(use.annotation)[0]?.trim() || (kind === 'value' ? 'value' : target.name),
    aliases: texts(uses.find(({ origin }) => isLog4j(origin, 'PluginAliases'))?.annotation),
  };
}

/** Every point that a class declares, in fields, methods, factories and constructors. */
export const pointsOf = perRecord((project: Project) =>
  perRecord((owner: ClassModel): Point[] => [
    ...owner.fields.flatMap((field) => pointOf(field, field, project) ?? []),
    ...owner.methods.flatMap((method) =>
      method.parameters.flatMap((parameter) => pointOf(parameter, method, project) ?? []),
    ),
  ]),
);

/** Whether it is injected into an object that already exists. */
export const isMemberPoint = ({ holder }: Point): boolean => !isStatic(holder) && holder.kind !== 'constructor';

/** Log4j compares names without regard to case. */
export const keysOf = ({ name, aliases }: Pick<Point, 'name' | 'aliases'>): string[] =>
  [name, ...aliases].map((key) => key.toLowerCase());
