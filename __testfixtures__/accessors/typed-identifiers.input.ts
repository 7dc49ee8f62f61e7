// case: {"options": {"accessors": "pair"}, "expect": ["spare accessor-not-enumerable", "spare binary-break"]}
import 'reflect-metadata';
import { inject, interfaces, LazyServiceIdentifier, multiInject, optional } from 'inversify';

export interface Reader {
  read(): string;
}
export class Disk implements Reader {
  read() {
    return '';
  }
  write() {}
}
export const READER: interfaces.ServiceIdentifier<Reader> = Symbol('Reader');

export class Library {
  @inject(READER) @optional() spare?: Reader;
  @multiInject(READER) all!: Reader[];
  @inject(new LazyServiceIdentifier(() => Disk)) lazy!: Reader;
}

const TYPES = { Plain: Symbol.for('Plain'), Typed: Symbol('Typed') as interfaces.ServiceIdentifier<Disk> };
namespace Names {
  export const reader = 'reader';
}

export class Shelf {
  @inject(TYPES.Plain) private plain!: Reader;
  @inject(TYPES.Typed) private typed!: Reader;
  @inject(Names.reader) private named!: Reader;

  all() {
    return [this.plain, this.typed, this.named];
  }
}
