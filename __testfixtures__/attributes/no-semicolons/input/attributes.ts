interface Attribute {
  name: string;
  prototype: object;
  key: string;
  isParameter: boolean;
}

const attributes: Attribute[] = [];

export function PluginAttribute(name?: string): PropertyDecorator & ParameterDecorator {
  return (prototype: object, member: string | symbol | undefined, index?: number) => {
    const key = String(member);
    const isParameter = index !== undefined;
    const implied = isParameter ? key.replace(/^set(.)/, (_, first) => first.toLowerCase()) : key;
    attributes.push({ name: name ?? implied, prototype, key, isParameter });
  };
}

export function configure<T extends object>(builder: T, values: Record<string, unknown>): T {
  for (const { name, prototype, key, isParameter } of attributes) {
    if (!prototype.isPrototypeOf(builder) || !(name in values)) continue;
    if (isParameter) (builder as any)[key](values[name]);
    else (builder as any)[key] = values[name];
  }
  return builder;
}
