// case: {"options": {"accessors": "pair"}, "expect": ["name accessor-not-enumerable", "name binary-break"]}
import { inject, unmanaged } from 'inversify';

export class Stack {
  @inject('name') name!: string;

  constructor(@unmanaged() ...layers: string[]) {}
}
