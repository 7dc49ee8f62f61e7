// case: {}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

const limits = { size: 1 };

@injectable()
class Server {
  _port!: number;
  port!: number;
  port2!: number;
  _name!: string;
  default!: string;
  limits!: typeof limits;
  host!: string;
  injectedHost = 'taken';

  @inject('admin')
  protected set injectedPort3(port: number) {
    this._port = port;
  }

  @inject('web')
  protected set injectedPort(port: number) {
    this.port = port;
  }

  @inject('web')
  protected set injectedPort2(port2: number) {
    this.port2 = port2;
  }

  @inject('name')
  protected set injectedName(name: string) {
    this._name = name;
  }

  @inject('name')
  protected set injectedDefault(value: string) {
    this.default = value;
  }

  @inject('limits')
  protected set injectedLimits(value: typeof limits) {
    this.limits = value;
  }

  @inject('name')
  protected set injectedHost2(host: string) {
    this.host = host;
  }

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
