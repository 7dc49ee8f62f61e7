import * as base from './builder';

export class Derived extends base.Builder {
  override setUnicode(isUnicode: boolean): this {
    return super.setUnicode(!isUnicode);
  }
}
