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
  shell!: string;

  @inject('value')
  protected set injectedShell(shell: string) {
    this.shell = shell;
  }

  run() { return this.shell; }
}

@injectable()
export class Guarded {
  lock!: string;
  private key = 1;

  @inject('value')
  protected set injectedLock(lock: string) {
    this.lock = lock;
  }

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
  frozen!: string;

  @inject('value')
  public set injectedFrozen(frozen: string) {
    this.frozen = frozen;
  }
}

export const container = new Container({ autoBindInjectable: true });
container.bind('value').toConstantValue('real');
