// case: {"fragment": true, "expect": ["_level accessor-must-be-assigned"]}
import { PluginAttribute } from 'plugins';

export class Builder {
  @PluginAttribute() private _level?: string;

  set level(level: string) {
    this._level = level;
  }
}
