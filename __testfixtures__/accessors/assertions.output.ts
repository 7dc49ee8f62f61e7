// case: {"options": {"accessors": "pair"}, "expect": ["asserting assertion-call", "failing assertion-call", "counting accessor-not-enumerable"]}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

@injectable()
class Checks {
  present<T>(value: T | undefined): asserts value is T {
    if (value === undefined) throw new Error('absent');
  }
  fail(why: string): never {
    throw new Error(why);
  }
  count(text: string): number {
    return text.length;
  }
}

@injectable()
class Greeter {
  @inject(Checks) private readonly asserting!: Checks;
  @inject(Checks) private readonly failing!: Checks;
  private _counting!: Checks;

  private get counting(): Checks {
    return this._counting;
  }

  @inject(Checks)
  private set counting(value: Checks) {
    this._counting = value;
  }

  shout(name?: string, title?: string): string {
    this.asserting.present(name);
    if (!title) this.failing.fail('no title');
    return name.repeat(this.counting.count(title));
  }
}

console.log(new Container({ autoBindInjectable: true }).get(Greeter).shout('ada', 'Dr'));
