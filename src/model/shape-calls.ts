// The well-known functions that can tell a data property from an accessor.
import type { ShapeUseKind } from './shape-uses';

export interface ShapeCall {
  kind: ShapeUseKind;
  /** What must stand before the dot, for a name that is too common by itself. */
  on?: RegExp;
  /** Where the object is. The default is the first argument. */
  object?: 'any-argument' | 'later-arguments' | 'receiver' | 'result';
  /** The argument after the object names the properties. */
  isByName?: boolean;
  /** It also goes into the objects that a literal holds. */
  isDeep?: boolean;
}

const on = /^(Object|Reflect|_|lodash)$/;

const CALLS: [names: string, call: ShapeCall][] = [
  ['keys values entries ownKeys getOwnPropertyNames getOwnPropertyDescriptors freeze', { kind: 'enumerates', on }],
  ['clone omit toPairs forOwn mapValues', { kind: 'enumerates', on }],
  ['deepEqual deepStrictEqual', { kind: 'enumerates', isDeep: true }],
  ['assign', { kind: 'enumerates', on, object: 'later-arguments' }],
  ['structuredClone cloneDeep instanceToPlain classToPlain', { kind: 'enumerates', isDeep: true }],
  ['stringify', { kind: 'serializes', on: /^JSON$/, isDeep: true }],
  // A web framework's response, and the console.
  ['json jsonp', { kind: 'serializes', isDeep: true }],
  ['send', { kind: 'serializes', on: /^(res|response|reply|)$/, isDeep: true }],
  [
    'log info warn error debug trace dir',
    { kind: 'enumerates', on: /^console$/, object: 'any-argument', isDeep: true },
  ],
  ['inspect', { kind: 'enumerates', on: /^(util|)$/, isDeep: true }],
  ['makeAutoObservable observable', { kind: 'observes' }],
  ['makeObservable extendObservable', { kind: 'observes', isByName: true }],
  ['hasOwn getOwnPropertyDescriptor', { kind: 'asks-own', on, isByName: true }],
  ['hasOwnProperty', { kind: 'asks-own', object: 'receiver', isByName: true }],
  ['call', { kind: 'asks-own', on: /^hasOwnProperty$/, isByName: true }],
  ['has', { kind: 'asks-present', on, isByName: true }],
  ['deleteProperty', { kind: 'deletes', on, isByName: true }],
  // Sinon, Jest, Vitest and Jasmine; then testdouble, Chai's spies and Node's test runner.
  ['stub spy spyOn spyOnProperty replaceProperty', { kind: 'stubs', isByName: true }],
  ['replace', { kind: 'stubs', on: /(sinon|sandbox|^td|testdouble)$/i, isByName: true }],
  ['mock', { kind: 'stubs', on: /(sinon|sandbox)$/i }],
  ['on', { kind: 'stubs', on: /^spy$/, isByName: true }],
  ['method property', { kind: 'stubs', on: /^mock$/, isByName: true }],
  ['Proxy', { kind: 'wraps' }],
  ['create', { kind: 'wraps', on }],
  ['createStubInstance', { kind: 'wraps', object: 'result' }],
];

const BY_NAME = new Map(CALLS.flatMap(([names, call]) => names.split(' ').map((name) => [name, call])));

/** `holder` is the name before the dot, if there is one. */
export function findShapeCall(name: string, holder = ''): ShapeCall | undefined {
  const call = BY_NAME.get(name);
  if (call?.on && !call.on.test(holder)) return undefined;
  return call;
}

/** Types that keep or remove a property's `?`. The pattern also matches a project's own, such as `DeepRequired`. */
export const MAPPING_TYPES = /Pick|Omit|Required|Readonly$|Mutable|Write?able/;
