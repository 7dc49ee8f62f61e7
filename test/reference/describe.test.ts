import { join } from 'node:path';
import Ajv from 'ajv';
import { XMLParser } from 'fast-xml-parser';
import { describe, expect, test } from 'vitest';
import { apply, describe as describeSources, type Descriptor, migrate } from '../../src';
import { planMigration } from '../../src/engine/engine';
import { openWorkspace } from '../../src/engine/workspace';
import { resolveRequest } from '../../src/options/resolve';
import { compareDescriptors } from '../../src/reference/compare';
import { withSurface } from '../../src/reference/guard';
import { CHECKOUT, read, scratch, writeTree } from '../support/files';
import { fixtures } from '../support/fixtures';
import { cli } from '../support/processes';
import { JAVA } from '../support/samples';

const IMPORTS =
  'import org.apache.logging.log4j.plugins.*;\nimport org.apache.logging.log4j.plugins.validation.constraints.Required;\n';

const BASE = `package core;\n${IMPORTS}
public abstract class Sink implements Closeable {
  public abstract static class Builder<B extends Builder<B>> {
    private String name;
    /** Sets the {@code name}.<p>It must be <em>unique</em> &amp; short. */
    public B setName(@PluginAttribute @Required String name) { this.name = name; return asBuilder(); }
    @PluginBuilderAttribute protected Integer size;
  }
}`;

const PLUGIN = `package mail;\nimport core.Sink;\n${IMPORTS}
/** Sends mail. @see Other */
@Configurable @Plugin("Mail") @PluginAliases("Email")
public class MailSink extends Sink {
  static final int PORT = 25;
  public enum Mode { /** At once. */ NOW, LATER }
  @PluginFactory static Builder newBuilder() { return new Builder(); }
  static class Builder extends Sink.Builder<Builder> {
    @PluginBuilderAttribute int port = PORT;
    @PluginBuilderAttribute(value = "secret", sensitive = true) @PluginAliases("password") String token;
    @PluginBuilderAttribute Mode mode = Mode.NOW;
    @PluginElement @Required Header[] headers;
  }
}
@Configurable @Plugin class Header {
  /** @param text what it says */
  @PluginFactory static Header create(@PluginValue String text, @PluginAttribute(defaultInt = 3) int rank) { return null; }
}`;

const TYPESCRIPT = `type Level = 'low' | 'high';
abstract class Base { /** Who it is. */ @PluginAttribute() @Required() name!: string; }
@Plugin('Alarm') export class AlarmSink extends Base {
  @PluginBuilderAttribute() level: Level = 'low';
  @PluginBuilderAttribute() isLoud = true;
  @PluginElement() bells?: Bell[];
}
export class Bell { constructor(@PluginAttribute('tone') pitch: number = 440) {} }`;

const summary = ({ plugins }: Descriptor, name: string) =>
  plugins
    .find((plugin) => plugin.name === name)!
    .attributes.map((attribute) => [attribute.name, attribute.type, attribute.default, attribute.required]);

