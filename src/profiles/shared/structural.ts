// Tells whether TypeScript lets an object that is no instance stand for a class.
import { perRecord } from '../../model/collections';
import { isPublic, isStatic } from '../../model/declarations';
import type { ClassModel } from '../../model/source';
import type { Project } from '../../project/project';

const isNominal = perRecord(({ fields, methods }: ClassModel): boolean =>
  [...fields, ...methods].some((member) => member.kind !== 'constructor' && !isStatic(member) && !isPublic(member)),
);

/** One member that is not public ties the type to its class. */
export const isStructural = (owner: ClassModel, { hierarchy }: Project): boolean =>
  !hierarchy.listSelfAndSuperclasses(owner).some(isNominal);
