import { expect, test } from 'vitest';
import { documentOf } from '../../../src/project/files/documents';
import { TextIndex } from '../../../src/project/index/text-index';

const indexOf = (language: 'java' | 'typescript', text: string) =>
  new TextIndex(language, new Map([['file', documentOf('file', text)]]));

const finds = (language: 'java' | 'typescript', text: string) =>
  indexOf(language, text).listFilesExtending('Base', true).includes('file');

test.each([
  `new Base(';', '"') {}`,
  `new Base("; \\" {", 1 / 2) {}`,
  `new Base("""\n;"\n""") {}`,
  `new Base(${'"a;", '.repeat(500)}1) {}`,
  `new Base(() -> { run(); }) {}`,
  `new <String>Base<>() {}`,
  `new @A({1}) @b.C Base() {}`,
  `outer.new Base() {}`,
  `log("new /*"); new Base() {}; /* */ run();`,
  `class A<@B({";"}) T> extends Base {}`,
  `record A(@B({1}) int a) implements Base {}`,
  `class A extends/**/Base {}`,
])('a Java subclass is found in form %#', (text) => {
  expect(finds('java', text)).toBe(true);
});

test.each([
  'class A extends Mixin({ a: 1 }, Base) {}',
  'class A implements Other<{ a: 1; b: 2 }>, Base {}',
  'class A<T extends { a: 1 }> extends Base {}',
  'class A extends(Base) {}',
])('a TypeScript subclass is found in %s', (text) => {
  expect(finds('typescript', text)).toBe(true);
});

test('an object that is only created is no subclass', () => {
  expect(finds('java', `Object a = new Base("{", '{' /* { */); void run() {}`)).toBe(false);
});

test.each([
  "const { inject: wire, base = './' } = require('inversify');",
  "const { url = 'https://a.example', inject: wire } = require('inversify');\nclass A {}",
  "import { /* } */ inject /* { */ as wire } from 'inversify';",
])('an alias is found in form %#', (text) => {
  expect(indexOf('typescript', text).listSpellings(['inject'])).toEqual(['inject', 'wire']);
});

test.each([
  ['class A { constructor(@inject(B) private b: B) {} }', false],
  ['class A { constructor(@inject(B) b: B) {} @inject(C) c: C; }', true],
  ['class A { constructor(b = class { @inject(C) c: C; }) {} }', true],
])('a decorator in %s makes its file a candidate: %s', (text, isCandidate) => {
  expect(indexOf('typescript', text).findFilesAnnotatedWith(['inject'], 'memberAnnotations').has('file')).toBe(
    isCandidate,
  );
});

test.each([
  ['java', 'class A { @Wire @Other(1) private Map<A, B> all; }', true],
  ['java', 'class A { @Other @Wire int size = size(); }', true],
  ['java', '@Wire public class A { @Wire public <T> void run(@Wire T task) {} }', false],
  ['typescript', 'class A { @Wire() private b?: B\n run() {} }', true],
  ['typescript', '@Wire() export class A { @Wire() async run(): Promise<void> {} }', false],
] as const)('in %s, %s has an annotated field: %s', (language, text, expected) => {
  expect(indexOf(language, text).findFilesAnnotatedWith(['Wire'], 'fieldAnnotations').has('file')).toBe(expected);
});
