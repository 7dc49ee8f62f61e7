import { inject, optional } from 'inversify';

class Leaf {
  _optional;

  get optional() {
    return this._optional;
  }

  @inject('a')
  @optional()
  set optional(value) {
    this._optional = value;
  }

  _plain;

  get plain() {
    return this._plain;
  }

  @inject('a')
  set plain(value) {
    this._plain = value;
  }
}

class Base {
  @inject('a') inherited;
}

class Derived extends Base {}
