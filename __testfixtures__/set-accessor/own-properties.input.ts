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
  @inject('host') readonly host!: string;
  @inject('port') @named('web') port!: number; // a comment stays with the field
  @inject('absent')
  @optional()
  readonly mode = 'plain';
  @inject(Checks) @optional() checks?: Checks;
  @inject('send') format!: (text: string) => string;
}

@injectable()
class Mailer {
  @inject(Checks)
  private readonly checks!: Checks;

  @inject('send')
  send!: (text: string) => string;

  constructor() {
    makeAutoObservable(this);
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
