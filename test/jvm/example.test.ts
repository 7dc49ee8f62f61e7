// Runs the Spring example of the demo before and after its migration.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, readTree, scratch } from '../support/files';
import { jars } from '../support/maven';
import { report } from '../support/processes';
import { compile, java } from './support/java';

test('the shop prints the same receipt', async () => {
  const libraries = await jars(['org.springframework:spring-context:6.2.11']);
  const shop = scratch(readTree(join(CHECKOUT, 'examples/shop')));
  const runShop = async () => java([await compile(shop, libraries), ...libraries], ['shop.Main']);

  expect(await runShop()).toBe('tea: 3 EUR\n');
  expect(report(shop, 'apply', '.').summary).toMatchObject({ fields: 2, moved: 2 });
  expect(await runShop()).toBe('tea: 3 EUR\n');
});
