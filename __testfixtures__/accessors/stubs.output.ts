// case: {"options": {"accessors": "pair"}, "expect": ["send stubbed-by-name", "log accessor-not-enumerable"]}
import 'reflect-metadata';
import { inject } from 'inversify';
import { mock } from 'node:test';
import sinon from 'sinon';

class Mailer {
  @inject('send') send!: () => string;
}

function attempt(name: string, stub: (mailer: Mailer) => void) {
  const mailer = new Mailer();
  mailer.send = () => 'REAL';
  try {
    stub(mailer);
    console.log(name, mailer.send());
  } catch (error) {
    console.log(name, 'throws');
  }
}

attempt('sinon.stub', (mailer) => sinon.stub(mailer, 'send').returns('fake'));
attempt('sinon.spy', (mailer) => sinon.spy(mailer, 'send'));
attempt('sinon.replace', (mailer) => sinon.replace(mailer, 'send', () => 'fake'));
attempt('mock.method', (mailer) => mock.method(mailer, 'send', () => 'fake'));

class Logger {
  private _log!: (line: string) => void;

  get log(): (line: string) => void {
    return this._log;
  }

  @inject('log')
  set log(value: (line: string) => void) {
    this._log = value;
  }

  flush() {}
}

sinon.stub(new Logger(), 'flush');
sinon.stub(console, 'log').restore();
