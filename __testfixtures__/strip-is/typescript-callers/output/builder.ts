import { PluginAttribute } from 'plugins';

export interface Encodes {
  setUnicode(isUnicode: boolean): this;

  /** @deprecated Use {@link setUnicode}. */
  setIsUnicode(isUnicode: boolean): this;
}

/** See {@link Builder.setUnicode}. */
export class Builder implements Encodes {
  @PluginAttribute() private isUnicode?: boolean;
  @PluginAttribute() private isStrict?: boolean | string;

  static create() {
    return new Builder();
  }

  setName(_name: string) {
    return this;
  }

  setUnicode(isUnicode: boolean): this {
    this.isUnicode = isUnicode;
    return this;
  }

  /** @deprecated Use {@link setUnicode}. */
  setIsUnicode(isUnicode: boolean): this {
    return this.setUnicode(isUnicode);
  }

  withStrict(isStrict: boolean): this;
  withStrict(isStrict: string): this;
  withStrict(isStrict: boolean | string): this {
    this.isStrict = isStrict;
    return this.setUnicode(true);
  }

  /** @deprecated Use {@link withStrict}. */
  withIsStrict(isStrict: boolean): this;

  /** @deprecated Use {@link withStrict}. */
  withIsStrict(isStrict: string): this;

  /** @deprecated Use {@link withStrict}. */
  withIsStrict(isStrict: boolean | string): this {
    return this.withStrict(isStrict as never);
  }
}

export const newBuilder = (): Builder => new Builder();
