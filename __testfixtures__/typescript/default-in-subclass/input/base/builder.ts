import { Setting } from 'plugins';

export default class Builder {
  @Setting() protected charset?: string;
  @Setting() protected header?: string;

  setCharset(charset: string): this {
    this.charset = charset;
    return this;
  }
}
