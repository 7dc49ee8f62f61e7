// case: {"options": {"accessors": "pair"}, "expect": ["sides used-as-interface", "value own-properties-read", "key accessor-not-enumerable"]}
import 'reflect-metadata';
import { inject } from 'inversify';

class Shape {
  @inject('sides') sides!: number;
}

class Cached {
  @inject('value') value?: string;
  private _key!: string;

  get key(): string {
    return this._key;
  }

  @inject('key')
  set key(value: string) {
    this._key = value;
  }

  clear() {
    delete this.value;
  }
}

const fakes: Shape[] = [{ sides: 3 }];
const cached = new Cached();
cached.value = 'a';
cached.clear();
console.log(fakes, cached.value);
