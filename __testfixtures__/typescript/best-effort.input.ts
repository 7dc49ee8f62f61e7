// case: {"options": {"bestEffort": true}, "expect": ["level setter-has-logic", "port unknown-companion", "shared static-field"]}
import { Memoize, PluginBuilderAttribute } from 'plugins';

export class Builder {
  @PluginBuilderAttribute() static shared?: string;
  @PluginBuilderAttribute() level?: string;
  @PluginBuilderAttribute() @Memoize() port?: number;

  setLevel(level: string): this {
    this.level = level.toUpperCase();
    return this;
  }
}
