import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { check } from '../../src';
import { scratch } from '../support/files';
import { cli } from '../support/processes';
import { TS, TS_MIGRATED } from '../support/samples';

const log4j2 = (members: string) =>
  `import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;\nclass Builder {\n${members}\n}`;
const FIELD = '@PluginBuilderAttribute private boolean isOpen;';
const setter = (signature: string) =>
  `${signature} { isOpen = value; ${signature.includes('void') ? '' : 'return this;'} }`;

async function rulesBrokenBy(file: string, text: string) {
  return (await check({ cwd: scratch({ [file]: text }) })).map(({ reason }) => reason);
}

test.each([
  [FIELD + setter('public Builder setOpen(boolean value)'), []],
  [`${FIELD} public Builder setOpen(String text) { isOpen = text != null; return this; }`, []],
  [FIELD, ['missing-setter']],
  [FIELD + setter('Builder setOpen(boolean value)'), ['missing-setter']],
  [FIELD + setter('public Builder setIsOpen(boolean value)'), ['misnamed-setter']],
  [FIELD + setter('public Builder withOpen(boolean value)'), []],
  [FIELD + setter('public Builder open(boolean value)'), ['misnamed-setter']],
  [FIELD + setter('public void setOpen(boolean value)'), ['setter-not-chained']],
  [FIELD + setter('public Object setOpen(boolean value)'), ['setter-not-chained']],
  [`@SuppressWarnings("log4j.public.setter") ${FIELD}`, []],
  [`@SuppressWarnings("log4j.return.type") ${FIELD}`, ['missing-setter']],
  [`@SuppressWarnings({"unused", "log4j.return.type"}) ${FIELD}${setter('public void setOpen(boolean value)')}`, []],
  [FIELD + setter('@SuppressWarnings("log4j.return.type") public void setOpen(boolean value)'), []],
  [`// field-to-setter-ignore\n${FIELD}`, []],
  [`${FIELD} // field-to-setter-ignore setter-not-chained`, ['missing-setter']],
  [`int other; // field-to-setter-ignore\n${FIELD}`, ['missing-setter']],
])('Log4j 2: %s breaks %j', async (members, rules) => {
  expect(await rulesBrokenBy('Builder.java', log4j2(members))).toEqual(rules);
});

test.each([
  [TS, ['field-injection']],
  [TS_MIGRATED, []],
  [TS_MIGRATED.replace(': this', '').replace('return this;', ''), ['setter-not-chained']],
  [TS_MIGRATED.replace('setName', 'setIsNamed'), ['misnamed-setter']],
  [`// field-to-setter-ignore-file\n${TS}`, []],
  [`/** field-to-setter-ignore field-injection */\n${TS}`, []],
])('TypeScript: %s breaks %j', async (text, rules) => {
  expect(await rulesBrokenBy('a.ts', text)).toEqual(rules);
});

test('the exit code follows the severities', () => {
  const status = (severity: string) =>
    cli(scratch({ 'a.ts': TS, 'field-to-setter.config.json': `{"rules":{"field-injection":"${severity}"}}` }), 'check');
  expect(status('error').status).toBe(1);
  expect(status('warning')).toMatchObject({ status: 0, stdout: expect.stringContaining('0 errors, 1 warning') });
  expect(status('off')).toMatchObject({ status: 0, stdout: '0 errors, 0 warnings in 1 file\n' });
  expect(cli(scratch({ 'a.ts': `${TS}}` }), 'check').status).toBe(2);
});

test('text has a code frame', () => {
  expect(
    cli(scratch({ 'a.ts': TS }), 'check')
      .stdout.split('\n')
      .slice(0, 4),
  ).toEqual([
    expect.stringMatching(/^a\.ts:2:37 error field-injection: /),
    '  1 | export class Builder {',
    '> 2 |   @PluginBuilderAttribute() private name?: string;',
    '    |                                     ^^^^',
  ]);
});

test('many findings take a line each, unless --verbose asks for their code', () => {
  const directory = scratch(Object.fromEntries(Array.from({ length: 21 }, (_, index) => [`a${index}.ts`, TS])));
  expect(cli(directory, 'check').stdout.trimEnd().split('\n')).toHaveLength(22);
  expect(cli(directory, 'check', '--verbose').stdout.match(/\^{4}/g)).toHaveLength(21);
});

test('SARIF is valid against its schema', () => {
  const log = JSON.parse(
    cli(scratch({ 'src/a b#é.ts': TS, 'broken.ts': `${TS}}` }), 'check', '--format', 'sarif').stdout,
  );
  const ajv = new Ajv({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  expect(ajv.validate(sarifSchema, log), ajv.errorsText()).toBe(true);
  expect(ajv.validate(sarifSchema, { ...log, version: '1' })).toBe(false);
  expect(log.runs[0].results[1]).toMatchObject({
    ruleId: 'field-injection',
    level: 'error',
    locations: [{ physicalLocation: { artifactLocation: { uri: 'src/a%20b%23%C3%A9.ts' }, region: { startLine: 2 } } }],
  });
});

test('a SARIF fingerprint tells findings apart, and survives an edit above them', () => {
  const fingerprints = (text: string) =>
    JSON.parse(
      cli(scratch({ 'a.ts': text + text.replace(' Builder', ' Other'), 'b.ts': text }), 'check', '--format', 'sarif')
        .stdout,
    ).runs[0].results.map((result) => result.partialFingerprints.primaryLocationLineHash);
  const before = fingerprints(TS);
  expect(new Set(before).size).toBe(3);
  expect(fingerprints(`// A new line\n${TS}`)).toEqual(before);
});

test("a GitHub annotation's text says where the finding is", () => {
  expect(cli(scratch({ 'src/a.ts': TS }), 'check', '--format', 'github').stdout).toMatch(
    / \(Builder\.name in src\/a\.ts:2\)\n$/,
  );
});

test("a file's name cannot start a GitHub command of its own", () => {
  const { stdout } = cli(scratch({ 'a,b%\n::error::x.ts': TS }), 'check', '--format', 'github');
  expect(stdout).toMatch(
    /^::error file=a%2Cb%25%0A%3A%3Aerror%3A%3Ax\.ts,line=2,col=37,title=field-injection::@PluginBuilderAttribute .*\n$/,
  );
});
