// case: {}
import 'reflect-metadata';
import { Container, inject, injectable, named, optional } from 'inversify';
import { makeAutoObservable } from 'mobx';
import { stub } from 'sinon';

@injectable()
class Checks {
  present<T>(value: T | undefined): asserts value is T {
    if (value === undefined) throw new Error('absent');
  }
}

@injectable()
class Settings {
  /** Where the server listens. */
  host!: string;
  port!: number; // a comment stays with the field
  mode: 'plain' = 'plain';
  checks?: Checks;
  format!: (text: string) => string;

  @inject('host')
  protected set injectedHost(host: string) {
    this.host = host;
  }

  @inject('port') @named('web')
  protected set injectedPort(port: number) {
    this.port = port;
  }

  @inject('absent')
  @optional()
  protected set injectedMode(mode: 'plain') {
    this.mode = mode;
  }

  @inject(Checks) @optional()
  protected set injectedChecks(checks: Checks) {
    this.checks = checks;
  }

  @inject('send')
  protected set injectedFormat(format: (text: string) => string) {
    this.format = format;
  }
}

@injectable()
class Mailer {
  private checks!: Checks;

  send!: (text: string) => string;

  constructor() {
    makeAutoObservable(this);
  }

  @inject(Checks)
  protected set injectedChecks(checks: Checks) {
    this.checks = checks;
  }

  @inject('send')
  protected set injectedSend(send: (text: string) => string) {
    this.send = send;
  }

  shout(name?: string): string {
    this.checks.present(name);
    return this.send(name.toUpperCase());
  }
}

const container = new Container({ autoBindInjectable: true });
container.bind('host').toConstantValue('localhost');
container.bind('port').toConstantValue(80).whenTargetNamed('web');
container.bind('send').toConstantValue((text: string) => text);
const settings = container.get(Settings);
const mailer = container.get(Mailer);
console.log(JSON.stringify(settings), { ...settings }, Object.keys(mailer), mailer.shout('ada'));
stub(settings, 'format').returns('stubbed');
console.log(settings.format('ada'));
