// case: {"fragment": true, "expect": ["_level accessor-must-be-assigned"]}
import { PluginAttribute } from 'plugins';

export class Builder {
  private _level?: string;

  @PluginAttribute('_level')
  set level(level: string) {
    this._level = level;
  }
}
