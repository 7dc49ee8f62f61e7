// case: {"expect": ["audit binding-reads-name"]}
import 'reflect-metadata';
import { Container, inject, injectable } from 'inversify';

@injectable()
class Shop {
  @inject('log') audit!: string;
}

const container = new Container({ autoBindInjectable: true });
container.bind('log').toDynamicValue(({ currentRequest }) => currentRequest.target.name.value());
console.log(container.get(Shop).audit);
