// case: {}
import { inject } from 'inversify';

class Base {
  protected store!: string;

  @inject('base')
  protected set injectedStore(store: string) {
    this.store = store;
  }
}

class Derived extends Base {
  @inject('derived') declare protected store: 'derived';
}
