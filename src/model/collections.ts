// Small helpers for caching, grouping and walking graphs.

/** Computes once per key, also when the result is undefined. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as V;
  };
}

/** Like `memoize`, for facts about a model record: they go when the record goes. */
export function perRecord<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as V;
  };
}

/** Like `memoize`, for large results: only those of the last few keys are kept. */
export function memoizeRecent<K, V>(count: number, compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const value = known.has(key) ? (known.get(key) as V) : compute(key);
    known.delete(key);
    known.set(key, value);
    const [oldest = key] = known.keys();
    if (known.size > count) known.delete(oldest);
    return value;
  };
}

export function once<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => (known ??= { value: compute() }).value;
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

const EMPTY: never[] = [];

/** Copies a list that a model keeps and never changes. A list that grew by `push` has spare room, and its copy has none. */
export const trimCapacity = <V>(list: V[]): V[] => (list.length > 0 ? list.slice() : EMPTY);

export const unique = <V>(values: Iterable<V>): V[] => [...new Set(values)];

/** The start values and all that can be reached from them, nearest first. Cycles are fine. */
export function collectReachable<V>(start: Iterable<V>, next: (value: V) => Iterable<V>): V[] {
  const found = new Set(start);
  for (const value of found) for (const reached of next(value)) found.add(reached);
  return [...found];
}

/** How many of the positions below `length` pass a test that holds up to some position, and never after it. */
export function countLeading(length: number, passes: (position: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** By code unit, so that the order is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
