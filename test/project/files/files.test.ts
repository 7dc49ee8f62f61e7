import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { apply, migrate, migrateText } from '../../../src';
import { readDocuments } from '../../../src/project/files/documents';
import { MAX_FILE_BYTES, MAX_NESTING } from '../../../src/project/files/limits';
import { read, scratch, writeTree } from '../../support/files';
import { repository } from '../../support/processes';
import { JAVA, JAVA_MIGRATED, TS, TS_MIGRATED } from '../../support/samples';

const changedIn = async (cwd: string, ...paths: string[]) =>
  (await migrate({ cwd, paths })).changes.map(({ file }) => file);

describe('finding files', () => {
  test('skips what is ignored, installed, built or declared', async () => {
    const directory = repository({
      '.gitignore': 'generated/\n*.gen.ts\n',
      'package.json': '{}',
      'pom.xml': '<project/>',
      'src/.gitignore': '!kept.gen.ts\n',
      ...Object.fromEntries(
        [
          'src/a.ts',
          'src/kept.gen.ts',
          'src/build/b.ts',
          'c.gen.ts',
          'src/generated/d.ts',
          'node_modules/e.ts',
          'dist/f.ts',
          'target/g.ts',
          'h.d.ts',
        ].map((file) => [file, TS]),
      ),
    });
    expect(await changedIn(directory)).toEqual(['src/a.ts', 'src/build/b.ts', 'src/kept.gen.ts']);
    expect(await changedIn(join(directory, 'src'))).toEqual(['src/a.ts', 'src/build/b.ts', 'src/kept.gen.ts']);
    expect(await changedIn(directory, 'src/generated')).toEqual(['d.ts']);
  });

  test('follows no link out of the root', async () => {
    const outside = scratch({ 'a.ts': TS });
    const directory = repository({ 'b.ts': TS });
    symlinkSync(outside, join(directory, 'folder'));
    symlinkSync(join(outside, 'a.ts'), join(directory, 'file.ts'));
    symlinkSync('.', join(directory, 'loop'));
    expect(await changedIn(directory)).toEqual(['b.ts']);
    await expect(changedIn(directory, 'file.ts')).rejects.toThrow('file.ts is a link that leads out of');
    await expect(changedIn(directory, 'folder')).rejects.toThrow('folder is a link that leads out of');
  });

  test('seeks subclasses in the whole repository, and through its workspaces and path aliases', async () => {
    const override = (module: string) =>
      `import { Builder } from '${module}';\nclass B extends Builder { setName(name: string) { return this; } }`;
    for (const module of ['@acme/core', '@acme/core/lib/builder', '~/builder']) {
      const cwd = repository({
        'tsconfig.json': '{"compilerOptions":{"experimentalDecorators":true,"paths":{"~/*":["core/src/*"]}}}',
        'core/package.json': '{"name":"@acme/core","main":"lib/index.js"}',
        'core/src/index.ts': "export * from './builder';",
        'core/src/builder.ts': TS,
        'app/b.ts': override(module),
      });
      expect((await migrate({ cwd, paths: ['core'], steps: ['move-annotations'] })).findings).toMatchObject([
        { reason: 'setter-overridden' },
      ]);
    }
  });
});

