import { Base } from './base';

class Broken extends Base {
  @PluginAttribute() target = ;
}
