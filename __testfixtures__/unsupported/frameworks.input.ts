// case: {"fragment": true, "options": {"bestEffort": true, "decorators": ["Inject"]}, "expect": ["first framework-unsupported", "loopback framework-unsupported", "tsed framework-unsupported", "ioc framework-unsupported", "sumi framework-unsupported"]}
import { inject } from '@loopback/context';
import { Inject, Optional } from '@nestjs/common';
import { Autowired } from '@opensumi/di';
import * as tsed from '@tsed/di';
import { Inject as IocInject } from 'typescript-ioc';

export class Service {
  @Inject('a') first!: string;
  @Inject('b') @Optional() second!: string;
  @inject.getter('a') loopback!: () => string;
  @tsed.Inject() tsed!: Service;
  @IocInject ioc!: Service;
  @Autowired() sumi!: Service;

  setIsFirst(first: string) {
    this.first = first;
  }
}
