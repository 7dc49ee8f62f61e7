// case: {"expect": ["engine accessor-not-enumerable", "spare design-type"]}
import 'reflect-metadata';
import { Container, Inject, InjectMany, Service, Token } from 'typedi';

const WHEELS = new Token<string>('wheels');

@Service()
class Engine {
  power = 100;
}

class Vehicle {
  private _engine!: Engine;

  protected get engine(): Engine {
    return this._engine;
  }

  @Inject()
  protected set engine(value: Engine) {
    this._engine = value;
  }
}

@Service()
class Car extends Vehicle {
  private _colour?: string;

  get colour(): string | undefined {
    return this._colour;
  }

  @Inject('colour')
  set colour(value: string | undefined) {
    this._colour = value;
  }

  private _wheels!: string[];

  get wheels(): string[] {
    return this._wheels;
  }

  @InjectMany(WHEELS)
  set wheels(value: string[]) {
    this._wheels = value;
  }

  @Inject() spare?: Engine;

  describe() {
    return [this.engine.power, this.colour, this.wheels, this.spare?.power];
  }
}

Container.set('colour', 'red');
for (const value of ['left', 'right']) Container.set({ id: WHEELS, value, multiple: true });
console.log(JSON.stringify(Container.get(Car).describe()));
