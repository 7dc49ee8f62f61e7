// case: {}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

const limits = { size: 1 };

@injectable()
class Server {
  @inject('admin') _port!: number;
  @inject('web') port!: number;
  @inject('web') port2!: number;
  @inject('name') _name!: string;
  @inject('name') default!: string;
  @inject('limits') limits!: typeof limits;
  @inject('name') host!: string;
  injectedHost = 'taken';

  describe() {
    return [this._port, this.port, this.port2, this._name, this.default, this.limits, this.host, this.injectedHost];
  }
}

const container = new Container({ autoBindInjectable: true });
container.bind('admin').toConstantValue(1);
container.bind('web').toConstantValue(2);
container.bind('name').toConstantValue('n');
container.bind('limits').toConstantValue(limits);
console.log(container.get(Server).describe());