describe('the descriptor', () => {
  test('covers fields, setters, factories and inherited builders', async () => {
    const descriptor = await describeSources({
      cwd: scratch({ 'core/Sink.java': BASE, 'mail/MailSink.java': PLUGIN }),
    });
    expect(summary(descriptor, 'Mail')).toEqual([
      ['mode', 'mail.MailSink.Mode', 'NOW', false],
      ['name', 'java.lang.String', undefined, true],
      ['port', 'int', '25', false],
      ['secret', 'java.lang.String', undefined, false],
      ['size', 'int', undefined, false],
    ]);
    expect(descriptor.plugins).toMatchObject([
      {
        name: 'Header',
        attributes: [
          { name: 'rank', default: '3' },
          { name: 'value', content: true, description: 'what it says' },
        ],
      },
      {
        aliases: ['Email'],
        namespace: 'Core',
        class: 'mail.MailSink',
        supertypes: ['Closeable', 'core.Sink'],
        attributes: [
          {},
          { description: 'Sets the name.\n\nIt must be unique & short.' },
          {},
          { aliases: ['password'], sensitive: true },
          {},
        ],
        elements: [{ name: 'headers', type: 'mail.Header', multiplicity: '*', required: true }],
      },
    ]);
    expect(descriptor.enums).toMatchObject([
      { class: 'mail.MailSink.Mode', values: [{ name: 'NOW', description: 'At once.' }, { name: 'LATER' }] },
    ]);
  });

  test('covers TypeScript classes, and gives them a schema', async () => {
    const cwd = scratch({ 'a.ts': TYPESCRIPT });
    const descriptor = await describeSources({ cwd });
    expect(summary(descriptor, 'Alarm')).toEqual([
      ['isLoud', 'boolean', 'true', false],
      ['level', 'Level', 'low', false],
      ['name', 'string', undefined, true],
    ]);
    expect(summary(descriptor, 'Bell')).toEqual([['tone', 'number', '440', false]]);
    const validate = new Ajv({ strict: false }).compile(
      JSON.parse(cli(cwd, 'describe', '--format', 'json-schema').stdout),
    );
    expect(
      [{ name: 'a', level: 'high', Bell: [{ tone: 1 }] }, { name: 'a', level: 'mid' }, {}].map((Alarm) =>
        validate({ Alarm }),
      ),
    ).toEqual([true, false, false]);
    apply(await migrate({ cwd }));
    expect(await describeSources({ cwd })).toEqual(descriptor);
  });

  test('of one module is completed by that of another', () => {
    const directory = scratch({ 'a/pom.xml': '', 'a/Sink.java': BASE, 'b/pom.xml': '', 'b/MailSink.java': PLUGIN });
    for (const module of ['a', 'b']) cli(directory, 'describe', module, '--output', `${module}.json`);
    expect(JSON.parse(read(directory, 'b.json')).plugins[1].unresolved).toEqual(['core.Sink.Builder']);
    const whole = summary(JSON.parse(cli(directory, 'describe').stdout), 'Mail');
    for (const inputs of [
      ['a.json', 'b.json', 'b.json'],
      ['b', 'a.json'],
    ]) {
      expect(summary(JSON.parse(cli(directory, 'describe', ...inputs).stdout), 'Mail')).toEqual(whole);
    }
  });

  test('of format version 1 opens whole', () => {
    const stored = join(CHECKOUT, 'test/stored/descriptor-1.json');
    expect(JSON.parse(cli(CHECKOUT, 'describe', stored).stdout)).toEqual(JSON.parse(read(stored)));
  });

  test('of format version 1 agrees with a richer one of the same sources', () => {
    const stored = join(CHECKOUT, 'test/stored/descriptor-1.json');
    const sources = scratch({ 'Sink.java': BASE, 'MailSink.java': PLUGIN });
    const own = cli(sources, 'describe').stdout;
    expect(own).toContain('"defaultValue"');
    expect(cli(sources, 'describe', '.', stored).stdout).toBe(own);
    expect(cli(sources, 'describe', '--against', stored).status).toBe(0);
    expect(cli(writeTree(sources, { 'own.json': own }), 'describe', 'own.json').stdout).toBe(own);
  });

  test('is written in the XML of log4j-docgen', () => {
    const xml = cli(scratch({ 'Sink.java': BASE, 'MailSink.java': PLUGIN }), 'describe', '--format', 'xml').stdout;
    const { pluginSet } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(xml);
    expect(pluginSet).toMatchObject({
      xmlns: 'https://logging.apache.org/xml/ns',
      scalars: { scalar: { className: 'mail.MailSink.Mode' } },
    });
    expect(pluginSet.plugins.plugin[1]).toMatchObject({
      name: 'Mail',
      aliases: { alias: 'Email' },
      attributes: { attribute: expect.arrayContaining([{ name: 'port', type: 'int', defaultValue: '25' }]) },
      elements: { element: { type: 'mail.Header', multiplicity: '*', required: 'true' } },
    });
  });

  test.each([
    [['--format', 'markdown'], {}, 'needs --output'],
    [['x.json'], { 'x.json': '{"name":"a"}' }, 'x.json: not a descriptor'],
    [['x.json'], { 'x.json': '{"version":9,"plugins":[]}' }, 'format version 9'],
    [['x.json'], { 'x.json': '{"version":1,"plugins":[{}]}' }, 'x.json: "plugins.0.name" is missing'],
    [['--against', 'none.json'], {}, 'none.json: no such file'],
    [[], { 'A.java': '@Plugin class A {' }, 'A.java:1: '],
  ])('is refused for %j with %j', (args, files, message) => {
    expect(cli(scratch(files), 'describe', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

describe('--against', () => {
  function compare(from: string, to: string) {
    const saved = join(scratch(), 'saved.json');
    cli(scratch({ 'Sink.java': BASE, 'MailSink.java': PLUGIN }), 'describe', '--output', saved);
    expect(PLUGIN).toContain(from);
    return cli(
      scratch({ 'Sink.java': BASE, 'MailSink.java': PLUGIN.replace(from, to) }),
      'describe',
      '--against',
      saved,
    );
  }

  test.each([
    ['int port = PORT;', 'Integer port = PORT;'],
    ['int port = PORT;', 'int port = 5 * 5;'],
    ['int port = PORT;', '@PluginAliases("port") int number = PORT;'],
    ['int port = PORT;', 'int port = 25; @PluginBuilderAttribute String added;'],
  ])('accepts %s becoming %s', (from, to) => {
    expect(compare(from, to)).toMatchObject({ status: 0, stdout: 'configuration surface unchanged: 7 attributes\n' });
  });

  test.each([
    ['@PluginBuilderAttribute int port', 'int port', 'Mail: attribute "port" was removed\n'],
    ['int port', 'int number', '"port" was removed, or renamed to "number"'],
    ['PORT = 25', 'PORT = 26', '"port" changed its default from "25" to "26"'],
    ['int port', 'long port', '"port" changed its type from "int" to "long"'],
    ['String token', '@Required String token', '"secret" changed its requiredness from false to true'],
    ['@PluginAliases("password")', '', '"secret" lost the alias "password"'],
    ['Header[] headers', 'Header headers', 'element "headers" changed its multiplicity'],
    [', LATER', '', 'the value LATER was removed'],
    ['@Plugin class', 'class', 'Header: the plugin was removed'],
  ])('names it when %s becomes %j', (from, to, message) => {
    expect(compare(from, to)).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
  });
});

test('a default is compared by its value, or by its text with a descriptor that has no values', async () => {
  const withUnit = (unit: number) =>
    describeSources({
      cwd: scratch({ 'a.ts': `const UNIT = ${unit}; class A { @PluginAttribute() size = 2 * UNIT; }` }),
    });
  const [before, after] = [await withUnit(1), await withUnit(2)];
  expect(compareDescriptors(before, after)).toMatchObject([{ message: expect.stringContaining('from "2" to "4"') }]);
  delete before.plugins[0].attributes[0].defaultValue;
  expect([...compareDescriptors(before, after), ...compareDescriptors(after, before)]).toEqual([]);
});

describe('the guard', () => {
  test('lets a @Required go that cannot fail', async () => {
    const source = `${IMPORTS}@Configurable @Plugin class A { @PluginBuilderAttribute @Required private char mark; }`;
    const plan = await migrate({ cwd: scratch({ 'A.java': source }) });
    expect(plan.changes[0].after).not.toContain('@Required');
    expect(plan.surface).toMatchObject({ differences: [] });
  });

  test('is reported by apply', () => {
    expect(cli(scratch({ 'Builder.java': JAVA }), 'apply').stdout).toContain(
      'configuration surface unchanged: 1 attribute\nmoved 1 of 1',
    );
  });

  test('stops a migration that would lose a default', async () => {
    const source = JAVA.replace('boolean follow;', 'boolean follow = true;');
    const cwd = scratch({ 'Builder.java': source });
    const job = await resolveRequest({ cwd });
    const workspace = await openWorkspace(job);
    const faulty = source.replace('@PluginBuilderAttribute', '').replace('(boolean', '(@PluginAttribute boolean');
    const after = await openWorkspace(job, { overlay: new Map([[join(cwd, 'Builder.java'), faulty]]) });
    const plan = withSurface(workspace, { ...planMigration(workspace), after });
    expect(() => apply(plan)).toThrow('Builder: attribute "follow" changed its default from "true" to "false"');
    expect(read(cwd, 'Builder.java')).toBe(source);
  });

  test('lets through what --best-effort announces', () => {
    const { input } = fixtures('log4j3').find(({ name }) => name === 'best-effort')!;
    const { status, stdout } = cli(scratch(input), 'apply', '--best-effort');
    expect(stdout).toMatch(/as --best-effort announced:\n.*"level" changed its default from "INFO" to none/);
    expect(status).toBe(0);
  });
});

test.each(['xml', 'xsd'])('markup in a doc comment stays text in %s', (format) => {
  const source = `/** <script>x</script> &amp; */ @Plugin('../A|*b*') class A { /** <script> */ @PluginAttribute('x|y') x = '|"<'; }`;
  const xml = cli(scratch({ 'a.ts': source }), 'describe', '--format', format).stdout;
  expect(() => new XMLParser().parse(xml, true)).not.toThrow();
  expect(xml).not.toContain('<script');
});
