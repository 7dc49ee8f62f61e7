import { execFileSync } from 'node:child_process';

/** The command and the transforms run from dist/, which must match the source under test. */
export default function setup() {
  execFileSync(process.execPath, ['scripts/build.mjs', '--no-types'], { stdio: 'inherit' });
}
