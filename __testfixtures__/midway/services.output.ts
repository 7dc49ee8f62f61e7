// case: {"expect": ["engine accessor-not-enumerable"]}
import { Inject, MidwayContainer, Provide } from '@midwayjs/core';

@Provide()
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

@Provide()
class Car extends Vehicle {
  private _colour!: string;

  get colour(): string {
    return this._colour;
  }

  @Inject()
  set colour(value: string) {
    this._colour = value;
  }

  private _paint?: string;

  get paint(): string | undefined {
    return this._paint;
  }

  @Inject('colour')
  set paint(value: string | undefined) {
    this._paint = value;
  }

  describe() {
    return [this.engine.power, this.colour, this.paint];
  }
}

const container = new MidwayContainer();
container.bind(Engine);
container.bind(Car);
container.registerObject('colour', 'red');
container.getAsync(Car).then((car) => console.log(JSON.stringify(car.describe())));
