// What a run would do, as data.
import type { Finding } from '../model/finding';
import type { Encoding } from '../project/files/encoding';

export interface FileChange {
  /** Absolute. */
  path: string;
  /** From the root, with `/`. */
  file: string;
  /** Both without a byte-order mark: `encoding` says whether there is one. */
  before: string;
  after: string;
  encoding: Encoding;
  /** Where an offset in `after` was in `before`. */
  offsetBefore?: (offset: number) => number;
}

/** Everything a run would do. Making it writes nothing. */
export interface Plan {
  root: string;
  changes: FileChange[];
  findings: Finding[];
  /** How many source files the paths hold, and how many injected fields. */
  files: number;
  fields: number;
  /** When no field is injected: the annotations that fields do have, with their counts. */
  seen: SeenAnnotation[];
  /** What the run passed over without a finding, and what to try next. */
  hints?: string[];
  /** The globs of `--only`. The count of fields is of those that they select. */
  only?: string[];
  /** The configuration surface before against after. Present in a plan that is meant to be written. */
  surface?: Surface;
  /** The one flag or build line that would move most of the fields that stayed. */
  remedy?: Remedy;
}

export interface Remedy {
  /** How many fields it would move, and how many stayed in all. */
  fields: number;
  stayed: number;
  /** What to do. It ends with the flag or the line. */
  advice: string;
}

export interface Surface {
  attributes: number;
  /** `announced`: a finding says that the field, or its name, may differ. */
  differences: { message: string; announced: boolean }[];
}

export interface SeenAnnotation {
  name: string;
  count: number;
  /** The flag that would have it migrated. */
  flag: string;
}

/** `subject` is the file or member that is next, where a single one can take long. */
export type Progress = (activity: string, done: number, total: number, subject?: string) => void;
