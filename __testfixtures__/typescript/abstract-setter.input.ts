// case: {"options": {"bestEffort": true}, "expect": ["name name-clash"]}
import { PluginAttribute } from 'plugins';

export abstract class Builder {
  @PluginAttribute() name?: string;

  abstract setName(name: string): this;
}
