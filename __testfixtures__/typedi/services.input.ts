// case: {"expect": []}
import 'reflect-metadata';
import { Container, Inject, InjectMany, Service, Token } from 'typedi';

const WHEELS = new Token<string>('wheels');

@Service()
class Engine {
  power = 100;
}

class Vehicle {
  @Inject() protected readonly engine!: Engine;
}

@Service()
class Car extends Vehicle {
  @Inject('colour') colour?: string;
  @InjectMany(WHEELS) wheels!: string[];
  @Inject() spare?: Engine;

  describe() {
    return [this.engine.power, this.colour, this.wheels, this.spare?.power];
  }
}

Container.set('colour', 'red');
for (const value of ['left', 'right']) Container.set({ id: WHEELS, value, multiple: true });
console.log(JSON.stringify(Container.get(Car).describe()));
