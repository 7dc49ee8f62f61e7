// case: {"expect": []}
import { Inject, MidwayContainer, Provide } from '@midwayjs/core';

@Provide()
class Engine {
  power = 100;
}

class Vehicle {
  protected engine!: Engine;

  @Inject()
  protected set injectedEngine(engine: Engine) {
    this.engine = engine;
  }
}

@Provide()
class Car extends Vehicle {
  colour!: string;
  paint?: string;

  @Inject('colour')
  protected set injectedColour(colour: string) {
    this.colour = colour;
  }

  @Inject('colour')
  protected set injectedPaint(paint: string) {
    this.paint = paint;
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
