export const names: string[] = [];

type Arguments = [target: object, key: string, index?: number];

function recordField(_target: object, key: string, _index?: number) {
  names.push(key);
}

function recordEither(key: string, index?: number) {
  names.push(index === undefined ? key : key.slice(3).toLowerCase());
}

export const Indexed = (...args: Arguments) => void names.push(args[1]);
export const Passed = (target: object, key: string, index?: number) => recordField(target, key, index);
export const Spread = (...args: Arguments) => recordField(...args);
export const Keyed = (_target: object, key: string, index?: number) => void names.push({ key, index: 0 }.key);
export const Counting = (...args: Arguments) => recordEither(args[1], args[2]);
export const Helped = (_target: object, key: string, index?: number) => recordEither(key, index);

export function Destructured(...args: Arguments) {
  const [, key] = args;
  names.push(key);
}

export function Quieted(_target: object, key: string, index?: number) {
  void index;
  names.push(key);
}

export function Skipping(_target: object, key: string, index?: number) {
  if (typeof index === 'number') return;
  names.push(key);
}

export function Throwing(_target: object, key: string, index?: number) {
  if (index !== undefined) {
    throw new Error('Only for fields');
  }
  names.push(key);
}
