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
  /** Where messages go. */
  protected logger!: string;
  protected store!: string; // replaced below
  abstract kind: string;

  @wire('logger')
  protected set injectedLogger(logger: string) {
    this.logger = logger;
  }

  @wire('logger')
  protected set injectedStore(store: string) {
    this.store = store;
  }
}

@injectable()
@inherits()
class Service extends Base {
  protected override store!: string;

  kind!: string;

  private plugins: string[] = [];

  public warm!: string;
  cold!: string;
  absent?: () => void;
  limit = Math.max(1, 2);
  clock!: Clock;
  maybeClock?: Clock;
  anyClock!: object;
  private _warm = 'taken';

  @wire('store')
  protected override set injectedStore(store: string) {
    this.store = store;
  }

  @inversify.inject('kind')
  protected set injectedKind(kind: string) {
    this.kind = kind;
  }

  @multiInject('plugin')
  protected set injectedPlugins(plugins: string[]) {
    this.plugins = plugins;
  }

  @wire('colour') @named('warm')
  protected set injectedWarm(warm: string) {
    this.warm = warm;
  }

  @wire('colour') @tagged('tone', 'cold')
  protected set injectedCold(cold: string) {
    this.cold = cold;
  }

  @wire('absent') @optional()
  protected set injectedAbsent(absent: () => void) {
    this.absent = absent;
  }

  @wire('absent') @optional()
  protected set injectedLimit(limit: typeof this.limit) {
    this.limit = limit;
  }

  @wire(Clock)
  protected set injectedClock(clock: Clock) {
    this.clock = clock;
  }

  @wire(Clock) @optional()
  protected set injectedMaybeClock(maybeClock: Clock) {
    this.maybeClock = maybeClock;
  }

  @wire(Clock as never)
  protected set injectedAnyClock(anyClock: object) {
    this.anyClock = anyClock;
  }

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
