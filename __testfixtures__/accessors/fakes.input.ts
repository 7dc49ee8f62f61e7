// case: {"options": {"accessors": "pair"}, "expect": ["shell accessor-not-enumerable"]}
import 'reflect-metadata';
import { inject } from 'inversify';
import { spy } from 'sinon';

class Tasks {
  @inject('shell') protected readonly shell!: object;
  run() {
    return 'real';
  }
}

class Picker {
  @inject('format') format!: (value: number) => string;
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
