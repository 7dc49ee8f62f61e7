// case: { "fragment": true, "options": { "decorators": ["Marker"] }, "expect": ["_level name-not-passed", "_level accessor-must-be-assigned", "isEnabled name-not-passed", "isEnabled decorator-unseen", "isOpen name-not-passed"] }
declare const PluginAttribute: () => any;

function Marker(): PropertyDecorator & ParameterDecorator {
  return () => {};
}

class Builder {
  @PluginAttribute() private _level?: string;
  @PluginAttribute() private isEnabled?: boolean;
  @Marker() private isOpen?: boolean;

  set level(level: string) {
    this._level = level;
  }

  setIsEnabled(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
  }
}
