import { groupBy } from '../model/collections';
import { simpleName } from '../model/names';
import { type Attribute, type Descriptor, enumOf, implementersOf, type Plugin, valueKindOf } from './descriptor';
import { anyCase, CASE_NOTE, grammarOf, spellingsOf } from './grammar';
import { uniqueNames } from './identifiers';

type Schema = Record<string, unknown>;

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const matching = (pattern: string): Schema => ({ type: 'string', pattern: `^(${pattern})$` });
const orLookup = (...schemas: Schema[]): Schema => ({ anyOf: [...schemas, ref('value.lookup')] });
const oneOfKeys = (names: string[]): Schema => ({ anyOf: names.map((name) => ({ required: [name] })) });

/** Log4j reads every scalar as text, so a number or a boolean may be quoted. */
const VALUES: Record<string, Schema> = {
  'value.lookup': { type: 'string', pattern: '\\$\\{.*\\}' },
  'value.text': { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }] },
  'value.boolean': orLookup({ type: 'boolean' }, matching(anyCase(['true', 'false']))),
  'value.integer': orLookup({ type: 'integer' }, matching('[-+]?\\d+')),
  'value.number': orLookup({ type: 'number' }, matching('[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?')),
};

/** For JSON and YAML configurations. */
export function jsonSchemaOf(descriptor: Descriptor): Schema {
  const { plugins, roots, childrenOf } = grammarOf(descriptor);
  const pluginName = uniqueNames(plugins, ({ name }) => name);
  const enumName = uniqueNames(descriptor.enums, (entry) => simpleName(entry.class));

  function valueSchema(attribute: Attribute): Schema {
    const values = enumOf(attribute, descriptor);
    return {
      description: attribute.description,
      allOf: [ref(values ? `enum.${enumName(values)}` : `value.${valueKindOf(attribute)}`)],
    };
  }

  /** Under any other key, a list whose items each name their plugin as `type`. */
  function typedList(children: Map<string, Plugin>): Schema {
    const cases = [...groupBy(children, ([, plugin]) => plugin)].map(([plugin, names]) => ({
      if: { properties: { type: { enum: names.map(([name]) => name) } } },
      then: ref(pluginName(plugin)),
    }));
    return {
      type: 'array',
      items: { type: 'object', required: ['type'], properties: { type: { enum: [...children.keys()] } }, allOf: cases },
    };
  }

  function objectSchema(plugin: Plugin): Schema {
    const children = childrenOf(plugin);
    const properties = new Map<string, Schema>([['type', { type: 'string' }]]);
    for (const attribute of plugin.attributes)
      for (const name of spellingsOf(attribute)) properties.set(name, valueSchema(attribute));
    for (const [name, child] of children) {
      const single = ref(pluginName(child));
      const scalar = name === 'type' ? undefined : properties.get(name);
      properties.set(name, { anyOf: [single, { type: 'array', items: single }, ...(scalar ? [scalar] : [])] });
    }
    // A required element may hide in a typed list, whose key is free.
    const hasTypedList = { not: { propertyNames: { enum: [...properties.keys()] } } };
    const required = [
      ...plugin.attributes
        .filter((attribute) => attribute.required)
        .map((attribute) => oneOfKeys(spellingsOf(attribute))),
      ...plugin.elements
        .map((element) => (element.required ? implementersOf(element, plugins).flatMap(spellingsOf) : []))
        .filter((names) => names.length > 0)
        .map((names) => ({ anyOf: [oneOfKeys(names), hasTypedList] })),
    ];
    return {
      type: 'object',
      description: plugin.description,
      properties: Object.fromEntries(properties),
      additionalProperties: plugin.unresolved.length > 0 || (children.size > 0 && typedList(children)),
      allOf: required.length > 0 ? required : undefined,
    };
  }

  const enums = descriptor.enums.map((entry) => {
    const names = entry.values.map(({ name }) => name);
    return [
      `enum.${enumName(entry)}`,
      names.length > 0 ? orLookup({ enum: names }, matching(anyCase(names))) : ref('value.lookup'),
    ];
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    description: CASE_NOTE,
    type: 'object',
    properties: {
      $schema: { type: 'string' },
      ...Object.fromEntries([...roots].map(([name, plugin]) => [name, ref(pluginName(plugin))])),
    },
    additionalProperties: false,
    definitions: {
      ...Object.fromEntries([...plugins.map((plugin) => [pluginName(plugin), objectSchema(plugin)]), ...enums]),
      ...VALUES,
    },
  };
}
