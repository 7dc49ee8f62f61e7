// case: {"options": {"accessors": "pair"}, "expect": ["limits property-observed", "limits property-observed", "limits accessor-not-enumerable"]}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';
import { makeAutoObservable, makeObservable, observable } from 'mobx';

@injectable()
class Cart {
  @inject('limits') limits!: { items: number };

  constructor() {
    makeAutoObservable(this, { limits: false });
  }
}

@injectable()
class Till {
  @inject('limits') limits!: { items: number };

  constructor() {
    makeObservable(this, { limits: observable.ref });
  }
}

const limits = { items: 1 };
const container = new Container({ autoBindInjectable: true });
container.bind('limits').toConstantValue(limits);
const cart = container.get(Cart);
limits.items = 5;
console.log(cart.limits === limits, cart.limits.items);
console.log(container.get(Till).limits === limits);

@injectable()
class Shelf {
  @inject('limits') limits!: { items: number };
  count = 0;

  constructor() {
    makeObservable(this, { count: observable });
  }
}

console.log(container.get(Shelf).limits === limits);
