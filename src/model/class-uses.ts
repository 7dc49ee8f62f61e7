// What code elsewhere in a TypeScript project does with a class, as far as that bears on giving the class an accessor.
import type { Expression } from './body';
import type { Span } from './syntax';

/** An object literal that the compiler may check against a class. */
export interface ObjectLiteral extends Span {
  keys: string[];
  hasSpread: boolean;
  /** The name of the type that its variable, property or function declares. */
  declaredType?: string;
}

/** Code that compiles only while a property is `readonly`. */
export interface ReadonlyUse extends Span {
  /** `narrows` is a condition that a constant keeps. `expects-error` is an assignment under `@ts-expect-error`. */
  kind: 'narrows' | 'expects-error';
  property: string;
  /** All that the property's object may be. */
  subjects: Expression[];
}

/** A call or a decorator that is given classes, their prototypes or their instances. */
export interface Handover extends Span {
  /** The last name of what is called. */
  callee: string;
  /** An instance of each class that it may be given. */
  subjects: Expression[];
  /** The function around it, if it passes on a parameter of that function. */
  forwarder?: string;
  /** Whether the code steps from what it has to a prototype. */
  reachesPrototype: boolean;
}

/** A call that lists the members of an object, whether or not they are enumerable. */
export interface MemberWalk extends Handover {
  /**
   * - `filters`: it tests that a member is a function.
   * - `copies`: it copies each member to another object.
   * - `unchecked`: it may take any member for a method.
   */
  handling: 'filters' | 'copies' | 'unchecked';
}

/** The functions that start a `MemberWalk`. */
export const LISTS_MEMBERS = ['getOwnPropertyNames', 'getOwnPropertyDescriptors', 'ownKeys'];
