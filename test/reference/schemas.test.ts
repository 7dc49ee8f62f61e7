import { beforeAll, describe, expect, test } from 'vitest';
import { describe as describeSources } from '../../src';
import { jsonSchemaOf } from '../../src/reference/schemas/json-schema';
import { usualSpellings } from '../../src/reference/schemas/spellings';
import { scratch } from '../support/files';
import { jsonValidator } from '../support/schemas';

const PLUGINS = `import org.apache.logging.log4j.plugins.*;
@Configurable(elementType = Appender.ELEMENT_TYPE) @Plugin("SQL") class Sql {
  enum Mode { NOW, LATER }
  @PluginFactory static Sql create(@PluginAttribute @Required @PluginAliases("table") String tableName,
    @PluginAttribute boolean directIo, @PluginAttribute Mode mode, @PluginAttribute String column,
    @PluginElement @Required Source source, @PluginElement Column[] columns) { return null; }
}
@Configurable @Plugin class Source { @PluginFactory static Source create(@PluginAttribute int port) { return null; } }
@Configurable @Plugin class Column { @PluginFactory static Column create(@PluginAttribute String type) { return null; } }`;

describe('the JSON Schema', () => {
  let schema: string;
  let validate: (text: string) => string;
  const faultsIn = (appenders: string) => validate(`Configuration: { Appenders: { ${appenders} } }`);

  beforeAll(async () => {
    schema = JSON.stringify(jsonSchemaOf(await describeSources({ cwd: scratch({ 'Sql.java': PLUGINS }) })));
    validate = jsonValidator(schema);
  });

  test.each([
    'SQL: { tableName: a, Source: {} }',
    'sQl: { TABLEname: a, directIO: TRUE, mode: later, SOURCE: { Port: "${sys:port}" } }',
    'SQL: [{ TABLE: a, Source: {}, column: b }, { table: a, Source: {}, column: [{ type: Source }] }]',
    'appender: [{ TYPE: sql, table: a, from: { type: Source, port: 1 } }]',
  ])('accepts %s', (appenders) => {
    expect(faultsIn(appenders)).toBe('');
  });

  test.each([
    ['SQL: { table: a, Source: {}, directIu: true }', /^\S+SQL must NOT have additional properties directIu$/],
    ['sql: { table: a, Source: { prot: 1 } }', /^\S+Source must NOT have additional properties prot$/],
    ['SQL: { table: a, Source: {}, Colum: {} }', /^\S+SQL must NOT have additional properties Colum$/],
    ['SQL: { Source: {} }', /^\S+SQL must have required property 'tableName'$/],
    ['SQL: { table: a }', /^\S+SQL must have required property 'Source'/],
    ['SQL: { table: a, Source: {}, MODE: soon }', /^\S+SQL\/MODE must be equal to one of the allowed values/],
    ['SQL: { table: a, any: [{ type: Source, port: x }] }', /^\S+any\/0\/port must be integer/],
    ['SQL: { table: a, Source: {}, any: { type: SQL } }', /^\S+any\/type must be equal to one of the allowed values/],
  ])('names the fault in %s', (appenders, fault) => {
    expect(faultsIn(appenders)).toMatch(fault);
  });

  test('offers only the declared names for completion', () => {
    expect(Object.keys(JSON.parse(schema).definitions.SQL.properties).join(' ')).toBe(
      'type column directIo mode tableName table Column Source',
    );
  });
});

describe('the usual spellings', () => {
  test.each([
    ['bufferedIo', ['bufferedIO', 'BufferedIO', 'bufferedio', 'BUFFEREDIO']],
    ['JDBC', ['Jdbc', 'jdbc', 'jDBC']],
    ['useTLSMessageFormat', ['useTlsMessageFormat']],
    ['amqpUri', ['AMQPUri', 'amqpURI', 'AmqpUri']],
    ['URLPrefix', ['urlPrefix', 'UrlPrefix']],
    ['Rfc5424Layout', ['RFC5424Layout', 'rfc5424Layout']],
    ['onMismatch', ['onMisMatch']],
    ['keyStoreType', ['keystoreType']],
    ['timezone', ['timeZone', 'TimeZone']],
    ['appender-ref', ['Appender-Ref', 'Appender-ref']],
  ])('of %s include %j', (name, spellings) => {
    expect(usualSpellings(name)).toEqual(expect.arrayContaining([name, ...spellings]));
  });

  test('stay few for a name of many acronyms', () => {
    expect(usualSpellings('aBc'.repeat(40)).length).toBeLessThan(70);
  });
});
