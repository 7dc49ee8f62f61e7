// Generates a builder and a service, each with a subclass, and a caller that uses them in the ways that real code does.
import fc from 'fast-check';

/** A container with the interface and the decorator types of Inversify 6, so that the test needs no download. */
export const CONTAINER = {
  'node_modules/inversify/index.d.ts': `
    export function inject<T = unknown>(id: string | (new () => T)):
      (target: object, key?: string, descriptor?: number | TypedPropertyDescriptor<T>) => void;
    export function resolve<T>(type: new () => T): T;`,
  'node_modules/inversify/index.js': `
    const points = [];
    exports.inject = (id) => (target, key) => void points.push({ id, target, key });
    exports.resolve = (type) => {
      const object = new type();
      // As there, a subclass comes first, and hides only a superclass's injection of the same name.
      const done = new Set();
      for (const { id, target, key } of points.toReversed())
        if (target.isPrototypeOf(object) && !done.has(key) && done.add(key)) object[key] = typeof id === 'string' ? id : new id();
      return object;
    };`,
};

const SUPPORT = `
  const points: { target: object; key: string; name: string; isSetter: boolean }[] = [];
  export const PluginAttribute = (name?: string) => (target: object, key: string, index?: number) => {
    const isSetter = index !== undefined;
    points.push({ target, key, isSetter, name: name ?? (isSetter ? key[3].toLowerCase() + key.slice(4) : key) });
  };
  export function configure<T extends object>(object: T, values: Record<string, unknown>): T {
    for (const { target, key, name, isSetter } of points) {
      if (!target.isPrototypeOf(object) || !(name in values)) continue;
      if (isSetter) (object as any)[key](values[name]);
      else Reflect.set(object, key, values[name]);
    }
    return object;
  }
  export function spyOn<T extends object>(object: T, key: keyof T) {
    const [calls, real] = [[] as unknown[], object[key] as Function];
    Reflect.set(object, key, (value: unknown) => (calls.push(value), real.call(object, value)));
    return calls;
  }`;

/** Each takes the setter's name, and may use `builder`. */
const CALLS: Record<string, (setter: string) => string> = {
  direct: (setter) => `builder.${setter}(true);`,
  any: (setter) => `([builder] as any[])[0].${setter}(true);`,
  bracket: (setter) => `builder['${setter}'](true);`,
  string: (setter) => `const key = '${setter}'; builder[key](true);`,
  arrow: (setter) => `print(typeof [true].map((value) => builder.${setter}(value))[0]);`,
  returned: (setter) => `function set() { return builder.${setter}(true); } print(typeof set());`,
  forEach: (setter) => `[true].forEach((value) => builder.${setter}(value));`,
  structural: (setter) =>
    `interface Like { ${setter}(value: boolean): unknown } const like: Like = builder; like.${setter}(true);`,
  inlineType: (setter) => `((like: { ${setter}(value: boolean): unknown }) => { like.${setter}(true); })(builder);`,
  pick: (setter) => `const part: Pick<Base, '${setter}'> = builder; part.${setter}(true);`,
  spy: (setter) => `const calls = spyOn(builder, '${setter}'); builder.${setter}(true); print(calls);`,
  untracedSpy: (setter) => `const calls = spyOn([builder][0], '${setter}'); builder.${setter}(true); print(calls);`,
  fake: (setter) => `const fake = { ${setter}: print } as unknown as Base; fake.${setter}(true);`,
  untracedFake: (setter) =>
    `const fake: any = { ${setter}: print }; ((base: Base) => { base.${setter}(true); })(fake);`,
};

/** Each takes a public property's name, and may use `service`. */
const READS: Record<string, (property: string) => string> = {
  read: (property) => `print(service.${property});`,
  destructure: (property) => `const { ${property}: value } = service; print(value);`,
  keys: () => `print(Object.keys(service as any));`,
  nested: () => `print(JSON.stringify({ service }));`,
  spread: () => `print({ ...(service as object) });`,
  hasOwn: (property) => `print(service.hasOwnProperty('${property}'));`,
  remove: (property) => `delete (service as any).${property}; print(service.${property});`,
  required: (property) => `const read = (all: Required<Service>): {} => all.${property}; print(read.length);`,
  proxy: (property) => `print(new Proxy(service, {}).${property});`,
  copy: () => `const copy: Readonly<Service> = service; print(((same: Service) => same.state())(copy));`,
  walk: () => `print(Object.getOwnPropertyNames(Service.prototype));`,
  undeclared: (property) => `(service as any)._${property} = 'other'; print(service.${property});`,
};

