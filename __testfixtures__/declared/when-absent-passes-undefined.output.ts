// case: {"fragment": true, "options": {"whenAbsent": "passes-undefined", "decorators": ["Setting"]}, "expect": ["region decorator-unseen"]}
import { Setting } from 'settings';

export class Options {
  private region = 'north';

  setRegion(@Setting() region: string): this {
    if (region !== undefined) {
      this.region = region;
    }
    return this;
  }
}
