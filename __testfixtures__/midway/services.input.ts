// case: {"expect": []}
import { Inject, MidwayContainer, Provide } from '@midwayjs/core';

@Provide()
class Engine {
  power = 100;
}

class Vehicle {
  @Inject() protected readonly engine!: Engine;
}

@Provide()
class Car extends Vehicle {
  @Inject() colour!: string;
  @Inject('colour') paint?: string;

  describe() {
    return [this.engine.power, this.colour, this.paint];
  }
}

const container = new MidwayContainer();
container.bind(Engine);
container.bind(Car);
container.registerObject('colour', 'red');
container.getAsync(Car).then((car) => console.log(JSON.stringify(car.describe())));
