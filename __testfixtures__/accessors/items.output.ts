// case: {"options": {"accessors": "pair"}, "expect": ["looped own-properties-read", "mapped own-properties-read", "listed own-properties-read", "indexed own-properties-read", "many own-properties-read", "keyed accessor-not-enumerable"]}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

@injectable()
class Looped {
  @inject('host') looped!: string;
}

@injectable()
class Mapped {
  @inject('host') mapped!: string;
}

@injectable()
class Listed {
  @inject('host') listed!: string;
}

@injectable()
class Indexed {
  @inject('host') indexed!: string;
}

@injectable()
class Many {
  @inject('host') many!: string;
}

@injectable()
class Keyed {
  private _keyed!: string;

  get keyed(): string {
    return this._keyed;
  }

  @inject('host')
  set keyed(value: string) {
    this._keyed = value;
  }

  options = { verbose: true };
  keysOf(name: 'options') {
    return Object.keys(this[name]);
  }
}

class Shelf {
  constructor(private readonly items: Listed[]) {}
  dump() {
    return JSON.stringify(this.items);
  }
}

const container = new Container({ autoBindInjectable: true });
container.bind('host').toConstantValue('h');

const looped = new Set([container.get(Looped)]) as Set<Looped>;
for (const one of looped) console.log(Object.entries(one));
console.log([container.get(Mapped)].map((one) => ({ ...one })));
console.log(new Shelf([container.get(Listed)]).dump());
const indexed = [container.get(Indexed)];
console.log(Object.keys(indexed[0]));
container.getAll(Many).forEach((one) => console.log(Object.keys(one)));
console.log(container.get(Keyed).keysOf('options'));
