// case: {"options": {"compat": "binary"}, "expect": ["model binary-compat"]}
import { inject } from 'inversify';

export class View {
  @inject('model') protected model!: object;
  private title!: string;

  @inject('title')
  protected set injectedTitle(title: string) {
    this.title = title;
  }
}
