import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { configSchema } from '../../src/options/schema';
import { reasonsPage } from '../../src/review/show/explanations';
import { toJson } from '../../src/review/show/report';
import { CHECKOUT } from '../support/files';

// `npm run generate` rewrites these files.

test('docs/reasons.md is made from the table of reasons', async () => {
  await expect(reasonsPage()).toMatchFileSnapshot(join(CHECKOUT, 'docs/reasons.md'));
});

test('the published JSON Schema is that of the config file', async () => {
  const schema = { title: 'field-to-setter.config.json', ...toJsonSchema(configSchema) };
  await expect(toJson(schema)).toMatchFileSnapshot(join(CHECKOUT, 'schema/config.schema.json'));

  const validate = new Ajv().compile(schema);
  expect(validate({ version: 1, decorators: ['Old:New', { name: 'Attr', whenAbsent: 'skips' }] })).toBe(true);
  expect(validate({ stpes: [] })).toBe(false);
});
