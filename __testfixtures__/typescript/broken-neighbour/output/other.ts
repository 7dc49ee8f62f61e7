export class Other {
  target?: string;

  setTarget(@PluginAttribute() target?: string): this {
    this.target = target;
    return this;
  }
}
