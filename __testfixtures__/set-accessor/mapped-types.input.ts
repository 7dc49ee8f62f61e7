// case: { "fragment": true }
import { inject } from 'inversify';

type Public<T> = { [Key in keyof T]: T[Key] };

class Users {
  @inject('repo') repo!: object;

  list() {}
}

class Orders {
  @inject('store') store!: object;

  count() {}
}

const restoreUsers = (users: Public<Users>): Users => users;
const restoreOrders = (orders: Pick<Orders, keyof Orders>): Orders => orders;
