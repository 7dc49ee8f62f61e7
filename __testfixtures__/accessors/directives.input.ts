// case: {"options": {"accessors": "pair"}, "expect": ["secret accessor-not-enumerable", "secret binary-break"]}
import { inject } from 'inversify';

/** @internal */
export interface Secret {
  key: string;
}

export class Client {
  /** @internal */
  @inject('secret') secret!: Secret;

  // @ts-expect-error injected only so that it is created
  @inject('eager') private eager!: object;

  // @internal
  @inject('other') other!: Secret;

  /** Whatever the host passes. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  @inject('context') context: any;

  @inject('loose') loose: any; // eslint-disable-line @typescript-eslint/no-explicit-any

  // @ts-expect-error the identifier is a number
  @inject(1)
  numbered!: object;

  @inject('unset')
  // @ts-expect-error the container assigns it
  unset: object;
}
