import { Inject, Provide, Scope, ScopeEnum } from '@midwayjs/core';
import { Engine } from './engine';

// Engine is not loaded yet when this class is decorated.
@Provide()
@Scope(ScopeEnum.Singleton)
export class Gearbox {
  engine!: Engine;

  @Inject('engine')
  protected set injectedEngine(engine: Engine) {
    this.engine = engine;
  }
}
