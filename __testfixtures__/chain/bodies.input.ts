// case: {"options": {"allSetters": true}, "expect": ["setRemote async-setter", "setPrevious returns-other", "setDone overrides-unseen", "setEcho result-used-as-void", "setQuiet suppressed"]}
import { Widget } from 'plugins';

export interface Named {
  setName(name: string): void;
}

export class Builder implements Named {
  private values: unknown[] = [];

  setName(name: string): void {
    if (!name) return;
    this.values.forEach(() => {
      return;
    });
    this.values.push(name);
    // done
  }

  setSize(size: number) { this.values.push(size) }

  setNothing(_value: string) {}

  setNever(_value: string): void {
    throw new Error('unsupported');
  }

  setAlready(value: string) {
    this.values.push(value);
    return this;
  }

  async setRemote(value: string) {
    this.values.push(value);
  }

  setPrevious(value: string) {
    return this.values.push(value);
  }

  setEcho(value: string): void {
    this.values.push(value);
  }

  echo(): void {
    return this.setEcho('echo');
  }

  /* field-to-setter-ignore setter-not-chained */
  setQuiet(value: string): void {
    this.values.push(value);
  }
}

export class Derived extends Builder {
  override setName(name: string): void {
    super.setName(name);
  }
}

export class Panel extends Widget {
  override setDone(_done: boolean): void {}
}
