import { inject, optional } from 'inversify';

class Leaf {
  @inject('a') @optional() optional;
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
