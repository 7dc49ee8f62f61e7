import { Inject, Provide, Scope, ScopeEnum } from '@midwayjs/core';
import { Gearbox } from './gearbox';

export type Fuel = string;

export class Plain {}

@Provide()
@Scope(ScopeEnum.Singleton)
export class Engine {
  gearbox!: Gearbox;
  power = 100;

  @Inject('gearbox')
  protected set injectedGearbox(gearbox: Gearbox) {
    this.gearbox = gearbox;
  }
}
