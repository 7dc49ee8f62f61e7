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
  @wire('logger') protected readonly logger!: string;
  @wire('logger') protected readonly store!: string; // replaced below
  abstract kind: string;
}

@injectable()
@inherits()
class Service extends Base {
  @wire('store') protected override readonly store!: string;

  @inversify.inject('kind')
  kind!: string;

  @multiInject('plugin')
  private plugins: string[] = [];

  @wire('colour') @named('warm') public warm!: string;
  @wire('colour') @tagged('tone', 'cold') cold!: string;
  @wire('absent') @optional() absent?: () => void;
  @wire('absent') @optional() limit = Math.max(1, 2);
  @wire(Clock) clock!: Clock;
  @wire(Clock) @optional() maybeClock?: Clock;
  @wire(Clock) anyClock!: object;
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
