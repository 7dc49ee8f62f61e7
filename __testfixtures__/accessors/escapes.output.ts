// case: {"options": {"accessors": "pair"}, "expect": ["sent own-properties-read", "logged own-properties-read", "recorded own-properties-read", "kept accessor-not-enumerable"]}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

@injectable()
class Sent {
  @inject('value') sent!: string;
}

@injectable()
class Logged {
  @inject('value') logged!: string;
}

@injectable()
class Recorded {
  @inject('value') recorded!: string;
}

@injectable()
class Kept {
  private _kept!: string;

  get kept(): string {
    return this._kept;
  }

  @inject('value')
  set kept(value: string) {
    this._kept = value;
  }
}

class Journal {
  record(label: string, entry: unknown) {
    console.log(label, JSON.stringify(entry));
  }
}

class Cache {
  record(_label: string, entry: unknown) {
    return entry;
  }
}

@injectable()
class Status {
  private _settings!: Sent;

  private get settings(): Sent {
    return this._settings;
  }

  @inject(Sent)
  private set settings(value: Sent) {
    this._settings = value;
  }

  show(response: any) {
    response.status(200).json(this.settings);
  }
}

const container = new Container({ autoBindInjectable: true });
container.bind('value').toConstantValue('value');
container.get(Status).show({ status: () => ({ json: (body: unknown) => console.log(JSON.stringify(body)) }) });
console.log('logged', container.get(Logged));
new Journal().record('recorded', container.get(Recorded));
new Cache().record('kept', container.get(Kept));
