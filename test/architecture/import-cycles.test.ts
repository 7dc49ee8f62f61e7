// ESLint holds the order of the layers. This holds that no files import each other within one, not even for a type.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createComponentFinder } from '../../src/model/graph-components';
import { CHECKOUT, listTree, read } from '../support/files';

function listImportedFiles(file: string) {
  const specifiers = ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => fileName);
  return specifiers
    .filter((specifier) => specifier.startsWith('.'))
    .flatMap((specifier) => ['.ts', '/index.ts'].map((ending) => join(dirname(file), specifier + ending)))
    .filter((path) => existsSync(path));
}

test('the source has no import cycle', () => {
  const source = join(CHECKOUT, 'src');
  const files = listTree(source).map((name) => join(source, name));
  const componentOf = createComponentFinder(listImportedFiles);
  expect(listImportedFiles(join(source, 'index.ts'))).toContain(join(source, 'engine/engine.ts'));
  expect(files.filter((file) => componentOf(file).length > 1).map((file) => relative(source, file))).toEqual([]);
});
