import { Setting } from 'plugins';

export default class Builder {
  protected charset?: string;
  protected header?: string;

  setCharset(@Setting() charset: string): this {
    if (charset !== undefined) {
      this.charset = charset;
    }
    return this;
  }

  setHeader(@Setting() header?: string): this {
    this.header = header;
    return this;
  }
}
