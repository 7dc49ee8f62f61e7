import { expect, test } from 'vitest';
import { migrate } from '../../../src';
import { MAX_FILE_BYTES } from '../../../src/project/files/limits';
import { scratch } from '../../support/files';

const VIEW = "import { inject } from 'inversify';\nexport class View { @inject('type') type!: string; }\n";
const HEIR = "class Sub extends require('../src/view').View { type = 1; }\n";
const MINIFIED = Array.from({ length: 200 }, (_, n) => `function f${n}(e){return e+${n}}`).join('');

async function run(tree: Record<string, string>, paths?: string[]) {
  const { findings } = await migrate({ cwd: scratch({ 'package.json': '{}', 'src/view.ts': VIEW, ...tree }), paths });
  const relevant = findings.filter(({ outcome, step }) => outcome !== 'note' || step === 'read');
  return relevant.map(({ reason, file }) => `${reason} ${file}`);
}

test.each([
  ['named as minified', 'docs/a.min.js', HEIR],
  ['minified', 'docs/main.3f2a.js', HEIR + MINIFIED],
  ['minified in lines of 500 characters', 'docs/a.mjs', HEIR + MINIFIED.replace(/.{500}.*?\}/g, '$&\n')],
  ['bundled by webpack', 'docs/a.js', `/******/ \tfunction __webpack_require__(moduleId) {}\n${HEIR}`],
  ['bundled by esbuild', 'docs/a.cjs', `var __commonJS = (cb, mod) => cb;\n${HEIR}`],
  ['too large to read', 'docs/a.js', HEIR + ' '.repeat(MAX_FILE_BYTES)],
])('output that is %s is passed over', async (_name, file, text) => {
  expect(await run({ [file]: text })).toEqual([`bundle-skipped ${file}`, 'moved src/view.ts']);
});

test.each([
  ['a long string', 'docs/a.js', `${HEIR}const logo = '${'iVBORw0K'.repeat(1000)}';`],
  ['a long list of data', 'docs/a.js', `${HEIR}const rows = [${'{"a":1},'.repeat(1000)}];`],
  ["a use of webpack's runtime", 'docs/a.js', `__webpack_require__.p = '/';\n${HEIR}`],
  ['types', 'docs/a.min.ts', HEIR + MINIFIED],
])('source with %s is read', async (_name, file, text) => {
  expect(await run({ [file]: text })).toEqual(['possible-subclass src/view.ts']);
});

test('a file that is named as a path is read whatever it looks like', async () => {
  expect(await run({ 'docs/a.min.js': HEIR }, ['src', 'docs/a.min.js'])).toEqual(['possible-subclass src/view.ts']);
});

test('one note stands for all such files, also for those outside the paths', async () => {
  const cwd = scratch({ 'package.json': '{}', 'src/view.ts': VIEW, 'docs/a.min.js': '', 'docs/b.min.js': '' });
  const { findings } = await migrate({ cwd, paths: ['src'] });
  expect(findings.filter(({ reason }) => reason === 'bundle-skipped')).toMatchObject([
    { file: 'docs/a.min.js', message: 'This file and 1 more are minified or bundled output, and not read as source.' },
  ]);
});
