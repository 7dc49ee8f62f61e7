import { Builder, type Encodes, newBuilder } from './builder';

class Dialog {
  setIsUnicode(_value: boolean) {}
}

declare function useState(initial: boolean): [boolean, (value: boolean) => void];

export class Caller {
  constructor(private readonly builder: Builder) {}

  run(maybe: Builder | undefined, encodes: Encodes, anything: any) {
    const made = Builder.create();
    made.setName('a').setUnicode(true).withStrict('yes');
    maybe?.setUnicode(true);
    encodes.setUnicode(true);
    newBuilder().setUnicode(true);
    this.builder.setUnicode(true);
    anything.setIsUnicode(true);
    new Dialog().setIsUnicode(true);
    [new Dialog()].forEach((made) => made.setIsUnicode(true));
    const [, setIsUnicode] = useState(false);
    setIsUnicode(true);
  }
}
