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
  private _spareOfLibrary?: Reader;

  get spare(): Reader | undefined {
    return this._spareOfLibrary;
  }

  @inject(READER as never)
  @optional()
  set spare(value: Reader | undefined) {
    this._spareOfLibrary = value;
  }

  private _allOfLibrary!: Reader[];

  get all(): Reader[] {
    return this._allOfLibrary;
  }

  @multiInject(READER as never)
  set all(value: Reader[]) {
    this._allOfLibrary = value;
  }

  private _lazyOfLibrary!: Reader;

  get lazy(): Reader {
    return this._lazyOfLibrary;
  }

  @inject(new LazyServiceIdentifier(() => Disk) as never)
  set lazy(value: Reader) {
    this._lazyOfLibrary = value;
  }
}

const TYPES = { Plain: Symbol.for('Plain'), Typed: Symbol('Typed') as interfaces.ServiceIdentifier<Disk> };
namespace Names {
  export const reader = 'reader';
}

export class Shelf {
  private _plainOfShelf!: Reader;

  private get plain(): Reader {
    return this._plainOfShelf;
  }

  @inject(TYPES.Plain)
  private set plain(value: Reader) {
    this._plainOfShelf = value;
  }

  private _typedOfShelf!: Reader;

  private get typed(): Reader {
    return this._typedOfShelf;
  }

  @inject(TYPES.Typed as never)
  private set typed(value: Reader) {
    this._typedOfShelf = value;
  }

  private _namedOfShelf!: Reader;

  private get named(): Reader {
    return this._namedOfShelf;
  }

  @inject(Names.reader)
  private set named(value: Reader) {
    this._namedOfShelf = value;
  }

  all() {
    return [this.plain, this.typed, this.named];
  }
}
