// The advice on setters that exist: those of a framework that takes no other, and those to rename or to chain.
import type { Advice } from './follow';

/** A class `Shop` of the user's own framework, with these members beside the field `label`. */
const attributeShop = (members: string, others = '') => ({
  member: 'label',
  imports: ['runtime.Attr'],
  code: `public static class Shop { @Attr String label; ${members} } ${others}`,
  options: { annotations: ['runtime.Attr'] },
  run: 'Start.fill(new Shop()).label',
  gives: 'Value',
});

const TRIMMING = 'public Shop setLabel(String label) { this.label = label.trim(); return this; }';
const PLAIN = 'public Shop setLabel(String label) { this.label = label; return this; }';
const OVERRIDE = 'public Shop setLabel(String text) { return this; }';

/** A class `Lamp`, whose setter is to be renamed or chained. */
const lamp = (member: string, code: string) => ({
  member,
  imports: [],
  code: `${code} static boolean light() { Lamp lamp = new Lamp(); lamp.${member}(true); return lamp.on; }`,
  options: { allSetters: true },
  run: 'light()',
  gives: 'true',
});

const SET_ON = 'boolean on; public void setOn(boolean on) { this.on = on; }';
const SET_IS_ON = 'boolean on; public void setIsOn(boolean on) { this.on = on; }';

export const SETTER_ADVICE: Advice[] = [
  { reason: 'setter-has-logic', ...attributeShop(TRIMMING), flags: { bestEffort: true } },
  {
    reason: 'setter-has-logic',
    ...attributeShop(TRIMMING),
    edits: [['label.trim(); return this; }', 'label; return this; } String build() { return label.trim(); }']],
  },
  {
    reason: 'setter-type-mismatch',
    ...attributeShop(''),
    code: `public static class Shop {
      @Attr CharSequence label;
      public Shop setLabel(String label) { this.label = label; return this; }
    }`,
    edits: [
      ['public Shop', 'public Shop setText(CharSequence label) { this.label = label; return this; } public Shop'],
    ],
  },
  {
    reason: 'setter-overridden',
    ...attributeShop(PLAIN, `static class Outlet extends Shop { ${OVERRIDE} }`),
    edits: [['setLabel(String text)', 'ignoreLabel(String text)']],
    run: 'Start.fill(new Outlet()).label',
  },
  {
    reason: 'setter-already-injected',
    ...attributeShop(PLAIN.replace('(', '(@Attr ')),
    edits: [['(@Attr ', '(']],
  },
  {
    reason: 'name-clash',
    ...attributeShop('', `static class Outlet extends Shop { ${OVERRIDE} void injectLabel(String text) {} }`),
    edits: [['String label;', 'String label; public Shop setTitle(String label) { this.label = label; return this; }']],
    run: 'Start.fill(new Outlet()).label',
  },
  {
    reason: 'name-clash',
    ...attributeShop('', `static class Outlet extends Shop { ${OVERRIDE} void injectLabel(String text) {} }`),
    edits: [['setLabel(String text)', 'ignoreLabel(String text)']],
    run: 'Start.fill(new Outlet()).label',
  },
  {
    reason: 'name-taken',
    ...lamp('setIsOn', `static class Lamp { ${SET_IS_ON} void setOn(String when) {} }`),
    edits: [['setOn(String', 'schedule(String']],
  },
  {
    reason: 'overrides-unseen',
    ...lamp('setOn', `static class Lamp extends Thread { ${SET_ON} public void run() {} }`),
    edits: [['public void run', '@Override public void run']],
  },
  {
    reason: 'binary-compat',
    ...lamp('setOn', `public static class Lamp { ${SET_ON} }`),
    options: { allSetters: true, compat: 'binary' },
    flags: { compat: 'source' },
  },
  {
    reason: 'no-common-return-type',
    ...lamp(
      'setOn',
      `static class Bulb { ${SET_ON} }
      interface Switch { void setOn(boolean on); boolean isWired(); }
      static class Lamp extends Bulb implements Switch { public boolean isWired() { return true; } }`,
    ),
    edits: [
      ['implements Switch {', 'implements Switch { @Override public void setOn(boolean on) { super.setOn(on); }'],
    ],
  },
  {
    reason: 'outside-paths',
    ...lamp('setOn', `static class Lamp { ${SET_ON} }`),
    files: { 'Torch.java': 'package PACKAGE; class Torch extends Main.Lamp { public void setOn(boolean on) {} }' },
    options: { allSetters: true, paths: ['Main.java'] },
    flags: { paths: ['Main.java', 'Torch.java'] },
  },
  {
    reason: 'loop-may-be-endless',
    ...lamp(
      'setOn',
      `static class Lamp {
        static final boolean RETRY = true;
        boolean on;
        public void setOn(boolean on) { while (RETRY) { this.on = on; if (this.on == on) return; } }
      }`,
    ),
    edits: [['while (RETRY)', 'while (true)']],
  },
  {
    reason: 'method-qualifier',
    member: 'setLabel',
    imports: ['Autowired', 'Qualifier'].map((name) => `org.springframework.beans.factory.annotation.${name}`),
    code: `public static class Shop {
        String label;
        @Autowired @Qualifier("sign") public void setLabel(String label) { this.label = label; }
      }
      static class Beans {
        @org.springframework.context.annotation.Bean String sign() { return "sign"; }
        @org.springframework.context.annotation.Bean String label() { return "label"; }
      }`,
    options: { chain: 'always', allSetters: true },
    edits: [['@Qualifier("sign") public void setLabel(', 'public void setLabel(@Qualifier("sign") ']],
    run: 'Start.spring(Shop.class, Beans.class).label',
    gives: 'sign',
  },
];
