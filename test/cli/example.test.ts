// Migrates the TypeScript example with the command that the README gives, and runs it before and after.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, readTree, scratch } from '../support/files';
import { succeed } from '../support/processes';
import { compileTypeScript } from '../support/typescript';

function outputOf(tree: Record<string, string>) {
  const directory = scratch(tree);
  expect(compileTypeScript(directory)).toEqual([]);
  return succeed(directory, process.execPath, ['main.js']);
}

test('the example prints the same after npx jscodeshift', () => {
  const before = readTree(join(CHECKOUT, 'examples/logging'));
  const directory = scratch(before);
  succeed(CHECKOUT, 'npx', [
    '--no',
    '--',
    'jscodeshift',
    '-t',
    'transforms/field-to-setter.ts',
    '--fail-on-error',
    directory,
  ]);

  const after = readTree(directory);
  expect(after['layout-builder.ts']).toContain('setPattern(@PluginAttribute() pattern: string): this');
  expect(after['banner-builder.ts']).not.toContain('PluginBuilderAttribute');
  expect(after['main.ts']).toContain('coded.setUnicode(false)');
  expect(outputOf(before)).toBe('═════ [from a configuration] ═════\n=== <from code> ===\n');
  expect(outputOf(after)).toBe(outputOf(before));
});
