// case: {"options": {"accessors": "pair"}, "expect": ["shell accessor-not-enumerable"]}
import 'reflect-metadata';
import { inject } from 'inversify';
import { spy } from 'sinon';

class Tasks {
  private _shell!: object;

  protected get shell(): object {
    return this._shell;
  }

  @inject('shell')
  protected set shell(value: object) {
    this._shell = value;
  }

  run() {
    return 'real';
  }
}

class Picker {
  private _format!: (value: number) => string;

  get format(): (value: number) => string {
    return this._format;
  }

  @inject('format')
  set format(value: (value: number) => string) {
    this._format = value;
  }

  private id = 1;
  focus() {
    return this.id;
  }
}

const fake: Tasks = { run: () => 'fake' } as unknown as Tasks;
const failing = { ...fake, run: () => 'fails' } as unknown as Tasks;
const picker: Partial<Picker> = new Picker();
spy(picker, <any>'focus');
console.log(failing.run(), picker.focus?.());
