// case: {"fragment": true}
import { inject } from 'inversify';

class Mailer {
  @inject('transport') transport;
}
