// case: {"expect": ["name field-redeclared", "name field-redeclared"]}
import { PluginAttribute } from 'plugins';

export class Base {
  @PluginAttribute() name?: string;
}

export class Derived extends Base {
  @PluginAttribute('id') override name?: string = undefined;
}
