import { Page } from './services';

console.log(new Page({ users: '', listUsers: () => 'fake' }).show());
