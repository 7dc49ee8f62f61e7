// Names a place in the project for a message.
import { perRecord } from '../../model/collections';
import { createPositionFinder } from '../../model/lines';
import type { SourceFile } from '../../model/source';
import type { Project } from '../../project/project';

const positionsOf = perRecord((file: SourceFile) => createPositionFinder(file.text));

/** As `src/door.ts:12`. */
export function placeOf({ file, start }: { file: SourceFile; start: number }, project: Project): string {
  return `${project.relative(file.path)}:${positionsOf(file)(start).line}`;
}