const attribute = fc.record({
  isPrefixed: fc.boolean(),
  visibility: fc.constantFrom('private', 'protected', 'public'),
  hasDefault: fc.boolean(),
  setter: fc.constantFrom('none', 'void', 'unannotated', 'chaining'),
  isOverridden: fc.boolean(),
  calls: fc.subarray(Object.keys(CALLS), { maxLength: 2 }),
});

const dependency = fc.record({
  visibility: fc.constantFrom('private', 'protected', 'public', 'public'),
  isReadonly: fc.boolean(),
  declaration: fc.constantFrom('!: string', '?: string', ": string = 'default'", " = 'default'", '!: object'),
  isRedeclared: fc.nat(4).map((roll) => roll === 0),
  reads: fc.subarray(Object.keys(READS), { maxLength: 1 }),
});

export const families = fc.record({
  attributes: fc.array(attribute, { minLength: 1, maxLength: 3 }),
  dependencies: fc.array(dependency, { minLength: 1, maxLength: 3 }),
});

type Family = typeof families extends fc.Arbitrary<infer T> ? T : never;

interface Code {
  base: string;
  derived: string;
  caller: string[];
}

function attributeCode(entry: Family['attributes'][number], index: number): Code & { name: string } {
  const name = entry.isPrefixed ? `isFlag${index}` : `flag${index}`;
  const field = `@PluginAttribute() ${entry.visibility} ${name}${entry.hasDefault ? ' = false' : '?: boolean'};`;
  if (entry.setter === 'none') return { name, base: field, derived: '', caller: [] };

  const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
  const header = `${setter}(value: boolean)${{ void: ': void', unannotated: '', chaining: ': this' }[entry.setter]}`;
  const result = entry.setter === 'chaining' ? 'return this;' : '';
  return {
    name,
    base: `${field}\n${header} { this.${name} = value; ${result} }`,
    derived: entry.isOverridden ? `override ${header} { super.${setter}(value); ${result} }` : '',
    caller: entry.calls.map((call) => CALLS[call](setter)),
  };
}

function dependencyCode(
  entry: Family['dependencies'][number],
  index: number,
  all: Family['dependencies'],
): Code & { name: string } {
  // A mapped type is assignable to its class only if all members are public.
  const reads = entry.reads.filter((read) => read !== 'copy' || all.every(({ visibility }) => visibility === 'public'));
  const name = `part${index}`;
  const id = (text: string) => (entry.declaration.includes('object') ? 'Part' : `'${text}'`);
  const rest = `${entry.isReadonly ? 'readonly' : ''} ${name}${entry.declaration};`;
  const canRedeclare = entry.isRedeclared && entry.visibility !== 'private';
  return {
    name,
    base: `@inject(${id('base')}) ${entry.visibility} ${rest}`,
    derived: canRedeclare ? `@inject(${id('derived')}) ${entry.visibility} override ${rest}` : '',
    caller: entry.visibility === 'public' ? reads.map((read) => READS[read](name)) : [],
  };
}

export function sourcesOf(family: Family, folder: string) {
  const attributes = family.attributes.map(attributeCode);
  const dependencies = family.dependencies.map(dependencyCode);
  const lines = (pieces: Code[], part: 'base' | 'derived') => pieces.map((piece) => piece[part]).join('\n');
  const state = (pieces: { name: string }[]) => `state() { return [${pieces.map(({ name }) => `this.${name}`)}]; }`;
  const blocks = (pieces: Code[], start: string, end: string) =>
    pieces.flatMap(({ caller }) => caller.map((code) => `{ ${start} ${code} ${end} }`)).join('\n');

  return {
    'support.ts': SUPPORT,
    [`${folder}/base.ts`]: `import { inject } from 'inversify';
      import { PluginAttribute } from '../support';
      export class Part { id = 1; }
      export class Base {\n${lines(attributes, 'base')}\n${state(attributes)}\n}
      export class Service {\n${lines(dependencies, 'base')}\n${state(dependencies)}\n}`,
    [`${folder}/derived.ts`]: `import { inject } from 'inversify';
      import { Base, Part, Service } from './base';
      export class Derived extends Base {\n${lines(attributes, 'derived')}\n}
      export class Special extends Service {\n${lines(dependencies, 'derived')}\n}`,
    [`${folder}/caller.ts`]: `import { resolve } from 'inversify';
      import { configure, spyOn } from '../support';
      import { Base, Service } from './base';
      import { Derived, Special } from './derived';
      const print = (value: unknown) => console.log('${folder}', JSON.stringify(value));
      print(configure(new Base(), {}).state());
      print(configure(new Derived(), { ${attributes.map(({ name }) => `${name}: true`)} }).state());
      print([resolve(Service).state(), resolve(Special).state()]);
      ${blocks(attributes, 'const builder = new Derived();', 'print(builder.state());')}
      ${blocks(dependencies, 'const service: Service = resolve(Special);', '')}`,
  };
}
