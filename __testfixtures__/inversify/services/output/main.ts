import 'reflect-metadata';
import * as inversify from 'inversify';
import { Container, injectable, multiInject, named, optional, tagged, wire } from './di';

/** Since version 7 a class says that it inherits injections. */
const inherits = (): ClassDecorator =>
  Reflect.get(inversify, 'injectFromBase')?.({ extendProperties: true }) ?? (() => undefined);

@injectable()
class Clock {
  now = 1;
}

@injectable()
abstract class Base {
  private _logger!: string;

  /** Where messages go. */
  protected get logger(): string {
    return this._logger;
  }

  @wire('logger')
  protected set logger(value: string) {
    this._logger = value;
  }

  private _store!: string; // replaced below

  protected get store(): string {
    return this._store;
  }

  @wire('logger')
  protected set store(value: string) {
    this._store = value;
  }

  abstract kind: string;
}

@injectable()
@inherits()
class Service extends Base {
  private _storeOfService!: string;

  protected override get store(): string {
    return this._storeOfService;
  }

  @wire('store')
  protected override set store(value: string) {
    this._storeOfService = value;
  }

  private _kind!: string;

  get kind(): string {
    return this._kind;
  }

  @inversify.inject('kind')
  set kind(value: string) {
    this._kind = value;
  }

  private _plugins: string[] = [];

  private get plugins(): string[] {
    return this._plugins;
  }

  @multiInject('plugin')
  private set plugins(value: string[]) {
    this._plugins = value;
  }

  private __warm!: string;

  public get warm(): string {
    return this.__warm;
  }

  @wire('colour')
  @named('warm')
  public set warm(value: string) {
    this.__warm = value;
  }

  private _cold!: string;

  get cold(): string {
    return this._cold;
  }

  @wire('colour')
  @tagged('tone', 'cold')
  set cold(value: string) {
    this._cold = value;
  }

  private _absent?: () => void;

  get absent(): (() => void) | undefined {
    return this._absent;
  }

  @wire('absent')
  @optional()
  set absent(value: (() => void) | undefined) {
    this._absent = value;
  }

  private _limit = Math.max(1, 2);

  get limit() {
    return this._limit;
  }

  @wire('absent')
  @optional()
  set limit(value: typeof this._limit) {
    this._limit = value;
  }

  private _clock!: Clock;

  get clock(): Clock {
    return this._clock;
  }

  @wire(Clock)
  set clock(value: Clock) {
    this._clock = value;
  }

  private _maybeClock?: Clock;

  get maybeClock(): Clock | undefined {
    return this._maybeClock;
  }

  @wire(Clock as never)
  @optional()
  set maybeClock(value: Clock | undefined) {
    this._maybeClock = value;
  }

  private _anyClock!: object;

  get anyClock(): object {
    return this._anyClock;
  }

  @wire(Clock as never)
  set anyClock(value: object) {
    this._anyClock = value;
  }

  private _warm = 'taken';

  describe() {
    return [this.logger, this.store, this.kind, this.plugins, this.warm, this.cold, this.absent, this.limit, this._warm, this.clock, this.maybeClock, this.anyClock];
  }
}

const container = new Container();
for (const name of ['logger', 'store', 'kind']) container.bind(name).toConstantValue(`the ${name}`);
for (const name of ['a', 'b']) container.bind('plugin').toConstantValue(name);
const [warm, cold]: any[] = ['red', 'blue'].map((colour) => container.bind('colour').toConstantValue(colour));
(warm.whenNamed ?? warm.whenTargetNamed).call(warm, 'warm');
(cold.whenTagged ?? cold.whenTargetTagged).call(cold, 'tone', 'cold');
container.bind(Clock).toSelf();
container.bind(Service).toSelf();
console.log(JSON.stringify(container.get(Service).describe()));
