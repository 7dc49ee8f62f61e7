// case: {}
import 'reflect-metadata'
import { Container, inject, injectable } from 'inversify'

@injectable()
class Parameter {
  name = 'id'
  @inject('place') in?: string
  kind = 'text'
  @inject('place') readonly instanceof!: string
}

const container = new Container({ autoBindInjectable: true })
container.bind('place').toConstantValue('header')
const parameter = container.get(Parameter)
console.log(parameter.name, parameter.in, parameter.kind, parameter.instanceof)
