// case: {"fragment": true}
import { inject } from 'inversify';

class Mailer {
  transport;

  @inject('transport')
  set injectedTransport(transport) {
    this.transport = transport;
  }
}
