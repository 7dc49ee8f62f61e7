// Decorators that declare a builder's attributes, and the function that fills them from a configuration.

interface Attribute {
  name: string;
  prototype: object;
  assign(builder: any, value: unknown): void;
}

const attributes: Attribute[] = [];

/** An attribute that is written straight into a field, and named after it. */
export function PluginBuilderAttribute(name?: string): PropertyDecorator {
  return (prototype, field) => {
    attributes.push({ name: name ?? String(field), prototype, assign: (builder, value) => (builder[field] = value) });
  };
}

/** An attribute that is passed to a setter, and named after it: `setLevel` takes `level`. */
export function PluginAttribute(name?: string): ParameterDecorator {
  return (prototype, setter) => {
    const property = String(setter).replace(/^set(.)/, (_, initial) => initial.toLowerCase());
    attributes.push({ name: name ?? property, prototype, assign: (builder, value) => builder[setter!](value) });
  };
}

export function configure<Builder extends object>(builder: Builder, configuration: Record<string, unknown>): Builder {
  for (const [name, value] of Object.entries(configuration)) {
    const attribute = attributes.find((known) => known.name === name && known.prototype.isPrototypeOf(builder));
    if (!attribute) throw new Error(`${builder.constructor.name} has no attribute "${name}"`);
    attribute.assign(builder, value);
  }
  return builder;
}
