// case: {"options": {"accessors": "pair"}, "expect": ["name accessor-not-enumerable", "name binary-break"]}
import { inject, unmanaged } from 'inversify';

export class Stack {
  private _nameOfStack!: string;

  get name(): string {
    return this._nameOfStack;
  }

  @inject('name')
  set name(value: string) {
    this._nameOfStack = value;
  }

  constructor(@unmanaged() ...layers: string[]) {}
}
