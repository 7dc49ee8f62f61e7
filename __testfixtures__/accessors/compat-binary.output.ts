// case: {"options": {"accessors": "pair", "compat": "binary"}, "expect": ["model binary-compat", "title accessor-not-enumerable"]}
import { inject } from 'inversify';

export class View {
  @inject('model') protected readonly model!: object;
  private _titleOfView!: string;

  private get title(): string {
    return this._titleOfView;
  }

  @inject('title')
  private set title(value: string) {
    this._titleOfView = value;
  }

  render() {
    return [this.title, new Helper().text];
  }
}

class Helper {
  private _text!: string;

  get text(): string {
    return this._text;
  }

  @inject('text')
  set text(value: string) {
    this._text = value;
  }
}
