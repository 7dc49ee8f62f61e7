// case: { "fragment": true }
import { inject } from 'inversify';

type Public<T> = { [Key in keyof T]: T[Key] };

class Users {
  repo!: object;

  @inject('repo')
  public set injectedRepo(repo: object) {
    this.repo = repo;
  }

  list() {}
}

class Orders {
  store!: object;

  @inject('store')
  public set injectedStore(store: object) {
    this.store = store;
  }

  count() {}
}

const restoreUsers = (users: Public<Users>): Users => users;
const restoreOrders = (orders: Pick<Orders, keyof Orders>): Orders => orders;
