// Joins several descriptors into one, in a fixed order.
import { isDeepStrictEqual } from 'node:util';
import { collectReachable, compareText } from '../model/collections';
import { UsageError } from '../model/errors';
import { type Descriptor, DESCRIPTOR_VERSION, type Settings } from './descriptor';

function sorted({ version, plugins, builders, types, enums }: Descriptor): Descriptor {
  const byClass = <T extends { class: string }>(list: T[]): T[] =>
    list.toSorted((a, b) => compareText(a.class, b.class));
  return {
    version,
    plugins: byClass(plugins).sort((a, b) => compareText(a.namespace, b.namespace) || compareText(a.name, b.name)),
    builders: byClass(builders),
    types: byClass(types),
    enums: byClass(enums),
  };
}

/** The descriptors of a workspace's languages, as one. */
export function joined(parts: Descriptor[]): Descriptor {
  return sorted({
    version: DESCRIPTOR_VERSION,
    plugins: parts.flatMap(({ plugins }) => plugins),
    builders: parts.flatMap(({ builders }) => builders),
    types: parts.flatMap(({ types }) => types),
    enums: parts.flatMap(({ enums }) => enums),
  });
}

const DETAILS = new Set(['description', 'doc', 'defaultValue', 'defaultComputed', 'needed', 'keys']);

/** Two descriptors of the same sources may differ in how much they tell about them. */
function agree<T>(a: T, b: T): boolean {
  const bare = (entry: T): unknown =>
    JSON.parse(JSON.stringify(entry, (key, value) => (DETAILS.has(key) ? undefined : value)));
  return isDeepStrictEqual(bare(a), bare(b));
}

export interface Module {
  /** Where it comes from, for messages. */
  source: string;
  descriptor: Descriptor;
}

/** Joins modules, and gives each plugin what it inherits from the others. */
export function merge(modules: Module[]): Descriptor {
  function union<T extends { class: string }>(listOf: (descriptor: Descriptor) => T[], mustAgree: boolean): T[] {
    const known = new Map<string, { source: string; entry: T }>();
    return modules.flatMap(({ source, descriptor }) => {
      const fresh = listOf(descriptor).filter((entry) => {
        const earlier = known.get(entry.class);
        if (earlier && mustAgree && !agree(earlier.entry, entry)) {
          throw new UsageError(`${entry.class} is described differently in ${earlier.source} and in ${source}.`);
        }
        return !earlier;
      });
      fresh.forEach((entry) => known.set(entry.class, { source, entry }));
      return fresh;
    });
  }
  const plugins = union((descriptor) => descriptor.plugins, true);
  const builders = union((descriptor) => descriptor.builders, false);
  const types = union((descriptor) => descriptor.types, false);

  const supertypes = new Map([...types, ...plugins].map((type) => [type.class, type.supertypes]));
  const builderNamed = new Map(builders.map((builder) => [builder.class, builder]));
  function completed<T extends Settings>(own: T): T {
    const names = collectReachable(own.unresolved, (name) => builderNamed.get(name)?.unresolved ?? []);
    const line = [own, ...names.flatMap((name) => builderNamed.get(name) ?? [])];
    const nearest = <S extends { name: string }>(lists: S[][]): S[] =>
      [
        ...new Map(
          lists
            .flat()
            .reverse()
            .map((setting) => [setting.name, setting]),
        ).values(),
      ].sort((a, b) => compareText(a.name, b.name));
    return {
      ...own,
      unresolved: names.filter((name) => !builderNamed.has(name)),
      attributes: nearest(line.map(({ attributes }) => attributes)),
      elements: nearest(line.map(({ elements }) => elements)),
    };
  }
  return sorted({
    version: DESCRIPTOR_VERSION,
    plugins: plugins.map((plugin) => ({
      ...completed(plugin),
      supertypes: collectReachable(plugin.supertypes, (name) => supertypes.get(name) ?? []).sort(),
    })),
    builders: builders.map(completed),
    types,
    enums: union((descriptor) => descriptor.enums, false),
  });
}
