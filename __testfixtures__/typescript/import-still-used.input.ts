// case: {"expect": ["shared static-field"]}
import { PluginBuilderAttribute, Required } from 'plugins';

export class Builder {
  @PluginBuilderAttribute() static shared?: string;
  @PluginBuilderAttribute() @Required() name?: string;
}
