'use strict';

// Loads the built code and its dependencies past Node's own loader, for two reasons. jscodeshift compiles all that a
// transform requires with Babel, which takes seconds and breaks web-tree-sitter. And compiling the parsers is most of
// a short run, so the build stores V8's compiled form of each module. Another version of Node just rejects that.

const { readFileSync } = require('node:fs');
const { createRequire, isBuiltin } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const DIST = join(__dirname, '../dist');
const modules = new Map();

/** V8 checks only the length of the source, so a dependency's place in its package is part of the name. */
function compiledPath(path, source) {
  const name = path.replace(/^.*[\\/]node_modules[\\/](?!field-to-setter[\\/]dist)|^.*[\\/]dist[\\/]/, '');
  return join(DIST, 'compiled', `${name.replace(/\W/g, '-')}-${source.length}`);
}

function readCompiled(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function load(path) {
  if (modules.has(path)) return modules.get(path).module.exports;
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(path, 'utf8')}\n})`;
  const compiled = compiledPath(path, source);
  const script = new Script(source, { filename: path, cachedData: readCompiled(compiled) });
  const module = { exports: {} };
  modules.set(path, { module, script, compiled });

  const native = createRequire(path);
  const requireFrom = (id) => {
    // commander asks for this at once. It is slow to load, and only the commands that run git use it.
    if (id === 'node:child_process') return new Proxy({}, { get: (_, name) => native(id)[name] });
    const target = isBuiltin(id) ? id : native.resolve(id);
    return /\.c?js$/.test(target) ? load(target) : native(target);
  };
  script.runInThisContext().call(module.exports, module.exports, requireFrom, module, path, dirname(path));
  return module.exports;
}

exports.main = (argv) => load(join(DIST, 'cli.js')).main(argv);
exports.createTransform = (steps) => load(join(DIST, 'jscodeshift.js')).createTransform(steps);

/** For the build: each loaded module, with every function that has run so far compiled. */
exports.compiledModules = () =>
  [...modules.values()].map(({ script, compiled }) => [compiled, script.createCachedData()]);
