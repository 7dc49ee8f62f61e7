import { LayoutBuilder as Parent } from '.';

export class SyslogBuilder extends Parent {
  constructor() {
    super();
    this.setCharset('utf-8');
  }
}
