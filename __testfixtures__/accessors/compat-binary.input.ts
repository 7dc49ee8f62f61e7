// case: {"options": {"accessors": "pair", "compat": "binary"}, "expect": ["model binary-compat", "title accessor-not-enumerable"]}
import { inject } from 'inversify';

export class View {
  @inject('model') protected readonly model!: object;
  @inject('title') private readonly title!: string;

  render() {
    return [this.title, new Helper().text];
  }
}

class Helper {
  @inject('text') text!: string;
}
