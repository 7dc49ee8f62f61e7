// case: {"expect": []}
import 'reflect-metadata';
import { Container, Inject, InjectMany, Service, Token } from 'typedi';

const WHEELS = new Token<string>('wheels');

@Service()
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

@Service()
class Car extends Vehicle {
  colour?: string;
  wheels!: string[];
  spare?: Engine;

  @Inject('colour')
  protected set injectedColour(colour: string) {
    this.colour = colour;
  }

  @InjectMany(WHEELS)
  protected set injectedWheels(wheels: string[]) {
    this.wheels = wheels;
  }

  @Inject()
  protected set injectedSpare(spare: Engine) {
    this.spare = spare;
  }

  describe() {
    return [this.engine.power, this.colour, this.wheels, this.spare?.power];
  }
}

Container.set('colour', 'red');
for (const value of ['left', 'right']) Container.set({ id: WHEELS, value, multiple: true });
console.log(JSON.stringify(Container.get(Car).describe()));
