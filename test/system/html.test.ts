import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Report } from '../../src';
import { sourcesOf } from '../jvm/support/java';
import { LOG4J3 } from '../jvm/support/log4j';
import { scratch } from '../support/files';
import { CACHE } from '../support/cache';
import { cli, report, succeed } from '../support/processes';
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
  const sources = await sourcesOf(LOG4J3);
  const { summary, findings }: Report = report(sources, 'diff');
  const page = await open(sources);
  await page.screenshot({ path: join(CACHE, 'review.png') });
  expect(await page.textContent('.headline')).toContain(`moved ${summary.moved} of 237 fields`);
  expect(await page.locator('h2').allTextContents()).toEqual([
    'Changes that need a human eye',
    'Left as they are',
    'Changes',
  ]);
  expect(await page.locator('.diff:visible').count()).toBe(44);

  await page.selectOption('select', 'constraint-with-default');
  const constrained = findings.filter(({ reason }) => reason === 'constraint-with-default');
  expect(constrained).not.toEqual([]);
  expect(await page.locator('#left li:visible .code').count()).toBe(constrained.length);
  expect(await page.locator('#attention li:visible').count()).toBe(0);
  await page.selectOption('select', '');
  await page.fill('input', 'consoleapp');
  expect(await page.textContent('output')).toBe('1 of 44 files shown');
  expect(await page.textContent('.diff:visible')).toContain('B setFollow(');
});

test("the page fits a phone's width, also with long names", async () => {
  const long = 'averyveryverylongnamewithoutanybreak'.repeat(3);
  const text = TS.replaceAll('name', long).replace('\n\n', `\n  @PluginAttribute() static ${long}2?: string;\n`);
  const page = await open(scratch({ 'a.ts': TS, [`${long}/package.json`]: '{}', [`${long}/${long}.ts`]: text }));
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  for (const cell of ['#modules tbody th', '.diff .added'])
    expect((await page.locator(cell).first().boundingBox())!.width).toBeGreaterThan(240);
});

test('source text and file names stay text', async () => {
  const markup = '</td></script><img src=x><script>document.title="ran"</script>&amp;';
  const name = '"><img src=x>.ts';
  const page = await open(scratch({ [name]: TS.replace('{\n', `{ // ${markup}\n`) }));
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.textContent('.diff summary code')).toBe(name);
  expect(await page.textContent('.diff table')).toContain(markup);
});

test('a field that was left shows its code, links lead to the line, and modules have their totals', async () => {
  const left = '  @PluginAttribute()\n  static shared?: string; // <b>\n';
  const page = await open(
    scratch({
      'package.json': '{}',
      'core/package.json': '{}',
      'core/src/a.ts': TS.replace('\n\n', `\n${left}`),
      'web/package.json': '{}',
      'web/b.ts': `class Other {\n${left}}\n`,
      'web/c.ts': "import { Inject } from '@nestjs/common';\nclass C {\n  @Inject() a: A;\n  @Inject() b: B;\n}\n",
    }),
  );
  const codes = await page.locator('#left .code').allInnerTexts();
  const shared = (line: number) => `${line} @PluginAttribute() ${line + 1} static shared?: string; // <b>`;
  expect(codes.map((code) => code.trim().replace(/\s+/g, ' '))).toEqual([
    shared(3),
    shared(2),
    '3 @Inject() a: A;',
    '4 @Inject() b: B;',
  ]);

  const cells = await page.locator('.diff tr', { hasText: 'setName' }).locator('td:not(.number)').allTextContents();
  expect(cells).toEqual(['  setName(name: string): this {', '  setName(@PluginAttribute() name: string): this {']);

  await page.click('text=a.ts:4');
  expect(await page.textContent('.diff tr:target')).toMatch(/^4 +static shared/);
  await page.click('text=b.ts:3');
  expect(await page.textContent('.code tr:target')).toMatch(/^3 +static shared/);

  const rows = await page.locator('#modules tr').allInnerTexts();
  expect(rows.slice(1)).toEqual(['core\t1\t1\t0\t0\t1', 'web\t0\t3\t0\t0\t0', 'All\t1\t4\t0\t0\t1']);
});
