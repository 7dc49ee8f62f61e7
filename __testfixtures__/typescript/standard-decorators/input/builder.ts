export class Builder {
  @PluginBuilderAttribute() name?: string;
}
