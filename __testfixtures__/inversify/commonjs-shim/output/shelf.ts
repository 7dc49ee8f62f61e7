import { inject, injectable } from './shared/inversify';

@injectable()
class Shelf {
  protected label!: string;

  @inject('label')
  protected set injectedLabel(label: string) {
    this.label = label;
  }
}
