// case: {"options": {"accessors": "pair"}, "expect": ["narrowed field-redeclared", "preset field-redeclared", "preset field-redeclared", "copied own-properties-read", "shape used-as-interface", "exposed unknown-companion"]}
import 'reflect-metadata';
import { inject } from 'inversify';

const Expose = (): PropertyDecorator => () => undefined;

class Base {
  @inject('a') narrowed!: string;
  @inject('a') preset: string = 'default';
  @inject('a') @Expose() exposed!: string;
}

class Derived extends Base {
  declare narrowed: 'a';
  @inject('b') override preset!: string;
}

class Snapshot {
  @inject('a') copied!: string;

  copy() {
    return { ...this };
  }
}

class Shape {
  @inject('a') shape!: string;
}

class Lookalike implements Shape {
  shape = 'a';
}

console.log(JSON.stringify([new Derived(), new Snapshot().copy(), new Lookalike()]));
