import { PluginBuilderAttribute } from './decorators';

export class Builder {
  @PluginBuilderAttribute() name?: string;
}
