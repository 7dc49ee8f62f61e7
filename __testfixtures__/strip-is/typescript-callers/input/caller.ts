import { Builder, type Encodes, newBuilder } from './builder';

class Dialog {
  setIsUnicode(_value: boolean) {}
}

declare function useState(initial: boolean): [boolean, (value: boolean) => void];

export class Caller {
  constructor(private readonly builder: Builder) {}

  run(maybe: Builder | undefined, encodes: Encodes, anything: any) {
    const made = Builder.create();
    made.setName('a').setIsUnicode(true).withIsStrict('yes');
    maybe?.setIsUnicode(true);
    encodes.setIsUnicode(true);
    newBuilder().setIsUnicode(true);
    this.builder.setIsUnicode(true);
    anything.setIsUnicode(true);
    new Dialog().setIsUnicode(true);
    [new Dialog()].forEach((made) => made.setIsUnicode(true));
    const [, setIsUnicode] = useState(false);
    setIsUnicode(true);
  }
}
