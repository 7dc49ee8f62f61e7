// case: {"options": {"accessors": "pair"}, "expect": ["secret accessor-not-enumerable", "secret binary-break"]}
import { inject } from 'inversify';

/** @internal */
export interface Secret {
  key: string;
}

export class Client {
  /** @internal */
  private _secretOfClient!: Secret;

  /** @internal */
  get secret(): Secret {
    return this._secretOfClient;
  }

  /** @internal */
  @inject('secret')
  set secret(value: Secret) {
    this._secretOfClient = value;
  }

  // @ts-ignore injected only so that it is created
  private _eagerOfClient!: object;

  // @ts-ignore injected only so that it is created
  private get eager(): object {
    return this._eagerOfClient;
  }

  // @ts-ignore injected only so that it is created
  @inject('eager') private set eager(value: object) {
    this._eagerOfClient = value;
  }

  // @internal
  private _otherOfClient!: Secret;

  /** @internal */
  get other(): Secret {
    return this._otherOfClient;
  }

  /** @internal */
  @inject('other')
  set other(value: Secret) {
    this._otherOfClient = value;
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  private _contextOfClient!: any;

  /** Whatever the host passes. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  get context(): any {
    return this._contextOfClient;
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  @inject('context') set context(value: any) {
    this._contextOfClient = value;
  }

  private _looseOfClient!: any; // eslint-disable-line @typescript-eslint/no-explicit-any

  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  get loose(): any {
    return this._looseOfClient;
  }

  @inject('loose')
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  set loose(value: any) {
    this._looseOfClient = value;
  }

  private _numberedOfClient!: object;

  get numbered(): object {
    return this._numberedOfClient;
  }

  // @ts-ignore the identifier is a number
  @inject(1 as never)
  set numbered(value: object) {
    this._numberedOfClient = value;
  }

  // @ts-ignore the container assigns it
  private _unsetOfClient!: object;

  // @ts-ignore the container assigns it
  get unset(): object {
    return this._unsetOfClient;
  }

  @inject('unset')
  // @ts-ignore the container assigns it
  set unset(value: object) {
    this._unsetOfClient = value;
  }
}
