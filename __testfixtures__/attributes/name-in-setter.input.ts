// case: { "fragment": true, "expect": ["setIsOpen wire-name"] }
declare function PluginAttribute(): ParameterDecorator;

class Builder {
  private isOpen = false;

  setIsOpen(@PluginAttribute() isOpen: boolean): this {
    this.isOpen = isOpen;
    return this;
  }
}