describe('encodings', () => {
  test.each([
    ['utf8', false, 'größe'],
    ['utf8', true, '名前'],
    ['utf16le', true, 'größe'],
    ['utf16be', true, 'élan'],
    ['utf16le', false, 'größe'],
    ['latin1', false, 'élan'],
    ['windows-1252', false, 'œuvre'],
    ['windows-1251', false, 'чисто'],
    ['shift_jis', false, '表示'],
  ])('%s (mark: %s) gives the same migration in the same encoding', async (encoding, addBOM, name) => {
    const texts = {
      'A.java': `// ${name}\r\nclass A {\r\n  @PluginBuilderAttribute String ${name};\n}\n`,
      'a.ts': `// ${name}\r\nclass A {\r\n  @PluginBuilderAttribute() ${name}?: string;\n}\n`,
    };
    const cwd = scratch(
      Object.fromEntries(Object.entries(texts).map(([file, text]) => [file, encode(text, encoding, { addBOM })])),
    );
    apply(await migrate({ cwd, encoding: /1251|jis/.test(encoding) ? encoding : undefined }));
    for (const [file, text] of Object.entries(texts)) {
      const expected = (await migrateText(file, text)).text;
      expect(expected).toContain(`this.${name} = ${name}`);
      expect(readFileSync(join(cwd, file))).toEqual(encode(expected, encoding, { addBOM }));
    }
  });

  test('an unnamed code page keeps every byte', async () => {
    const comment = Buffer.concat([
      Buffer.from('// '),
      Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index)),
      Buffer.from('\n'),
    ]);
    const cwd = scratch({
      'a.ts': Buffer.concat([comment, Buffer.from(TS)]),
      'Builder.java': Buffer.concat([comment, Buffer.from(JAVA)]),
    });
    apply(await migrate({ cwd }));
    expect(readFileSync(join(cwd, 'a.ts'))).toEqual(Buffer.concat([comment, Buffer.from(TS_MIGRATED)]));
    expect(readFileSync(join(cwd, 'Builder.java'))).toEqual(Buffer.concat([comment, Buffer.from(JAVA_MIGRATED)]));
  });

  test('a guess that shapes new code is noted', async () => {
    const { findings } = await migrate({
      cwd: scratch({ 'a.ts': encode('class A { @PluginAttribute() élan?: string }', 'latin1') }),
    });
    expect(findings.map(({ reason }) => reason)).toContain('encoding-guessed');
  });

  test('a wrong guess that breaks the syntax points to --encoding', async () => {
    const { findings } = await migrate({ cwd: scratch({ 'a.ts': encode(`${TS}const a = '表';`, 'shift_jis') }) });
    expect(findings).toMatchObject([{ reason: 'parse-error', message: expect.stringContaining('--encoding') }]);
  });

  test('bytes that contradict the mark are refused', async () => {
    const plan = await migrate({
      cwd: scratch({ 'a.ts': Buffer.concat([Buffer.from(`\ufeff${TS}//`), Buffer.from([0xe9])]) }),
    });
    expect(plan).toMatchObject({ changes: [], findings: [{ file: 'a.ts', reason: 'unsupported-encoding' }] });
  });
});

describe('limits', () => {
  const nested = (depth: number) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;

  test.each([
    ['a.ts', TS + ' '.repeat(MAX_FILE_BYTES)],
    ['a.ts', `${TS}const x = ${nested(100_000)};`],
    ['a.ts', `${TS}const x = ${'!'.repeat(100_000)}1;`],
    ['A.java', `${JAVA}class B { int x = ${nested(MAX_NESTING)}; }`],
  ])('refuse %s (case %#), and the others go on', async (file, text) => {
    const cwd = scratch({ [file]: text, 'ok.ts': TS });
    const plan = await migrate({ cwd });
    apply(plan);
    expect(plan.findings.filter(({ outcome }) => outcome === 'error')).toMatchObject([
      { file, reason: 'limit-exceeded' },
    ]);
    expect([read(cwd, file) === text, read(cwd, 'ok.ts')]).toEqual([true, TS_MIGRATED]);
  });

  test('on memory make later files be read again, until they are pinned', () => {
    const directory = scratch({ 'a.ts': 'a', 'b.ts': 'b', 'c.ts': '\ufeffc' });
    const documents = readDocuments(
      ['a.ts', 'b.ts', 'c.ts'].map((name) => join(directory, name)),
      undefined,
      () => {},
      0,
    );
    documents[2].pin?.();
    writeTree(directory, { 'a.ts': 'new', 'b.ts': 'new', 'c.ts': 'new' });
    expect(documents.map(({ text, encoding }) => [text, encoding.bom])).toEqual([
      ['a', false],
      ['new', false],
      ['c', true],
    ]);
  });

  test('admit code just below them', async () => {
    const { changes } = await migrate({
      cwd: scratch({
        'a.ts': `${TS}const x = ${nested(MAX_NESTING)};`,
        'A.java': `${JAVA}class B { int x = ${nested(MAX_NESTING - 1)}; }`,
      }),
    });
    expect(changes).toHaveLength(2);
  });
});
