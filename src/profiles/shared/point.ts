// The model of a place where a framework injects one setting of a configuration.
import { isStatic } from '../../model/declarations';
import type { Annotation, ClassModel, Field, Method, Parameter } from '../../model/source';
import type { Origin } from '../../project/index/names';

/** A field or parameter that takes an attribute, an element or the text of a configuration node. */
export interface Point {
  target: Field | Parameter;
  holder: Field | Method;
  annotation: Annotation;
  origin: Origin;
  /** All of the target's annotations. */
  companions: { annotation: Annotation; origin: Origin }[];
  kind: 'attribute' | 'element' | 'value';
  name: string;
  aliases: string[];
}

export const kindOf = ({ name }: Origin): Point['kind'] =>
  name === 'PluginElement' ? 'element' : name === 'PluginValue' ? 'value' : 'attribute';

/** Whether it is injected into an object that already exists. */
export const isMemberPoint = ({ holder }: Point): boolean => !isStatic(holder) && holder.kind !== 'constructor';

export function listAnnotatedTargets(owner: ClassModel): [target: Field | Parameter, holder: Field | Method][] {
  return [...owner.fields, ...owner.methods].flatMap((holder) =>
    (holder.kind === 'field' ? [holder] : holder.parameters)
      .filter(({ annotations }) => annotations.length + holder.annotations.length > 0)
      .map((target): [Field | Parameter, Field | Method] => [target, holder]),
  );
}
