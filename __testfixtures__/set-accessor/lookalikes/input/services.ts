import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

@injectable()
export class Users {
  @inject('value') users!: string;
  listUsers() { return this.users; }
}

export class Page {
  constructor(private readonly users: Users) {}
  show() { return this.users.listUsers(); }
}

@injectable()
export class Orders {
  @inject('value') orders!: string;
  listOrders() { return this.orders; }
}

@injectable()
export class Settings {
  @inject('value') host!: string;
  @inject('value') scheme!: string;
}

@injectable()
export class Tasks {
  @inject('value') shell!: string;
  run() { return this.shell; }
}

@injectable()
export class Guarded {
  @inject('value') lock!: string;
  private key = 1;
  open() { return this.lock + this.key; }
}

@injectable()
export class Part {
  @inject('value') part!: string;
}

export class Wheel extends Part {
  spin() { return this.part; }
}

@injectable()
export class Frozen {
  @inject('value') frozen!: string;
}

export const container = new Container({ autoBindInjectable: true });
container.bind('value').toConstantValue('real');
