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
  declare protected store: 'derived';

  @inject('derived')
  protected set injectedStore(store: 'derived') {
    this.store = store;
  }
}
