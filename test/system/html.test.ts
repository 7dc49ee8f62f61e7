import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sourcesOf } from '../jvm/support/java';
import { LOG4J3 } from '../jvm/support/log4j';
import { scratch } from '../support/files';
import { CACHE } from '../support/cache';
import { cli, succeed } from '../support/processes';
import { TS } from '../support/samples';

let browser: Browser;

beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? succeed('.', 'sh', ['-c', 'command -v chromium']).trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', '--disable-sync'] });
});
afterAll(() => browser?.close());

async function open(sources: string) {
  const file = join(scratch(), 'review.html');
  expect(cli(sources, 'diff', '--html', file)).toMatchObject({ status: 0, stdout: '' });
  const page = await browser.newPage({ viewport: { width: 1400, height: 1500 } });
  const events: string[] = [];
  page.on('request', (request) => events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(pathToFileURL(file).href);
  // The page itself is all that is loaded, and nothing goes wrong in it.
  expect(events).toEqual([pathToFileURL(file).href]);
  return page;
}

test('the page for log4j-core shows the migration, and filters it', async () => {
  const page = await open(await sourcesOf(LOG4J3));
  await page.screenshot({ path: join(CACHE, 'review.png') });
  expect(await page.textContent('.headline')).toContain('moved 229 of 237 fields');
  expect(await page.locator('h2').allTextContents()).toEqual([
    'Changes that need a human eye',
    'Left as they are',
    'Changes',
  ]);
  expect(await page.locator('.diff:visible').count()).toBe(44);

  await page.selectOption('select', 'constraint-with-default');
  expect([await page.locator('#left li:visible').count(), await page.locator('#attention li:visible').count()]).toEqual(
    [8, 0],
  );
  await page.fill('input', 'consoleapp');
  expect(await page.textContent('output')).toBe('1 of 44 files shown');
  const cells = await page
    .locator('.diff:visible tr', { hasText: 'B setFollow' })
    .locator('td:not(.number)')
    .allTextContents();
  expect(cells.map((cell) => cell.trim())).toEqual([
    'public B setFollow(final boolean shouldFollow) {',
    'public B setFollow(@PluginAttribute("follow") final boolean shouldFollow) {',
  ]);
});

test('source text and file names stay text', async () => {
  const markup = '</td></script><img src=x><script>document.title="ran"</script>&amp;';
  const name = '"><img src=x>.ts';
  const page = await open(scratch({ [name]: TS.replace('{\n', `{ // ${markup}\n`) }));
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.textContent('.diff summary code')).toBe(name);
  expect(await page.textContent('.diff table')).toContain(markup);
});
