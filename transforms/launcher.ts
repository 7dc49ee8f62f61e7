// Gives the transforms their built code.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as Built from '../src/jscodeshift/transform';

const CHECKOUT = join(__dirname, '..');
const BUNDLE = join(CHECKOUT, 'dist/jscodeshift.js');

/** jscodeshift sends whatever is required through Babel, which takes many seconds and breaks the Java parser. */
function loadPastBabel(path: string): typeof Built {
  const loaded = { exports: {} };
  const run = compileFunction(readFileSync(path, 'utf8'), ['module', 'require', '__filename', '__dirname'], {
    filename: path,
  });
  run(loaded, require, path, dirname(path));
  return loaded.exports as typeof Built;
}

/** jscodeshift prints the stack of an error, which would bury what to do. */
async function refuseUnbuilt(): Promise<never> {
  const message = `field-to-setter is not built. Run "npm ci" in ${CHECKOUT}, which builds it.`;
  throw Object.assign(new Error(message), { stack: '' });
}

/** One for all transforms, so that each knows what those before it did to a file. */
let built: typeof Built | undefined;

export const createTransform: typeof Built.createTransform = (steps) => {
  if (!existsSync(BUNDLE)) return refuseUnbuilt;
  built ??= loadPastBabel(BUNDLE);
  const transform = built.createTransform(steps);
  // The bundle runs outside Jest's sandbox, whose `instanceof Promise` would not know its promises.
  return async (file, api, options) => transform(file, api, options);
};
