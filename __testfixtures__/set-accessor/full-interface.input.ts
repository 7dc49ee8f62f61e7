// case: { "expect": ["repo used-as-interface"] }
import { inject } from 'inversify';

interface Listing {
  repo: object;
  list(): void;
}

class Users implements Listing {
  @inject('repo') repo!: object;

  list() {}
}

const asUsers = (listing: Listing): Users => listing;
