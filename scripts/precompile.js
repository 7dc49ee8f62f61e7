// Runs both doors on the examples, and stores what V8 compiled on the way for the loader.
const { mkdirSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { compiledModules, createTransform, main } = require('../loader');

// V8 accepts stored code only under the flags that it was made with, and the loader runs before any is set.
require('node:v8').setFlagsFromString = () => {};

async function precompile() {
  await main(['node', 'field-to-setter', 'diff', '--root', 'examples', 'examples']);
  await createTransform()({ path: 'a.ts', source: 'class A { @PluginAttribute() a?: string }' });
  for (const [path, bytes] of compiledModules()) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
}

void precompile();
