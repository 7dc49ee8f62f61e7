// The model of what a method does, and of the places where its name is used.
import type { Span, TypeRef, Value } from './syntax';

/** Just enough of an expression to find its type. */
export type Expression =
  | { kind: 'this' | 'super' | 'unknown' }
  /** `isNeverNull` marks a Java argument that is a string literal or a new object. */
  | { kind: 'typed'; type: TypeRef; isNeverNull?: boolean }
  | { kind: 'name'; name: string }
  | { kind: 'member'; of: Expression; name: string }
  /** One item of a TypeScript array or set. */
  | { kind: 'element'; of: Expression }
  /** Whatever is passed to a function at the top of a TypeScript module. */
  | { kind: 'parameter'; callee: string; position: number }
  | { kind: 'call'; of?: Expression; name: string; arity: number };

export const UNKNOWN: Expression = { kind: 'unknown' };

/** The values for which a setter leaves its field alone. */
export type Guard = 'null' | 'undefined' | 'nullish';

/** The values for which a setter's check throws. `empty` includes null. */
export type Rejected = 'null' | 'empty';

/** Something that a call may pass. `operation` is the result of an operator: a primitive or a string. */
export type Passed = Expression | { kind: 'null' | 'operation' };

export interface Return extends Span {
  value?: Expression;
  valueText?: string;
  /** The value with its casts taken off. */
  uncast?: Expression;
  /** When that is a call with one argument: the argument, with its casts taken off too. */
  argument?: Expression;
}

export interface Call {
  name: string;
  /** Whether it takes arguments or is made on a class, so that other code may build or fill an object. */
  reachesOut: boolean;
}

/** The object whose member is used, as far as one body tells. A `name` is not a local variable's. */
export type Target =
  { kind: 'this' | 'other' } | { kind: 'name'; name: string } | { kind: 'typed' | 'new'; type: TypeRef };

export interface Access {
  name: string;
  isCall: boolean;
  target: Target;
}

/** What a method does, by name. The sets err on the side of holding too much. */
export interface Body {
  statements: Span[];
  /** Set when the first statement stores the sole parameter in a field. */
  assignment?: { field: string; statement: Span; guard?: Guard };
  /** Set when the first `statements` only check the sole parameter, and then store it in a field. */
  checkedStore?: { field: string; rejects: Rejected; statements: number };
  /** Set when the first statement passes the parameters on unchanged to another method of the object. */
  forwardsTo?: { name: string; onSuper: boolean };
  /** Set when the only statement returns a field. */
  returnsField?: string;
  writes: Set<string>;
  /** Every member name that is read or written. */
  uses: Set<string>;
  calls: Call[];
  /** In Java: the calls and qualified field names, each with its object. */
  accesses?: Access[];
  /** Assignments to members, and calls with one argument, in source order. */
  stores: { name: string; isCall: boolean; value: Value }[];
  /** The offsets at which `this` is passed, stored or printed. */
  thisPassedAt: number[];
  /** Not those of nested functions. */
  returns: Return[];
  completesNormally: boolean;
  /**
   * For each Java loop such as `while (FOREVER) {}`, the fields that its condition names. If they are constants, the end
   * of the body is unreachable although `completesNormally` is true.
   */
  constantLoops?: string[][];
}

/** A use of a method's name other than its declaration in a class or interface. */
export interface Reference extends Span {
  /**
   * - `call`: a member is called or handed on.
   * - `doc`: a link in a doc comment.
   * - `key`: an object literal has a member of that name.
   * - `signature`: a type declares a property of that name.
   * - `text`: a string is the name, as in a spy or between brackets.
   * - `pick`: a type takes the member by its name, as `Pick` does.
   */
  kind: 'call' | 'doc' | 'key' | 'signature' | 'text' | 'pick';
  /** What the name is a member of. Absent when a call has no receiver, or nothing says. */
  receiver?: Expression;
  /** Java: what a call with one argument may pass. A conditional gives several. */
  passes?: Passed[];
  isMethodReference?: boolean;
  /** The method is read or replaced and not called, as a test does with a mock. */
  isObserved?: boolean;
  /** The call's result goes on to code that may rely on there being none. */
  returnedAsVoid?: boolean;
  /** How much of its receiver's type the compiler demands of a `key`'s literal. */
  fit?: 'whole' | 'part' | 'unchecked';
}

export function createEmptyBody(statements: Span[], completesNormally: boolean): Body {
  return {
    statements,
    writes: new Set(),
    uses: new Set(),
    calls: [],
    stores: [],
    thisPassedAt: [],
    returns: [],
    completesNormally,
  };
}
