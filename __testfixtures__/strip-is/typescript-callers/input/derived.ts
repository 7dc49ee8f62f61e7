import * as base from './builder';

export class Derived extends base.Builder {
  override setIsUnicode(isUnicode: boolean): this {
    return super.setIsUnicode(!isUnicode);
  }
}
