// case: {}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

interface ReaderWithARatherLongName {}

@injectable()
class Wrapped
  extends Object
  implements ReaderWithARatherLongName
{
  @inject('a') private a!: string;
  count = 0;
  read = () => this.a;
}

@injectable()
class Allman
{
  constructor()
  {
  }

  @inject('a') private a!: string;

  read()
  {
    return this.a;
  }
}

@injectable()
class Ordered {
  seen: unknown[] = [];
  @inject('a') private before!: string;

  @inject('b')
  set between(value: string) {
    this.seen.push(value, this.before, this.after);
  }

  @inject('a') private after!: string;

  constructor() {}
}

@injectable()
class Late {
  seen: unknown[] = [];

  constructor() {}

  @inject('b')
  set first(value: string) {
    this.seen.push(value, this.last);
  }

  @inject('a') private last!: string;
}

const container = new Container({ autoBindInjectable: true, skipBaseClassChecks: true });
container.bind('a').toConstantValue('a');
container.bind('b').toConstantValue('b');
console.log(container.get(Wrapped).read(), container.get(Allman).read());
console.log(container.get(Ordered).seen, container.get(Late).seen);
