// What the engine asks of a language.
import type { Reference } from '../model/body';
import type { Handover, MemberWalk, ObjectLiteral, ReadonlyUse } from '../model/class-uses';
import type { ClassValues } from '../model/class-values';
import type { Edit } from '../model/edit';
import type { Operation } from '../model/operations';
import type { ShapeUse } from '../model/shape-uses';
import type { SourceFile } from '../model/source';

/** Reads what a file does with classes. Few files are ever asked, so this is no part of their model. */
export interface UseReader {
  objectLiterals(file: SourceFile): ObjectLiteral[];
  readonlyUses(file: SourceFile): ReadonlyUse[];
  memberWalks(file: SourceFile): MemberWalk[];
  handovers(file: SourceFile, callee: string): Handover[];
  shapeUses(file: SourceFile): ShapeUse[];
  /** Whether an imported name is used other than in types. */
  isUsedAsValue(file: SourceFile, name: string): boolean;
}

export interface Language {
  /** Throws a `FileProblem` for text that does not parse. */
  read(path: string, text: string): SourceFile;
  /** Throws like `read`, without building a model. */
  validate(path: string, text: string): void;
  /** Uses of a method name in code. */
  references(file: SourceFile, name: string): Reference[];
  /** Only in TypeScript. */
  uses?: UseReader;
  /** Which classes the file's values may be. Only in TypeScript, where a class can extend any value. */
  classValuesOf?(file: SourceFile): ClassValues;
  write(file: SourceFile, operations: Operation[]): Edit[];
}
