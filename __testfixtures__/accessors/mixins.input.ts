// case: {"options": {"accessors": "pair"}, "expect": ["queue exported-mixin", "clock exported-mixin", "declared accessor-not-enumerable", "declared binary-break"]}
import { inject } from 'inversify';

export class Job {
  @inject('queue') queue!: string;
}

export function Timed<T extends new (...args: any[]) => Job>(Parent: T) {
  return class extends Parent {
    started = 0;
  };
}

type Constructor<T> = new (...args: any[]) => T;
type HasClock = Constructor<Clocked>;

export class Clocked {
  @inject('clock') clock!: string;
}

export const Ticking = <Base extends HasClock>(Parent: Base) => class extends Parent {};

export class Declared {
  @inject('declared') declared!: string;
}

export function Named<T extends Constructor<Declared>>(Parent: T): T {
  return class extends Parent {};
}
