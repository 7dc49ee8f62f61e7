// case: {"fragment": true, "options": {"whenAbsent": "passes-undefined", "decorators": ["Setting"]}, "expect": ["region decorator-unseen"]}
import { Setting } from 'settings';

export class Options {
  @Setting() private region = 'north';
}
