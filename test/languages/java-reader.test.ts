import { beforeAll, expect, test } from 'vitest';
import { loadParser } from '../../src/languages/java/parser';
import { readJava } from '../../src/languages/java/reader';
import { textOf } from '../../src/model/comments';

const LONG = `/* ${'a long comment '.repeat(5)}*/`;

beforeAll(loadParser);

test('imports are read in order, however they are written', () => {
  const text = `${LONG}\npackage p;\nimport a.B; ${LONG}\nimport static c.D.*;\nimport e . É;\nimport f.G;\nclass A {}`;
  const file = readJava('A.java', text);
  expect(file.imports.map((entry) => [textOf(file, entry), entry.module, entry.imported, entry.modifier])).toEqual([
    ['import a.B;', 'a', 'B', undefined],
    ['import static c.D.*;', 'c.D', '*', 'static'],
    ['import e . É;', 'e', 'É', undefined],
    ['import f.G;', 'f', 'G', undefined],
  ]);
  expect([file.packageName, textOf(file, file.classes[0])]).toEqual(['p', 'class A {}']);
});

test('a long comment still parts two words, and may end the file', () => {
  const { classes } = readJava('A.java', `class${LONG}A { int ${LONG}size; } ${LONG}`);
  expect(classes.map(({ name, fields }) => [name, fields[0].name])).toEqual([['A', 'size']]);
});

test.each([`import a.B;\nimport c.;\nclass A {}`, `import a.B;\n${LONG}\nclass A { ${LONG} int = ; }`])(
  'a syntax error is still found in form %#',
  (text) => {
    expect(() => readJava('A.java', text)).toThrow(expect.objectContaining({ reason: 'parse-error' }));
  },
);

test.each([
  ['', []],
  [' ', []],
  ['final int[] a,\n  java.util.Map<String, ? extends A> b', ['final int[] a', 'java.util.Map<String, ? extends A> b']],
  ['Map<A, List<B>> a, List<C> b', ['Map<A, List<B>> a', 'List<C> b']],
  ['int a, String... b', ['int a', 'String[] b ...']],
  ['@A A this, String @B(1) @c.D ... b', ['String[] b ...']],
  ['A this, int a[]', ['int[] a']],
])('the parameters (%j)', (list, expected) => {
  const file = readJava('A.java', `class A { void run(${list}) {} }`);
  const [{ parameters, parametersSpan }] = file.classes[0].methods;
  expect(textOf(file, parametersSpan)).toBe(`(${list})`);
  expect(
    parameters.map(({ modifiers, type, nameSpan, isRest }) =>
      [...modifiers.keys(), type!.text, textOf(file, nameSpan), ...(isRest ? ['...'] : [])].join(' '),
    ),
  ).toEqual(expected);
});

test('a module import binds no name of its own', () => {
  const { imports } = readJava('A.java', 'import module java.base;\nimport module.B;\nclass A {}');
  expect(imports).toMatchObject([
    { module: 'java.base', imported: '*', modifier: 'module' },
    { module: 'module', imported: 'B', modifier: undefined },
  ]);
});

test('the classes of a compact source file are read', () => {
  const { classes } = readJava('A.java', 'Base one = new Base() {};\nvoid main() { class Local extends Base {} }');
  expect(classes.map(({ name, isLocal, superclasses }) => [name, isLocal, superclasses[0].name])).toEqual([
    ['', true, 'Base'],
    ['Local', true, 'Base'],
  ]);
});
