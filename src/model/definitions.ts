// What the names at the top of a TypeScript module stand for, as far as decorators and service identifiers need it.
import type { Span } from './syntax';

export interface DefinedParameter {
  name: string;
  type?: string;
  isRest: boolean;
  isOptional?: boolean;
}

export type Definition =
  | { kind: 'function'; parameters: DefinedParameter[]; result: Definition; body?: Span }
  /** The name of another value or type. */
  | { kind: 'value' | 'type'; name: string }
  | { kind: 'call'; of: Definition }
  /** Overloads, or an intersection. */
  | { kind: 'all'; parts: Definition[] }
  /** Declared as `any` or `Function`, so that only its code says what it takes. */
  | { kind: 'untyped'; code: Definition }
  /** Code that has a declared type. The type says what compiles, and the code what happens. */
  | { kind: 'typed'; type: Definition; code: Definition }
  /** A string or a symbol with no declared type. */
  | { kind: 'token' }
  /** An object literal, a namespace, an enum or the static side of a class. */
  | { kind: 'object'; members: Map<string, Definition> }
  | { kind: 'unknown' };

export interface Definitions {
  value: Map<string, Definition>;
  type: Map<string, Definition>;
}
