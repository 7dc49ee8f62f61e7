// case: {"expect": ["repeated field-redeclared", "log field-redeclared", "log field-redeclared"]}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

@injectable()
class Merged {
  @inject('value') readonly repeated!: string;
  single!: string;

  @inject('value')
  protected set injectedSingle(single: string) {
    this.single = single;
  }
}
interface Merged {
  readonly repeated: string;
}

@injectable()
class Reader {
  @inject('value') log!: string;
  private position = 0;
  read() { return this.log + this.position; }
}

@injectable()
class Writer {
  @inject('value') log!: string;
  private size = 0;
  write() { return this.log + this.size; }
}

export interface Stream extends Reader, Writer {}

const container = new Container({ autoBindInjectable: true });
container.bind('value').toConstantValue('value');
console.log(container.get(Merged).repeated, container.get(Merged).single, container.get(Reader).read(), container.get(Writer).write());
