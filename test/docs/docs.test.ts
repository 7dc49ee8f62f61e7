// The manual's links lead somewhere, its opening examples are what the tool writes, and it lists every flag.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { planFiles, sideOf } from '../support/examples';
import { CHECKOUT, read } from '../support/files';
import { cli } from '../support/processes';

const filesIn = (folder: string, extension: string) =>
  readdirSync(join(CHECKOUT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

const tokensOf = (page: string) => new MarkdownIt({ html: true }).parse(read(CHECKOUT, page), {});

const linksOf = (page: string) =>
  tokensOf(page)
    .flatMap((token) => token.children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []);

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page: string) =>
  tokensOf(page)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );

function resolves(link: string, page: string) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(CHECKOUT, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each(['README.md', ...filesIn('docs', '.md')])('every relative link in %s resolves', (page) => {
  expect(linksOf(page).filter((link) => !/^[a-z]+:/.test(link) && !resolves(link, page))).toEqual([]);
});

test('every page that the source names exists', () => {
  const named = filesIn('src', '.ts').flatMap(
    (file) => read(CHECKOUT, file).match(/docs\/[\w/-]+\.md(#[\w-]+)?/g) ?? [],
  );
  expect(named).toContain('docs/log4j.md');
  expect(named.filter((link) => !resolves(link, 'README.md'))).toEqual([]);
});

const BOOT_POM = `<project><parent>
  <groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>3.4.0</version>
</parent></project>`;

const OPENING_EXAMPLES: [string, Parameters<typeof planFiles>[0], string, Parameters<typeof planFiles>[2]][] = [
  ['spring.md', 'Spring', 'Shop.java', {}],
  ['jakarta.md', 'CDI', 'Shop.java', {}],
  ['jpa.md', 'JPA', 'Customer.java', { profile: ['jpa'] }],
  ['typescript.md', 'Inversify', 'shop.ts', {}],
  ['log4j.md', 'Log4j 3', 'Builder.java', {}],
  ['constructors.md', 'Spring', 'Shop.java', { prefer: 'constructor' }],
  ['decorators.md', 'TypeScript', 'builder.ts', {}],
  ['custom-annotations.md', 'Acme', 'Job.java', { annotations: ['com.acme.Attr'] }],
];

test.each(OPENING_EXAMPLES)('%s opens with what the tool writes', async (page, framework, file, options) => {
  const diff = tokensOf(join('docs', page)).find(({ info }) => info === 'diff')!.content;
  const build: Record<string, string> = framework === 'Spring' ? { 'pom.xml': BOOT_POM } : {};
  const { changes } = await planFiles(framework, { [file]: sideOf(diff, '-'), ...build }, options);
  expect(changes[0].after.replace(/^import .*\n/gm, '')).toBe(sideOf(diff, '+'));
});

test.each(['diff', 'apply', 'prove', 'check', 'commit', 'verify', 'describe'])(
  'cli.md has every flag of %s',
  (command) => {
    const flagsIn = (text: string): string[] => text.match(/--[a-z][a-z-]*/g) ?? [];
    const documented = flagsIn(read(CHECKOUT, 'docs/cli.md'));
    const flags = flagsIn(cli(CHECKOUT, command, '--help').stdout.split('Examples:')[0]);
    expect(flags).toContain('--help');
    expect(flags.filter((flag) => !documented.includes(flag))).toEqual([]);
  },
);
