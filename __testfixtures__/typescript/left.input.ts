// case: {"expect": ["level setter-has-logic", "port unknown-companion", "host name-clash", "quoted-name unsupported-field", "tags setter-type-mismatch", "size setter-overridden", "secret name-would-change", "twice setter-already-injected", "limit setter-has-logic", "ignored suppressed"]}
import { Memoize, PluginAttribute, PluginBuilderAttribute } from 'plugins';

export class Builder {
  @PluginBuilderAttribute() level?: string;
  @PluginBuilderAttribute() @Memoize() port?: number;
  @PluginBuilderAttribute() host?: string;
  @PluginBuilderAttribute() 'quoted-name'?: string;
  @PluginBuilderAttribute() tags?: string[];
  @PluginBuilderAttribute() size?: number;
  @PluginBuilderAttribute({ sensitive: true }) secret?: string;
  @PluginBuilderAttribute() twice?: string;
  @PluginBuilderAttribute() limit?: number;
  @PluginBuilderAttribute() ignored?: string; // field-to-setter-ignore

  setHost = (host: string) => console.log(host);

  setLevel(level: string): this {
    this.level = level.toUpperCase();
    return this;
  }

  setTags(...tags: string[]): this {
    this.tags = tags;
    return this;
  }

  setSize(size: number): this {
    this.size = size;
    return this;
  }

  setPassword(password: string): this {
    this.secret = password;
    return this;
  }

  setTwice(@PluginAttribute('other') twice: string): this {
    this.twice = twice;
    return this;
  }

  setLimit(limit = 10): this {
    this.limit = limit;
    return this;
  }
}

export class Doubling extends Builder {
  override setSize(size: number): this {
    return super.setSize(size * 2);
  }
}
