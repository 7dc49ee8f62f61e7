import { PluginAttribute } from 'plugins';

export interface Encodes {
  setIsUnicode(isUnicode: boolean): this;
}

/** See {@link Builder.setIsUnicode}. */
export class Builder implements Encodes {
  @PluginAttribute() private isUnicode?: boolean;
  @PluginAttribute() private isStrict?: boolean | string;

  static create() {
    return new Builder();
  }

  setName(_name: string) {
    return this;
  }

  setIsUnicode(isUnicode: boolean): this {
    this.isUnicode = isUnicode;
    return this;
  }

  withIsStrict(isStrict: boolean): this;
  withIsStrict(isStrict: string): this;
  withIsStrict(isStrict: boolean | string): this {
    this.isStrict = isStrict;
    return this.setIsUnicode(true);
  }
}

export const newBuilder = (): Builder => new Builder();
