// case: {"options": {"accessors": "pair", "backingNames": "short"}, "expect": ["model accessor-not-enumerable", "model binary-break"]}
import { inject } from 'inversify';

export class View {
  private _model!: object;

  protected get model(): object {
    return this._model;
  }

  @inject('model')
  protected set model(value: object) {
    this._model = value;
  }
}
