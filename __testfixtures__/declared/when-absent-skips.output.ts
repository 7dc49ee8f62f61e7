// case: {"fragment": true, "options": {"whenAbsent": "skips", "decorators": ["Setting"]}, "expect": ["region decorator-unseen"]}
import { Setting } from 'settings';

export class Options {
  private region = 'north';

  setRegion(@Setting() region: string): this {
    this.region = region;
    return this;
  }
}
