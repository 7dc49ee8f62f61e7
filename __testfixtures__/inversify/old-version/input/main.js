import { inject, optional } from 'inversify';

class Leaf {
  @inject('a') @optional() optional;
  @inject('a') plain;
}

class Base {
  @inject('a') inherited;
}

class Derived extends Base {}
