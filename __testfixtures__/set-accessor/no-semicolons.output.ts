// case: {}
import 'reflect-metadata'
import { Container, inject, injectable } from 'inversify'

@injectable()
class Parameter {
  name = 'id';
  in?: string
  kind = 'text';
  instanceof!: string

  @inject('place')
  protected set injectedIn(value: string) {
    this.in = value
  }

  @inject('place')
  protected set injectedInstanceof(value: string) {
    this.instanceof = value
  }
}

const container = new Container({ autoBindInjectable: true })
container.bind('place').toConstantValue('header')
const parameter = container.get(Parameter)
console.log(parameter.name, parameter.in, parameter.kind, parameter.instanceof)
