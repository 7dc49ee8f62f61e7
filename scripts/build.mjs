// Builds dist/. With --no-types it skips the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const withTypes = !process.argv.includes('--no-types');
if (withTypes) rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', jscodeshift: 'src/jscodeshift/transform.ts' },
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
});

// Only the grammar is shipped: its package would run an install script for native bindings that are not used.
const grammar = dirname(require.resolve('tree-sitter-java/package.json'));
copyFileSync(join(grammar, 'tree-sitter-java.wasm'), 'dist/tree-sitter-java.wasm');
copyFileSync(join(grammar, 'LICENSE'), 'dist/tree-sitter-java.LICENSE');

if (withTypes) {
  const args = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...args], { stdio: 'inherit' });
}
