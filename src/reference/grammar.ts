import { unique } from '../model/collections';
import { type Attribute, configurable, type Descriptor, implementersOf, isCore, type Plugin } from './descriptor';

/** What both schemas say about which names may stand where. */
export interface Grammar {
  /** Each configurable plugin, and Log4j's root element when there are Log4j plugins. */
  plugins: Plugin[];
  roots: Map<string, Plugin>;
  childrenOf(plugin: Plugin): Map<string, Plugin>;
}

export const CASE_NOTE =
  'Log4j ignores the case of names. This schema takes each name and alias as declared, with its first letter in either case; enum values and booleans may be in any case.';

/** `Appenders` and `appenders`. */
export function spellingsOf({ name, aliases }: Pick<Attribute, 'name' | 'aliases'>): string[] {
  return unique(
    [name, ...aliases].flatMap((own) => [
      own,
      own.charAt(0).toUpperCase() + own.slice(1),
      own.charAt(0).toLowerCase() + own.slice(1),
    ]),
  );
}

/** A pattern in the subset that XML Schema and JavaScript share. */
export function anyCase(words: string[]): string {
  const either = (character: string): string => {
    const cases = unique(
      [character, character.toUpperCase(), character.toLowerCase()].filter((variant) => [...variant].length === 1),
    );
    return cases.length > 1 || character === '$'
      ? `[${cases.join('')}]`
      : character.replace(/[\\.?*+(){}[\]|^]/, '\\$&');
  };
  return words.map((word) => [...word].map(either).join('')).join('|');
}

const ROOT_ATTRIBUTES = [
  'advertiser',
  'dest',
  'monitorInterval',
  'name',
  'packages',
  'schema',
  'shutdownHook',
  'shutdownTimeout',
  'status',
  'strict',
  'verbose',
];

/** The root is read by Log4j's parsers, so no annotation describes it. */
const CONFIGURATION: Plugin = {
  name: 'Configuration',
  aliases: [],
  namespace: 'Core',
  class: '',
  supertypes: [],
  builders: [],
  unresolved: [],
  deferChildren: true,
  attributes: ROOT_ATTRIBUTES.map((name) => ({
    name,
    aliases: [],
    type: 'java.lang.String',
    required: false,
    sensitive: false,
  })),
  elements: [],
};

/** A name as declared wins over another plugin's spelling. */
function byName(plugins: Plugin[]): Map<string, Plugin> {
  const entries = [
    ...plugins.map((plugin) => [plugin.name, plugin] as const),
    ...plugins.flatMap((plugin) => spellingsOf(plugin).map((name) => [name, plugin] as const)),
  ];
  const named = new Map<string, Plugin>();
  for (const [name, plugin] of entries) if (!named.has(name)) named.set(name, plugin);
  return named;
}

export function grammarOf(descriptor: Descriptor): Grammar {
  const plugins = configurable(descriptor);
  const core = plugins.filter(isCore);
  // An arbiter chooses among the children of whatever it stands in.
  const arbiters = core.filter(({ elementType }) => /^Arbiter(\.ELEMENT_TYPE)?$/i.test(elementType ?? ''));
  const root = core.length > 0 ? [CONFIGURATION] : [];
  return {
    plugins: [...root, ...plugins],
    roots: byName([...root, ...plugins.filter((plugin) => !isCore(plugin))]),
    childrenOf: (plugin) =>
      byName(
        plugin.deferChildren || plugin.unresolved.length > 0
          ? plugins
          : [
              ...plugin.elements.flatMap((element) => implementersOf(element, plugins)),
              ...(plugin.elements.length > 0 && isCore(plugin) ? arbiters : []),
            ],
      ),
  };
}
