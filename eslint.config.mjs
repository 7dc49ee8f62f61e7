import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of `src` may import those before it. */
const LAYERS = [
  'reasons',
  'model',
  'tokens',
  'languages',
  'project',
  'options',
  'profiles',
  'steps',
  'engine',
  'reference',
  'review',
  'prove',
  'jscodeshift',
  'cli',
];

const DISK_AND_PARSERS = ['node:fs', 'node:fs/*', 'node:child_process', '@babel/*', 'web-tree-sitter'];
const DECIDING = ['profiles', 'steps'];

function directionOfImports(layer, position) {
  const above = LAYERS.slice(position + 1).join('|');
  const upwards = { regex: `^(\\.\\./)+(${above})(/|$)`, message: `${layer} lies below it; see docs/architecture.md.` };
  const patterns = above ? [upwards] : [];
  if (DECIDING.includes(layer)) patterns.push({ group: DISK_AND_PARSERS, message: 'Ask the model or the project.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', '.cache', '__testfixtures__', 'examples', 'test/stored'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'transforms/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  LAYERS.map(directionOfImports),
  // In a test, a wrong assertion fails the test.
  { files: ['test/**', 'bench/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
