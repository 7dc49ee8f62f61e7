// Builds the package whenever npm installs or packs it from source, also with --global from a git URL.
//
// npm prepares a git dependency by running `npm install` in a temporary clone, and passes --global on to that command.
// The command then installs no build tools, and links the clone into the global folder instead.
// That wipes whatever npm has already unpacked there. `bundleDependencies` in package.json is not empty for this reason
// alone: npm unpacks a package that has them before its other dependencies, and not at the same time.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { env } = process;

function installBuildTools() {
  // The flags undo those that the npm command around this script passes down.
  const flags = '--global=false --location=project --prefix=. --dry-run=false --include=dev --include=optional';
  // Standard output belongs to `npm pack`, which prints the tarball's name there.
  execSync(`npm ci ${flags} --ignore-scripts --no-audit --no-fund`, { stdio: ['ignore', 2, 2] });
}

/** npm would unpack the package through that link into the clone, and then delete the clone. */
function replaceGlobalLinkToTemporaryClone() {
  const isTemporaryClone = basename(process.cwd()).startsWith('git-clone');
  // This script runs twice. The first time, the inner `npm install` still needs its link.
  const isInnerInstall = env._PACOTE_NO_PREPARE_ !== undefined;
  if (!isTemporaryClone || isInnerInstall || !env.npm_config_global_prefix) return;

  const packages = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const installed = join(env.npm_config_global_prefix, packages, env.npm_package_name);
  const isLink = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (!isLink || realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync('node_modules/esbuild')) installBuildTools();
await import('./build.mjs');
replaceGlobalLinkToTemporaryClone();
