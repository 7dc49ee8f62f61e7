// case: {}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

interface ReaderWithARatherLongName {}

@injectable()
class Wrapped
  extends Object
  implements ReaderWithARatherLongName
{
  private a!: string;
  count = 0;

  @inject('a')
  protected set injectedA(a: string) {
    this.a = a;
  }

  read = () => this.a;
}

@injectable()
class Allman
{
  constructor()
  {
  }

  private a!: string;

  @inject('a')
  protected set injectedA(a: string)
  {
    this.a = a;
  }

  read()
  {
    return this.a;
  }
}

@injectable()
class Ordered {
  seen: unknown[] = [];
  private before!: string;

  @inject('a')
  protected set injectedBefore(before: string) {
    this.before = before;
  }

  @inject('b')
  set between(value: string) {
    this.seen.push(value, this.before, this.after);
  }

  private after!: string;

  constructor() {}

  @inject('a')
  protected set injectedAfter(after: string) {
    this.after = after;
  }
}

@injectable()
class Late {
  seen: unknown[] = [];

  constructor() {}

  @inject('b')
  set first(value: string) {
    this.seen.push(value, this.last);
  }

  private last!: string;

  @inject('a')
  protected set injectedLast(last: string) {
    this.last = last;
  }
}

const container = new Container({ autoBindInjectable: true, skipBaseClassChecks: true });
container.bind('a').toConstantValue('a');
container.bind('b').toConstantValue('b');
console.log(container.get(Wrapped).read(), container.get(Allman).read());
console.log(container.get(Ordered).seen, container.get(Late).seen);
