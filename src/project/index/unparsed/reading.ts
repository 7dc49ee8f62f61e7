// What can be told of a file that is not parsed: the words in its code, and the classes that it declares.
import { addTo } from '../../../model/collections';
import { NAME_CHARACTER } from '../../../model/names';
import type { Span } from '../../../model/source';

/** Each name with its offsets. */
export type Mentions = Map<string, number[]>;

export interface UnparsedClass {
  /** Empty for an anonymous class. */
  name: string;
  offset: number;
  /** Simple names. */
  supertypes: string[];
  /** It is only another name for its one supertype. */
  isAlias?: boolean;
}

export interface Reading {
  /** All that may be code, without comments and prose. */
  words: Mentions;
  /** The words that may call a method of an object which the file does not declare. */
  calls: Mentions;
  /** The words that may be a JavaBeans property. */
  properties: Mentions;
  /** The names of the members that it may declare. */
  declarations: Set<string>;
  classes: UnparsedClass[];
  /** The XML beans that it defines, and those that it extends. */
  beans: { ids: string[]; parents: Set<string> };
}

export function createEmptyReading(): Reading {
  return {
    words: new Map(),
    calls: new Map(),
    properties: new Map(),
    declarations: new Set(),
    classes: [],
    beans: { ids: [], parents: new Set() },
  };
}

/** A dollar sign separates words, as in `Outer$Inner` and in `"$name"`. */
export const WORD = new RegExp(`(?:(?!\\$)${NAME_CHARACTER})+`, 'g');

/** Records the words of an expression or a script. Those after a dot are members of something. */
export function readWords(reading: Reading, text: string, { start, end }: Span): void {
  for (const { 0: word, index } of text.slice(start, end).matchAll(WORD)) {
    const offset = start + index;
    addTo(reading.words, word, offset);
    if (text[offset - 1] !== '.') continue;
    addTo(reading.calls, word, offset);
    addTo(reading.properties, word, offset);
  }
}
