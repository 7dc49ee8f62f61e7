import { inject, injectable } from './shared/inversify';

@injectable()
class Shelf {
  @inject('label') protected readonly label!: string;
}
