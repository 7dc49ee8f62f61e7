import { Inject, Provide, Scope, ScopeEnum } from '@midwayjs/core';
import { Gearbox } from './gearbox';

export type Fuel = string;

export class Plain {}

@Provide()
@Scope(ScopeEnum.Singleton)
export class Engine {
  @Inject() gearbox!: Gearbox;
  power = 100;
}
