// What a TypeScript value may be made of, as far as one file tells and as far as classes are concerned.
import type { ClassModel } from './source';

export type Ingredient =
  | { kind: 'class'; owner: ClassModel }
  /** An import, a global, or a name at the top of the file. It may be dotted. */
  | { kind: 'name'; name: string }
  /** `require('./base').Base`, or the same with `import()`. The name is `default` for the module itself. */
  | { kind: 'export'; specifier: string; name: string }
  /** Whatever any file passes to the function of that name, which stands at the top of this file. */
  | { kind: 'arguments'; of: string };

/** Local variables and parameters are followed inside the file, so no answer holds one. */
export interface ClassValues {
  /** What follows the class's `extends`. */
  findBaseOf(owner: ClassModel): Ingredient[];
  /** The value of a name at the top of the file, or of one member of it. `default` is the module's own export. */
  findValueOf(name: string, member?: string): Ingredient[];
  /** What the file passes to a function that it knows by that name. */
  findArgumentsOf(name: string): Ingredient[];
}
