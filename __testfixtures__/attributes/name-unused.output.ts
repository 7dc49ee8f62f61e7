// case: { "fragment": true, "options": { "decorators": ["Marker"] }, "expect": ["_level name-not-passed", "_level accessor-must-be-assigned", "isEnabled name-not-passed", "isEnabled decorator-unseen", "isOpen name-not-passed"] }
declare const PluginAttribute: () => any;

function Marker(): PropertyDecorator & ParameterDecorator {
  return () => {};
}

class Builder {
  private _level?: string;
  private isEnabled?: boolean;
  private isOpen?: boolean;

  @PluginAttribute()
  set level(level: string) {
    this._level = level;
  }

  setEnabled(@PluginAttribute() isEnabled: boolean): this {
    this.isEnabled = isEnabled;
    return this;
  }

  setOpen(@Marker() isOpen?: boolean): this {
    this.isOpen = isOpen;
    return this;
  }
}
