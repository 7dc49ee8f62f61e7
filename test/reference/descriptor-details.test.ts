import { describe, expect, test } from 'vitest';
import { apply, describe as describeSources, type Descriptor, migrate } from '../../src';
import { scratch } from '../support/files';

const IMPORTS = 'package p; import org.apache.logging.log4j.plugins.*;\n';
const COMPUTED = undefined;

const attributesOf = ({ plugins }: Descriptor) => new Map(plugins[0].attributes.map((entry) => [entry.name, entry]));

describe('the value of a default', () => {
  async function expectValues(cases: (string | undefined)[][], files: Record<string, string>) {
    const attributes = attributesOf(await describeSources({ cwd: scratch(files) }));
    const found = cases.map(([type, expression], index) => {
      const { defaultValue, defaultComputed } = attributes.get(`a${index}`)!;
      expect(defaultComputed ?? false, expression).toBe(defaultValue === undefined);
      return [type, expression, defaultValue];
    });
    expect(found).toEqual(cases);
  }

  test('is worked out in Java', async () => {
    const cases = [
      ['int', '4 * Sizes.KB', '4096'],
      ['int', '(1 << 4) | 0x0F', '31'],
      ['int', '0644', '420'],
      ['int', '-7 / 2', '-3'],
      ['long', '30 * 24 * 60 * 60 * 1000', '-1702967296'],
      ['long', 'Sizes.WIDE * 1_000_000_000', '5000000000'],
      ['long', 'Long.MAX_VALUE', '9223372036854775807'],
      ['int', '(int) TimeUnit.MINUTES.toMillis(2)', '120000'],
      ['double', '1 / 4.0f', '0.25'],
      ['Boolean', 'Boolean.TRUE', 'true'],
      ['char', "'\\t'", '\t'],
      ['String', '"v" + Sizes.KB + \'!\'', 'v1024!'],
      ['String', 'String.valueOf(Sizes.KB)', '1024'],
      ['String', '"""\n    a \\\n    b\n      c\\n"""', 'a b\n  c\n'],
      ['String', '"home()"', 'home()'],
      ['String', 'Mode.NOW.name()', 'NOW'],
      ['Mode', 'Sizes.USUAL', 'NOW'],
      ['Level', 'Level.WARN', 'WARN'],
      ['TimeUnit', 'SECONDS', 'SECONDS'],
      ['Charset', 'java.nio.charset.StandardCharsets.UTF_8', 'UTF-8'],
      ['Duration', 'Duration.ofSeconds(30)', 'PT30S'],
      ['Class<?>', 'Sizes.Inner.class', 'p.Sizes$Inner'],
      ['String', 'System.lineSeparator()', COMPUTED],
      ['String', 'Elsewhere.NAME', COMPUTED],
      ['Locale', 'Locale.US', COMPUTED],
      ['Sizes', 'Sizes.SMALL', COMPUTED],
      ['int', 'Sizes.changing', COMPUTED],
      ['int', 'Sizes.LOOP', COMPUTED],
      ['int', '1 / 0', COMPUTED],
    ];
    const fields = cases.map(
      ([type, expression], index) => `@PluginBuilderAttribute ${type} a${index} = ${expression};`,
    );
    await expectValues(cases, {
      'A.java': `${IMPORTS}import static java.util.concurrent.TimeUnit.SECONDS;\n@Configurable @Plugin class A { ${fields.join('\n')} }`,
      'Sizes.java': `package p; enum Mode { NOW } class Sizes { static final int HALF = 512, KB = 2 * HALF, LOOP = Sizes.LOOP + 1;
        static final long WIDE = 5; static int changing = 1; static final Mode USUAL = Mode.NOW;
        static final Sizes SMALL = new Sizes(); class Inner {} }`,
    });
  });

  test('is worked out in TypeScript', async () => {
    const cases = [
      ['number', '4 * KILO', '4096'],
      ['number', '7 / 2', '3.5'],
      ['number', '0x10 as number', '16'],
      ['string', '`${KILO}\\n`', '1024\n'],
      ['Level', 'Level.High', 'high'],
      ['unknown[]', "['a', KILO]", '["a", 1024]'],
      ['number[]', '[changing]', COMPUTED],
      ['number', 'changing', COMPUTED],
      ['string', 'process.env.HOME', COMPUTED],
      ['number', 'super.size', COMPUTED],
    ];
    const fields = cases.map(([type, expression], index) => `@PluginAttribute() a${index}: ${type} = ${expression};`);
    await expectValues(cases, {
      'a.ts': `import { KB as KILO, changing, Level } from './sizes';\nexport class A extends Object { ${fields.join('\n')} }`,
      'sizes.ts': `const HALF = 512; export const KB = 2 * HALF; export let changing = 1; export enum Level { High = 'high' }`,
    });
  });
});

describe('a description', () => {
  const SOURCE = `${IMPORTS}
interface Named { /** From the interface. */ Named setOverridden(String value); }
class Manager { /** @param handed From the manager. */ static Manager open(String handed) { return null; } }
@Configurable @Plugin public class A {
  /** Milliseconds since midnight. */ private long start;
  /** From the plugin's field. */ private String kept;
  /** @param isBuilt From the constructor. */ A(boolean isBuilt) {}
  /** @param made From the factory. */ @Deprecated static A create(String made) { return null; }
  /** @return From the plugin's getter. */ public String getShown() { return null; }
  @PluginFactory public static Builder newBuilder() { return new Builder(); }
  public static class Builder implements Named, java.util.function.Supplier<A> {
    @PluginBuilderAttribute private String got;
    @PluginBuilderAttribute private String overridden;
    @PluginBuilderAttribute private String twin;
    @PluginBuilderAttribute private boolean built;
    @PluginBuilderAttribute private int made;
    @PluginBuilderAttribute private String shown;
    @PluginBuilderAttribute private String kept;
    @PluginBuilderAttribute private String handed;
    @PluginBuilderAttribute private String start;
    /** Returns the getter's text. */ public String getGot() { return got; }
    /** {@inheritDoc} */ @Override public Builder setOverridden(String value) { this.overridden = value; return this; }
    /** @param twin the new value */ public Builder setTwin(String twin) { this.twin = twin; return this; }
    /** From the sibling. */ @Deprecated public Builder withTwin(String twin) { return setTwin(twin); }
    public A get() { Manager.open(handed); return new A(built); }
  }
}`;

  test("is taken from a record's component", async () => {
    const source = `${IMPORTS}/** @param most How many. */ @Configurable @Plugin record R(int most) {
      @PluginFactory static R of(@PluginAttribute int most) { return new R(most); } }`;
    const attributes = attributesOf(await describeSources({ cwd: scratch({ 'R.java': source }) }));
    expect(attributes.get('most')?.description).toBe('How many.');
  });

  test('is looked for wherever the sources speak of the attribute, and is the same after the migration', async () => {
    const cwd = scratch({ 'A.java': SOURCE });
    const descriptor = await describeSources({ cwd });
    expect([...attributesOf(descriptor).values()].map(({ name, description }) => [name, description])).toEqual([
      ['built', 'From the constructor.'],
      ['got', "The getter's text."],
      ['handed', 'From the manager.'],
      ['kept', "From the plugin's field."],
      ['made', 'From the factory.'],
      ['overridden', 'From the interface.'],
      ['shown', "From the plugin's getter."],
      ['start', undefined],
      ['twin', 'From the sibling.'],
    ]);
    const plan = await migrate({ cwd });
    expect(plan.changes).toHaveLength(1);
    apply(plan);
    expect(await describeSources({ cwd })).toEqual(descriptor);
  });
});
