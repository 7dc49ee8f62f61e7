export class Other {
  @PluginAttribute() target?: string;
}
