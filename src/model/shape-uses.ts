// The ways in which TypeScript code can tell a data property from an accessor.
import type { Expression } from './body';
import type { Span } from './syntax';

export type ShapeUseKind =
  /** Spread, `Object.keys` and all else that goes through own properties. */
  | 'enumerates'
  /** The same, unless the object has a `toJSON`. */
  | 'serializes'
  /** MobX takes over the properties. */
  | 'observes'
  | 'stubs'
  | 'deletes'
  /** `hasOwnProperty` and its like. */
  | 'asks-own'
  /** The `in` operator. */
  | 'asks-present'
  /** `Pick`, `Required` and other types that carry `?` over or take it away. */
  | 'maps-type'
  /** A class without a name of its own extends it, so that a declaration file must spell its members out. */
  | 'mixes-in'
  /** Another object, such as a Proxy, runs the class's code in the instance's place. */
  | 'wraps'
  /** The object is passed to the function or method named `by`, which may do any of the above. */
  | 'passes';

export interface ShapeUse extends Span {
  kind: ShapeUseKind;
  /** What the code is called in a message. */
  by: string;
  /** All that the object may be. */
  subjects: Expression[];
  /** Absent when it concerns every property. */
  properties?: string[];
  /** Of the argument that `passes` the object. */
  position?: number;
  /** What the method that it is passed to is called on. */
  receiver?: Expression;
}
