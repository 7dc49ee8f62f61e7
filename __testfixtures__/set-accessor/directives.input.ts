// case: {"expect": ["hidden subclass-injects-again"]}
import { inject } from 'inversify';

export class Directives {
  /** @internal */
  @inject('a') hidden!: string;

  // @ts-expect-error The identifier is no service's.
  @inject(1)
  numbered!: string;

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  @inject('a') loose!: any;

  @inject('a')
  // @ts-expect-error The type is declared elsewhere.
  missing!: Missing;
}
