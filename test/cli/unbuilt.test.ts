// A clone in which nothing is built says what to run.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, read, scratch } from '../support/files';
import { run } from '../support/processes';
import { TS } from '../support/samples';

test.each([
  ['the command', ['bin/field-to-setter.js', '--help'], 2],
  [
    'a transform',
    [join(CHECKOUT, 'node_modules/.bin/jscodeshift'), '-t', 'transforms/field-to-setter.ts', '--fail-on-error', 'a.ts'],
    1,
  ],
])('%s says so without a stack trace', (_name, args, expected) => {
  const clone = scratch({ 'a.ts': TS });
  for (const name of ['bin', 'transforms', 'package.json'])
    cpSync(join(CHECKOUT, name), join(clone, name), { recursive: true });
  const { status, stdout, stderr } = run(clone, process.execPath, args);
  expect(stdout + stderr).toContain(`is not built. Run "npm ci" in ${clone}`);
  expect(stdout + stderr).not.toMatch(/^\s+at /m);
  expect([status, read(clone, 'a.ts')]).toEqual([expected, TS]);
});
