// case: {"options": {"accessors": "pair"}, "expect": ["host own-properties-read", "host own-properties-read", "aliased own-properties-read", "resolved own-properties-read", "asked own-properties-read", "notAsked accessor-not-enumerable"]}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

@injectable()
class Cast {
  @inject('host') host!: string;
  dump() {
    return [Object.keys(this as any), { ...(this as object) }];
  }
}

@injectable()
class Nested {
  @inject('host') host!: string;
  dump() {
    return JSON.stringify({ state: this });
  }
}

const container = new Container({ autoBindInjectable: true });
container.bind('host').toConstantValue('h');
console.log(container.get(Cast).dump(), container.get(Nested).dump());

@injectable()
class Aliased {
  @inject('host') aliased!: string;
  dump() {
    const self: any = this;
    const { dump, ...rest } = self;
    return rest;
  }
}

@injectable()
class Resolved {
  @inject('host') resolved!: string;
}

@injectable()
class Asked {
  @inject('host') asked!: string;
  private _notAsked!: string;

  get notAsked(): string {
    return this._notAsked;
  }

  @inject('host')
  set notAsked(value: string) {
    this._notAsked = value;
  }
}

@injectable()
class Serialized {
  private _serialized!: string;

  get serialized(): string {
    return this._serialized;
  }

  @inject('host')
  set serialized(value: string) {
    this._serialized = value;
  }

  toJSON() {
    return { host: this.serialized };
  }
}

const resolved = container.get(Resolved);
const has = (object: Asked) => Object.prototype.hasOwnProperty.call(object, 'asked');
console.log(container.get(Aliased).dump(), Object.entries(resolved), has(container.get(Asked)));
console.log(JSON.stringify([container.get(Serialized)]));
