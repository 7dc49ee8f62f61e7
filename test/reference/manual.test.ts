import { DomUtils, parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { describe as describeSources } from '../../src';
import { asciidoc } from '../../src/reference/manual/asciidoc';
import { manualOf } from '../../src/reference/manual/manual';
import { markdown } from '../../src/reference/manual/markdown';
import { jsonSchemaOf } from '../../src/reference/schemas/json-schema';
import { scratch } from '../support/files';
import { examplesIn, RENDERERS } from '../support/manual';
import { jsonValidator } from '../support/schemas';

const MARKUPS = { markdown, asciidoc };
const IMPORTS = 'package p; import org.apache.logging.log4j.plugins.*;\n';
const describeFiles = (files: Record<string, string>) => describeSources({ cwd: scratch(files) });

describe.each(['markdown', 'asciidoc'] as const)('a page in %s', (format) => {
  /** What a reader of the first plugin's page sees in each element of a kind. */
  async function rendered(files: Record<string, string>) {
    const [, page] = manualOf(await describeFiles(files), MARKUPS[format]).values();
    const html = parseDocument(RENDERERS[format](page));
    const all = (tag: string) => DomUtils.getElementsByTagName(tag, html);
    const textOf = (element: Parameters<typeof DomUtils.textContent>[0]) => DomUtils.textContent(element).trim();
    return {
      all,
      texts: (tag: string) => all(tag).map(textOf),
      links: all('a').flatMap((link) =>
        link.attribs.href ? [[textOf(link), link.attribs.href.replace(/\.(md|html)$/, '')]] : [],
      ),
      rows: all('tr').map((row) => DomUtils.getElementsByTagName('td', row).map(textOf)),
    };
  }

  test('keeps the structure of Javadoc', async () => {
    const { texts, links, all } = await rendered({
      'A.java': `${IMPORTS}
/**
 * Feeds a {@link Base} or {@link B the other}, <b>never</b> a {@code Map<K, {V}>} or a List<String>.
 * <p>See <a href="https://example.com/a_(b)?c=d&amp;e">the rules</a>, not <a href="javascript:x()">this</a>. At most {@value #MOST}.
 * <ol><li>First<ul><li>inner</ul><li>Second <pre>two</pre></ol>
 * <ol><li>Apart</ol>
 * <pre>{@code
 *   <A name="x">
 *     <B/> <1>
 *   \`\`\`
 *   ----
 *   include::secret[]
 * }</pre>
 * <table><tr><th>Key<th>Use<tr><td><code>a|b</code><td>both</table>
 * <p>TODO tidy up
 */
@Configurable @Plugin class A { static final int MOST = 2 * 8; }
@Configurable @Plugin("Second") class B {}`,
    });
    expect(texts('p').slice(0, 2)).toEqual([
      'Feeds a Base or the other, never a Map<K, {V}> or a List<String>.',
      'See the rules, not this. At most 16.',
    ]);
    expect(texts('code')).toEqual(expect.arrayContaining(['Base', 'Map<K, {V}>', 'a|b']));
    expect(texts('strong')).toEqual(['never']);
    expect(links).toEqual([
      ['the other', 'Second'],
      ['the rules', 'https://example.com/a_%28b%29?c=d&e'],
      ['index', 'index'],
    ]);
    expect(texts('li').map((item) => item.split(/\s+/).join(' '))).toEqual([
      'First inner',
      'inner',
      'Second two',
      'Apart',
    ]);
    expect(all('ul')).toHaveLength(1);
    expect(texts('pre')[1]).toBe('<A name="x">\n  <B/> <1>\n```\n----\ninclude::secret[]');
    expect([texts('th'), texts('td')]).toEqual([
      ['Key', 'Use'],
      ['a|b', 'both'],
    ]);
    expect(texts('p').join()).not.toContain('TODO');
  });

  test('keeps the structure of TSDoc, and moves what a cell cannot hold to a note', async () => {
    const { texts, links, rows, all } = await rendered({
      'a.ts': `export class Alarm {
  /**
   * How it \`rings\`, like a {@link Bell}:
   * - once
   * - <script>twice</script>
   *
   * \`\`\`
   * mode: once
   * \`\`\`
   */
  @PluginAttribute() mode = 'once';
}
export class Bell { @PluginAttribute() tone = 1; }`,
    });
    expect(rows[1]).toEqual([
      'mode',
      'string',
      'once',
      expect.stringMatching(/^How it rings, like a Bell:\s*See the details\.$/),
    ]);
    expect(links).toEqual(
      expect.arrayContaining([
        ['Bell', 'Bell'],
        ['details', '#about-mode'],
      ]),
    );
    expect([...all('a'), ...all('h3')].map(({ attribs }) => attribs.id)).toContain('about-mode');
    expect(texts('li')).toEqual(['once', '<script>twice</script>']);
    expect(texts('pre').at(-1)).toBe('mode: once');
  });

  test("shows the author's text as text", async () => {
    const TEXTS = [
      'a | b |=== <script>x</script> *c* _d_ `e` [f](g) {h} +++i+++ &amp; \\ $$j$$',
      '= Title',
      '1. one',
      '- two',
      "NOTE: term:: https://a.example ((j)) #k# a@b.example -- <<l>> it'; is;; so",
      'include::m[]',
    ];
    const html = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const { texts, rows, all } = await rendered({
      'A.java': `${IMPORTS}/** ${TEXTS.map(html).join('<p>')}<p>"{@code ${TEXTS[0]}}"!{@link A} */
@Configurable @Plugin("../A|*b*") class A { /** ${html(TEXTS[0])} */ @PluginBuilderAttribute("x|y") String x = "|\\"<\`"; }`,
    });
    expect(texts('p').slice(0, TEXTS.length + 1)).toEqual([...TEXTS, `"${TEXTS[0]}"!A`]);
    expect(rows[1]).toEqual(['x|y', 'String', '|"<`', TEXTS[0]]);
    expect([...all('script'), ...all('img')]).toEqual([]);
  });

  test('shows defaults exactly, the values of an enum and the plugins that fit', async () => {
    const { rows, texts, links } = await rendered({
      'A.java': `${IMPORTS}@Configurable @Plugin class A {
  enum Mode { /** At once. */ NOW, LATER }
  @PluginBuilderAttribute String a = "\\n", b = "", c = " x  y", d = "\\\\n", e = "\\u00a0", f = home(), g = "\\"";
  @PluginBuilderAttribute int h = 8 * 1024;
  @PluginBuilderAttribute Mode mode;
  @PluginBuilderAttribute java.util.concurrent.TimeUnit unit;
  @PluginElement Shape[] shapes;
}
/** Has an area. Or two. */ interface Shape {}
@Configurable @Plugin class Circle implements Shape {}`,
    });
    expect(rows.slice(1, 9).map((cells) => cells[2])).toEqual([
      '"\\n"',
      '""',
      '" x \\u0020y"',
      '\\n',
      '"\\u00a0"',
      'Computed: home()',
      '"\\""',
      '8192',
    ]);
    expect(rows[9][3]).toBe('One of NOW, LATER. See the details.');
    expect(rows[10][3]).toContain('MILLISECONDS, SECONDS');
    expect(texts('li')).toEqual(['NOW: At once.', 'LATER']);
    expect(rows.at(-1)).toEqual(['shapes', 'Any number', 'Circle', 'Has an area.']);
    expect(links).toContainEqual(['Circle', 'Circle']);
  });
});

describe('the examples', () => {
  const FILES = {
    'Own.java': `${IMPORTS}
@Configurable(elementType = Appender.ELEMENT_TYPE) @Plugin class Mail extends AbstractAppender {
  @PluginFactory static Builder newBuilder() { return new Builder(); }
  static class Builder {
    @PluginBuilderAttribute @Required String name;
    @PluginBuilderAttribute String to, subject;
    @PluginBuilderAttribute int pattern;
    @PluginElement @Required Server server;
    Mail build() {
      if (to == null) { LOGGER.error("No recipient"); return null; }
      if (subject == null && pattern > 0) return null;
      return new Mail();
    }
  }
}
@Configurable @Plugin class Server { enum Tls { ON, OFF } @PluginBuilderAttribute @Required Tls tls; @PluginElement Server next; }
@Configurable(elementType = "layout") @Plugin class Letter {}
@Configurable @Plugin class Stray {}
@Lookup @Plugin("vault") class Vault {}
@Namespace("Converter") @Plugin @ConverterKeys({"tenant", "t"}) class Tenant {}
@TypeConverters @Plugin class Money {}`,
    'alarm.ts': `export class Alarm { @PluginAttribute() @Required() level!: 'low' | 'high'; }`,
  };

  test("put a module's own plugins into a whole configuration that passes its schema", async () => {
    const descriptor = await describeFiles(FILES);
    const pages = Object.fromEntries(manualOf(descriptor, markdown));
    const [xml, yaml] = [examplesIn(pages, 'xml'), examplesIn(pages, 'yaml')];
    expect(xml.Mail).toBe(`<Configuration>
  <Appenders>
    <Mail name="mail" to="to">
      <Server tls="ON"/>
    </Mail>
  </Appenders>
  <Loggers>
    <Root level="INFO">
      <AppenderRef ref="mail"/>
    </Root>
  </Loggers>
</Configuration>
`);
    expect(yaml.Server).toContain('    Mail:\n      name: mail\n      to: to\n      Server:\n        tls: "ON"\n');
    expect(xml.Letter).toMatch(/<Console name="console">\s*<Letter\/>/);
    expect(xml.vault).toContain('value="${vault:key}"');
    expect(xml.Tenant).toContain('<PatternLayout pattern="%tenant %m%n"/>');
    expect(yaml.Alarm).toBe('Alarm:\n  level: low\n');
    expect(pages['Stray.md']).toContain('No plugin in this manual takes this element.');
    expect(pages['Money.md']).toContain('a configuration file has no element for it');

    const faultsIn = jsonValidator(JSON.stringify(jsonSchemaOf(descriptor)));
    expect(Object.values(yaml).map(faultsIn)).toEqual(Array(7).fill(''));
  });
});
