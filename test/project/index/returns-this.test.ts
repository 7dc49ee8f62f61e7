import { describe, expect, test } from 'vitest';
import { migrate } from '../../../src';
import { scratch } from '../../support/files';
import { POM_WITH_PARAMETERS } from '../../support/fixtures';

const HELPERS = `class Helpers {
    static <T> T narrow(Object value) { return (T) value; }
    static <T> T cast(Object value) { System.out.println(value); return (T) value; }
}`;

/** Whether a setter that ends so counts as plain, and takes the injection with nothing else changed. */
async function endsPlainly(returned: string, members = '', imports = '') {
  const source = `import org.apache.logging.log4j.plugins.PluginAttribute; ${imports}
public class Shop {
    @PluginAttribute private int size;
    public Shop setSize(int size) { this.size = size; return ${returned}; }
    ${members}
}`;
  const cwd = scratch({ 'pom.xml': POM_WITH_PARAMETERS, 'Shop.java': source, 'Helpers.java': HELPERS });
  const { findings } = await migrate({ cwd });
  return !findings.some(({ reason }) => reason === 'setter-has-logic');
}

describe('a setter returns its object', () => {
  test.each([
    ['this'],
    ['((Shop) (Object) this)'],
    ['Shop.class.cast(this)'],
    ['getClass().cast(this)'],
    ['type.cast(this)', 'Class<Shop> type;'],
    ['Helpers.narrow(this)'],
    ['Cast.cast(this)', '', 'import org.apache.logging.log4j.util.Cast;'],
    ['cast(this)', '', 'import static org.apache.logging.log4j.util.Cast.cast;'],
    ['asBuilder()'],
    ['itself()', 'Shop itself() { return Helpers.narrow(this); }'],
  ])('as %s', async (returned, members?: string, imports?: string) => {
    expect(await endsPlainly(returned, members, imports)).toBe(true);
  });

  test.each([
    ['Helpers.cast(this)'],
    ['radio.cast(this)', 'Radio radio;'],
    ['Cast.cast(this)', '', 'import com.example.Cast;'],
    ['filled()', 'Shop filled() { return Defaults.fill(this); }'],
    ['self()', 'Shop self() { return this == other ? null : other; } Shop other;'],
    ['self()', 'Shop self() { return this; } static class Copying extends Shop { Shop self() { return new Shop(); } }'],
    ['other.self()', 'Shop other;'],
  ])('but not as %s, given %s', async (returned, members?: string, imports?: string) => {
    expect(await endsPlainly(returned, members, imports)).toBe(false);
  });
});
