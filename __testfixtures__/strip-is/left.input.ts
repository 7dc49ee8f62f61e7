// case: {"options": {"allSetters": true, "steps": ["strip-is-prefix"]}, "expect": ["setIsOpen name-taken", "setIsBusy implemented-by-literal", "setIsDone overrides-unseen", "setIsQuiet suppressed"]}
import { Widget } from 'plugins';

export interface Worker {
  setIsBusy(isBusy: boolean): void;
}

export const idle: Worker = { setIsBusy() {} };

export class Dialog extends Widget {
  setIsOpen(_isOpen: boolean) {}

  setOpen(_open: string) {}

  override setIsDone(_isDone: boolean) {}

  // field-to-setter-ignore strip-is-prefix
  setIsQuiet(_isQuiet: boolean) {}
}
