// The readers of what a TypeScript file does with classes. Each parses the file when asked, and only once.
import { memoize, perRecord } from '../../model/collections';
import type { SourceFile } from '../../model/source';
import type { UseReader } from '../language';
import { readHandovers } from './handovers';
import { readMemberWalks } from './member-walks';
import { readObjectLiterals } from './object-literals';
import { readReadonlyUses } from './readonly-uses';
import { readShapeUses } from './shape-use-reader';
import { isUsedAsValue } from './value-uses';

const handoversIn = perRecord((file: SourceFile) => memoize((callee: string) => readHandovers(file, callee)));

export const typeScriptUses: UseReader = {
  objectLiterals: perRecord(readObjectLiterals),
  readonlyUses: perRecord(readReadonlyUses),
  memberWalks: perRecord(readMemberWalks),
  handovers: (file, callee) => handoversIn(file)(callee),
  shapeUses: perRecord(readShapeUses),
  isUsedAsValue,
};
