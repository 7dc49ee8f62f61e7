// Finds the ways in which a configuration that worked with one descriptor could break with another.
import { groupBy } from '../model/collections';
import { namedType, unboxType } from '../model/java-types';
import type { Attribute, Descriptor, Element, Plugin, Settings } from './descriptor';

type Setting = Attribute | Element;

/** A way in which a configuration that worked could fail or mean something else. */
export interface Difference {
  message: string;
  /** The setting as it was, when the difference is about one. */
  setting?: Setting;
  trait?: string;
}

/** A builder that a plugin inherits is counted and compared through that plugin. */
function standaloneBuilders({ plugins, builders }: Descriptor): Descriptor['builders'] {
  const inherited = new Set(plugins.flatMap((plugin) => plugin.builders));
  return builders.filter((builder) => !inherited.has(builder.class));
}

export function attributeCount(descriptor: Descriptor): number {
  return [...descriptor.plugins, ...standaloneBuilders(descriptor)].reduce(
    (sum, { attributes }) => sum + attributes.length,
    0,
  );
}

/** What was added is no difference, unless it is required. */
export function compareDescriptors(before: Descriptor, after: Descriptor): Difference[] {
  const pluginKey = ({ namespace, name }: Plugin): string => `${namespace}/${name}`.toLowerCase();
  const current = groupBy(after.plugins, pluginKey);
  const ofPlugins = before.plugins.flatMap((plugin): Difference[] => {
    const twins = current.get(pluginKey(plugin)) ?? [];
    const index = Math.max(
      0,
      twins.findIndex((twin) => twin.class === plugin.class),
    );
    const now =
      twins.splice(index, 1)[0] ??
      after.plugins.find((other) => other.namespace === plugin.namespace && answersTo(other, plugin.name, true));
    if (!now) return [{ message: `${plugin.name}: the plugin was removed` }];
    const lost = plugin.aliases.filter((alias) => !answersTo(now, alias, true));
    return [
      ...lost.map((alias) => ({ message: `${plugin.name}: the alias "${alias}" was removed` })),
      ...compareSettings(plugin.name, plugin, now, !!plugin.namespace),
    ];
  });

  const builders = groupBy(after.builders, (builder) => builder.class);
  const ofBuilders = standaloneBuilders(before).flatMap((builder) =>
    compareSettings(
      builder.class,
      builder,
      builders.get(builder.class)?.shift() ?? { ...builder, attributes: [], elements: [] },
      true,
    ),
  );

  const enums = groupBy(after.enums, (entry) => entry.class);
  const ofEnums = before.enums.flatMap(({ class: name, values }) => {
    const kept = (enums.get(name) ?? []).flatMap((other) => other.values.map((value) => value.name));
    return values
      .filter((value) => kept.length > 0 && !kept.includes(value.name))
      .map((value) => ({ message: `${name}: the value ${value.name} was removed` }));
  });
  return [...ofPlugins, ...ofBuilders, ...ofEnums];
}

function answersTo(holder: { name: string; aliases: string[] }, name: string, ignoresCase: boolean): boolean {
  return [holder.name, ...holder.aliases].some(
    (own) => own === name || (ignoresCase && own.toLowerCase() === name.toLowerCase()),
  );
}

function compareSettings(owner: string, before: Settings, after: Settings, ignoresCase: boolean): Difference[] {
  return [
    ...compareLists(`${owner}: attribute`, before.attributes, after.attributes, ignoresCase),
    ...compareLists(`${owner}: element`, before.elements, after.elements, ignoresCase),
  ];
}

const typeOf = ({ type }: Setting): string => unboxType(namedType(type)).name;

/**
 * The value where it is known, and else the expression. A descriptor that does not tell constants from computed
 * defaults has only one text, and the other's expression may be that text.
 */
function defaultOf(setting: Setting, other: Setting): string | undefined {
  if (!('default' in setting)) return undefined;
  const isSameText = 'default' in other && other.default === setting.default;
  return isSameText && other.defaultValue === undefined ? setting.default : (setting.defaultValue ?? setting.default);
}

const TRAITS: Record<string, (setting: Setting, other: Setting) => unknown> = {
  type: typeOf,
  default: defaultOf,
  multiplicity: (setting) => ('multiplicity' in setting ? setting.multiplicity : undefined),
  requiredness: (setting) => setting.required,
  sensitive: (setting) => 'sensitive' in setting && setting.sensitive,
};

function changesBetween(old: Setting, now: Setting): { trait: string; change: string }[] {
  const show = (value: unknown): string => (value === undefined ? 'none' : JSON.stringify(value));
  return Object.entries(TRAITS).flatMap(([trait, read]) => {
    const [from, to] = [read(old, now), read(now, old)];
    return from === to ? [] : { trait, change: `changed its ${trait} from ${show(from)} to ${show(to)}` };
  });
}

function compareLists(prefix: string, before: Setting[], after: Setting[], ignoresCase: boolean): Difference[] {
  const byName = new Map(after.map((setting) => [setting.name, setting]));
  const successors = new Map(
    before.map((old) => [old, byName.get(old.name) ?? after.find((now) => answersTo(now, old.name, ignoresCase))]),
  );
  const matched = new Set(successors.values());
  const added = after.filter((setting) => !matched.has(setting));

  const differences = [...successors].flatMap(([setting, now]): Difference[] => {
    const about = (what: string): Difference => ({ message: `${prefix} "${setting.name}" ${what}`, setting });
    if (!now) {
      const index = added.findIndex((candidate) => changesBetween(setting, candidate).length === 0);
      return [about(index < 0 ? 'was removed' : `was removed, or renamed to "${added.splice(index, 1)[0]?.name}"`)];
    }
    return [
      ...setting.aliases
        .filter((alias) => !answersTo(now, alias, ignoresCase))
        .map((alias) => about(`lost the alias "${alias}"`)),
      ...changesBetween(setting, now).map(({ trait, change }) => ({ ...about(change), trait })),
    ];
  });
  return [
    ...differences,
    ...added
      .filter(({ required }) => required)
      .map(({ name }) => ({ message: `${prefix} "${name}" is new and required` })),
  ];
}
