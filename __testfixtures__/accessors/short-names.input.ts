// case: {"options": {"accessors": "pair", "backingNames": "short"}, "expect": ["model accessor-not-enumerable", "model binary-break"]}
import { inject } from 'inversify';

export class View {
  @inject('model') protected readonly model!: object;
}
