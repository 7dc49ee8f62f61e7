'use strict';

// jscodeshift compiles everything that a transform requires with Babel, dependencies too. That takes seconds and
// breaks web-tree-sitter, so the built code and its dependencies are loaded here, past the require hook.

const { readFileSync } = require('node:fs');
const { createRequire, isBuiltin } = require('node:module');
const { dirname, join } = require('node:path');
const { compileFunction } = require('node:vm');

const modules = new Map();

function load(path) {
  if (modules.has(path)) return modules.get(path).exports;
  const module = { exports: {} };
  modules.set(path, module);
  const native = createRequire(path);
  const requireFrom = (id) => {
    const target = isBuiltin(id) ? id : native.resolve(id);
    return /\.c?js$/.test(target) ? load(target) : native(target);
  };
  const parameters = ['exports', 'require', 'module', '__filename', '__dirname'];
  const run = compileFunction(readFileSync(path, 'utf8'), parameters, { filename: path });
  run.call(module.exports, module.exports, requireFrom, module, path, dirname(path));
  return module.exports;
}

exports.createTransform = (steps) => load(join(__dirname, '../dist/jscodeshift.js')).createTransform(steps);
