export const names: string[] = [];

type Both = PropertyDecorator & ParameterDecorator;

function record(_target: object, key: unknown, index?: number) {
  names.push(index === undefined ? String(key) : String(key).slice(3).toLowerCase());
}

export function Plain() {
  // The index is for later.
  return (_target: object, key: string, index?: number) => void names.push(key);
}

export const Typed = (): Both => (_target: object, key: unknown) => void names.push(String(key));

export function Overloaded(target: object, key: string): void;
export function Overloaded(target: object, key: string, index: number): void;
export function Overloaded(_target: object, key: string) {
  names.push(key);
}

export const Counted = (): Both => () => void names.push('counted');
export const Forwarding = (): Both => (...args: [object, unknown, number?]) => record(...args);
export const Made = (): Both => [record][0];

export const Old = (name?: string): PropertyDecorator => (_target, key) => void names.push(name ?? String(key));
export const ByKey = (name?: string): ParameterDecorator => (_target, key) => void names.push(name ?? String(key));
