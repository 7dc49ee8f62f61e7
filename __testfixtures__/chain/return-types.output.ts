// case: {"options": {"allSetters": true}, "expect": ["setDone returns-other", "setCount returns-other"]}
import { Widget } from 'plugins';

export class SelfTyped<B extends SelfTyped<B>> {
  asBuilder(): B {
    return this as unknown as B;
  }

  setCast(_value: string) {
    return this as unknown as B;
  }

  setHelped(_value: string) {
    return this.asBuilder();
  }
}

export class Base {
  setName(_name: string): this { return this; }

  setSize(_size: number): this { return this; }

  setCount(_count: number): void {}

  setTitle(_title: string): this {
    return this.self();
  }

  private self() {
    return this;
  }
}

export class Derived extends Base {
  override setName(_name: string): this {
    return this;
  }

  override setSize(size: number): this {
    return super.setSize(size);
  }

  override setCount(count: number): number {
    return count;
  }
}

export class Panel extends Widget {
  override setDone(done: boolean) {
    return super.setDone(done);
  }
}
