function wrapAll(prototype: any) {
  for (const key of Object.getOwnPropertyNames(prototype)) {
    if (key === 'constructor') continue;
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key)!;
    const original = descriptor.value;
    descriptor.value = function (...args: unknown[]) { return original.apply(this, args); };
    Object.defineProperty(prototype, key, descriptor);
  }
}

export const traced = () => (target: Function) => {
  if (typeof target !== 'function') return;
  wrapAll(target.prototype);
};

export function bindAll(object: any) {
  for (const key of Reflect.ownKeys(Object.getPrototypeOf(object))) object[key] = object[key].bind(object);
}

export function bindMethods(object: any) {
  for (const key of Object.getOwnPropertyNames(Object.getPrototypeOf(object))) {
    const member = Object.getPrototypeOf(object)[key];
    if (typeof member === 'function') object[key] = member.bind(object);
  }
}

export function blend(into: any, from: any) {
  for (const key of Object.getOwnPropertyNames(from.prototype))
    if (key !== 'constructor') into.prototype[key] = from.prototype[key];
}

export const countOwn = (object: object) => Object.getOwnPropertyNames(object).length;
