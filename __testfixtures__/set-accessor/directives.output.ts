// case: {"expect": ["hidden subclass-injects-again"]}
import { inject } from 'inversify';

export class Directives {
  /** @internal */
  hidden!: string;

  numbered!: string;

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  loose!: any;

  // @ts-expect-error The type is declared elsewhere.
  missing!: Missing;

  /** @internal */
  @inject('a')
  protected set injectedHidden(hidden: string) {
    this.hidden = hidden;
  }

  // @ts-ignore The identifier is no service's.
  @inject(1 as never)
  protected set injectedNumbered(numbered: string) {
    this.numbered = numbered;
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  @inject('a') protected set injectedLoose(loose: any) {
    this.loose = loose;
  }

  @inject('a')
  // @ts-ignore The type is declared elsewhere.
  protected set injectedMissing(missing: Missing) {
    this.missing = missing;
  }
}
