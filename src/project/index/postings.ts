// A table from names to the files, or other names, that go with them.
import { addTo } from '../../model/collections';

/** V8 stores a substring of this length or more as a pointer into the original string. */
const MIN_SLICED_LENGTH = 13;

/** Copies a substring, which would otherwise keep the whole text of its file in memory. */
export const copySubstring = (piece: string): string =>
  piece.length < MIN_SLICED_LENGTH ? piece : ` ${piece}`.slice(1);

export class Postings {
  private readonly entries = new Map<string, string[]>();

  /** Files are scanned one after another, so it is enough to skip a value that repeats the last. */
  add(key: string, value: string): void {
    const values = this.entries.get(key);
    if (!values) this.entries.set(copySubstring(key), [value]);
    else if (values.at(-1) !== value) values.push(value);
  }

  get(key: string): string[] {
    return this.entries.get(key) ?? [];
  }

  /** From each value to its keys. */
  invert(): Map<string, string[]> {
    const inverse = new Map<string, string[]>();
    for (const [key, values] of this.entries) for (const value of values) addTo(inverse, value, key);
    return inverse;
  }

  keys(): string[] {
    return [...this.entries.keys()];
  }
}
