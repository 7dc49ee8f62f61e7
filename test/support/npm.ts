import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached, execute } from './cache';

/** A node_modules folder with these `name@version` packages. None of their install scripts runs. */
export async function packages(specifiers: string[]) {
  const directory = await cached('npm', specifiers, async (partial) => {
    writeFileSync(join(partial, 'package.json'), '{"private":true}');
    await execute('npm', ['install', '--ignore-scripts', '--legacy-peer-deps', '--save-exact', ...specifiers], {
      cwd: partial,
    });
  });
  return join(directory, 'node_modules');
}
