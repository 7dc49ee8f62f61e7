export class Base {
  @PluginAttribute() name?: string;
}
