// case: {"options": {"compat": "binary"}, "expect": ["model binary-compat"]}
import { inject } from 'inversify';

export class View {
  @inject('model') protected model!: object;
  @inject('title') private title!: string;
}
