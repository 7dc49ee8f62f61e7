export const PluginBuilderAttribute = (): PropertyDecorator => () => undefined;
