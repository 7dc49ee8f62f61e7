// Finds the members of other beans that a Spring expression such as `#{settings.size}` may use.
import { unique } from '../../../model/collections';
import { membersNamed } from '../../../model/declarations';
import { capitalize, decapitalize } from '../../../model/names';
import type { Member } from '../../../model/source';
import type { Project } from '../../../project/project';
import type { BeanGraph } from './bean-graph';
import { readExpressionWords } from './bean-names';

/**
 * For `#{settings.size}`, these are the members `size`, `getSize` and `isSize` of the bean `settings`.
 * `#{settings.getSize()}` finds the field `size` too, because Lombok may write that getter.
 */
export function findMembersUsedByExpressions(holder: Member, graph: BeanGraph, { hierarchy }: Project): Member[] {
  const points = holder.kind === 'field' ? [holder] : holder.parameters;
  const words = points.flatMap((point) => readExpressionWords(point, holder) ?? []);
  const beans = words
    .flatMap(graph.findTypesOfBean)
    .flatMap(graph.findClassesOf)
    .flatMap(hierarchy.listSelfAndSuperclasses);
  const properties = words.map((word) => decapitalize(word.replace(/^(get|is)(?=\p{Lu})/u, '')));
  const names = unique([
    ...words,
    ...properties.flatMap((name) => [name, `get${capitalize(name)}`, `is${capitalize(name)}`]),
  ]);
  return beans.flatMap((bean) => names.flatMap((name) => membersNamed(bean, name)));
}
