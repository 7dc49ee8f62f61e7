// Finds the TypeScript code that counts on a setter's returning nothing.
import { fieldNamed, memberName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import type { Method } from '../../model/source';
import { placeOf } from '../../profiles/shared/places';
import { meansOneOf, type Use } from '../../project/index/receivers';
import type { Project } from '../../project/project';
import { describeImplementingLiteral, findStructuralImplementer } from '../shared/stand-ins';

export function findRelianceOnVoid(family: Method[], project: Project): Remark | undefined {
  const [first] = family as [Method];
  const [property] = project.hierarchy
    .relatives(first.owner)
    .flatMap((relative) => fieldNamed(relative, first.name) ?? []);
  if (property)
    return { reason: 'implemented-by-literal', detail: `${memberName(property)} declares the setter as a property.` };

  const uses = project.receivers.findUses(first.name).uses.filter((use) => meansOneOf(use, family) !== 'no');
  const isPicked = uses.some(({ kind }) => kind === 'pick');
  const isChecked = (use: Use): boolean =>
    use.kind === 'key' && use.fit !== 'unchecked' && (isPicked || meansOneOf(use, family) === 'yes');
  const literal = uses.find(isChecked);
  const implementer = literal
    ? describeImplementingLiteral(literal, project)
    : findStructuralImplementer(family, uses, project);
  if (implementer) return implementer;

  const isInFamily = (use: Use): boolean =>
    family.some(({ file, start, end }) => file === use.file && start <= use.start && use.end <= end);
  const relying = uses.find((use) => use.returnedAsVoid && !isInFamily(use));
  return (
    relying && {
      reason: 'result-used-as-void',
      detail: `The code at ${placeOf(relying, project)} takes the result for void.`,
    }
  );
}
