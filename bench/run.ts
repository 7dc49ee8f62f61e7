// Prints the table of docs/performance.md. The arguments choose groups of rows.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { once } from '../src/model/collections';
import { jars } from '../test/support/maven';
import { packages } from '../test/support/npm';
import { JAVA, TS } from '../test/support/samples';
import { filesIn, javaTree, multipliedClasses, multipliedPackages, treeOf, typeScriptTree, wideClass } from './corpora';
import { HIERARCHIES } from './hierarchies';
import { type Command, measure } from './measure';
import { type Shape, SHAPES } from './shapes';
import { printHeader, printRow } from './table';

const CHECKOUT = process.cwd();
const NODE = process.execPath;
const work = mkdtempSync(join(tmpdir(), 'fts-bench-'));

const BIN = join(CHECKOUT, 'bin/field-to-setter.js');

const diff = (cwd: string): Command => ({
  cwd,
  argv: [NODE, BIN, 'diff'],
  expect: /^moved [1-9]/m,
});
const jscodeshift = (cwd: string, transform: string, expect: RegExp): Command => ({
  cwd,
  argv: [NODE, join(CHECKOUT, 'node_modules/.bin/jscodeshift'), '-t', join(CHECKOUT, transform), '--dry', '.'],
  expect,
});

async function astGrep(cwd: string): Promise<Command> {
  // The native program itself, without the launcher that its install script would put in place.
  const scope = join(await packages(['@ast-grep/cli@0.51.3']), '@ast-grep');
  const native = readdirSync(scope).find((name) => name.startsWith('cli-') && !name.endsWith('musl'))!;
  return {
    cwd,
    argv: [
      join(scope, native, 'ast-grep'),
      'scan',
      '--rule',
      join(CHECKOUT, 'bench/annotated-fields.yml'),
      '--report-style=short',
    ],
    expect: /annotated-fields/,
  };
}

async function openRewrite(cwd: string): Promise<Command> {
  const tool = [
    work,
    ...(await jars([
      'org.openrewrite:rewrite-java:8.40.2',
      'org.openrewrite:rewrite-java-17:8.40.2',
      'org.slf4j:slf4j-nop:1.7.36',
    ])),
  ].join(delimiter);
  execFileSync('javac', ['-proc:none', '-nowarn', '-cp', tool, '-d', work, join(CHECKOUT, 'bench/Rewrite.java')]);
  const libraries = await jars(['org.apache.logging.log4j:log4j-plugins:3.0.0-beta3']);
  return { cwd, argv: ['java', '-cp', tool, 'Rewrite', ...libraries], expect: /^\+\s+@PluginAttribute/m };
}

const javaSources = once(() => javaTree(join(work, 'java')));
const theiaSources = once(() => typeScriptTree(join(work, 'theia')));
const countIn = (tree: string) => filesIn(tree, /\.(java|tsx?)$/).length;

const TENFOLD = { ratio: 11, megabytes: 512 };

async function besideAstGrep(name: string, tree: string, ratio: number) {
  const times = measure({ ours: diff(tree), astGrep: await astGrep(tree) }, 9);
  printRow(`${name}, ${countIn(tree)} files`, times.ours, 'ast-grep finding the fields', times.astGrep, { ratio });
}

/** `FOLDER` or `FOLDER:FILE`. The file must break a rule, since only then does `check` plan its migration. */
async function measureCheckout(argument: string) {
  const [folder, file] = argument.split(':');
  const tree = resolve(folder);
  const name = basename(tree);
  await besideAstGrep(name, tree, 5);
  if (!file) return;
  const check = { cwd: tree, argv: [NODE, BIN, 'check', file], expect: /field-injection/, status: 1 };
  const times = measure({ check, astGrep: await astGrep(tree) }, 3);
  printRow(`${name}, \`check\` of one file`, times.check, 'ast-grep finding the fields', times.astGrep);
}

function besideATenth(name: string, small: Command, large: Command) {
  const times = measure({ small, large }, 3);
  printRow(name, times.large, 'a tenth of it', times.small, TENFOLD);
}

function measureShapes(shapes: Record<string, Shape>) {
  for (const [name, { size, files }] of Object.entries(shapes)) {
    const tree = (count: number) => diff(treeOf(mkdtempSync(join(work, 'shape-')), files(count)));
    besideATenth(`${10 * size} ${name}`, tree(size), tree(10 * size));
  }
}

const GROUPS: Record<string, () => Promise<void>> = {
  async typescript() {
    await besideAstGrep('Theia', await theiaSources(), 4.5);
  },
  async java() {
    await besideAstGrep('log4j-core', await javaSources(), 4);
  },
  async jscodeshift() {
    const tree = await theiaSources();
    // jscodeshift's own parser rejects one of Theia's files.
    const parse = jscodeshift(tree, 'bench/parse-only.js', /^[01] errors[^]*^[1-9]\d* skipped/m);
    const transform = jscodeshift(tree, 'transforms/field-to-setter.ts', /^0 errors[^]*^[1-9]\d* ok/m);
    const times = measure({ transform, parse }, 3);
    printRow('Theia, by our transform', times.transform, 'jscodeshift parsing only', times.parse);
  },
  async openrewrite() {
    const tree = await javaSources();
    const times = measure({ ours: diff(tree), rewrite: await openRewrite(tree) }, 3);
    printRow('log4j-core', times.ours, 'OpenRewrite renaming an annotation', times.rewrite);
  },
  async start() {
    const alone = (file: string, text: string) => diff(treeOf(join(work, `only-${file}`), { [file]: text }));
    const node = { cwd: work, argv: [NODE, '-e', '0'], expect: /peak/ };
    const times = measure({ typescript: alone('builder.ts', TS), java: alone('Builder.java', JAVA), node }, 15);
    printRow('One TypeScript file', times.typescript, '`node -e 0`', times.node, { seconds: 0.3 });
    printRow('One Java file', times.java, '`node -e 0`', times.node, { seconds: 0.3 });
  },
  async scale() {
    const [theia, java] = [await theiaSources(), await javaSources()];
    besideATenth('Theia ten times', diff(theia), diff(multipliedPackages(theia, join(work, 'theia-large'), 10)));
    besideATenth('log4j-core ten times', diff(java), diff(multipliedClasses(java, join(work, 'java-large'), 10)));
    const wide = (fields: number) => diff(wideClass(join(work, `wide-${fields}`), fields));
    besideATenth('5000 fields in a class', wide(500), wide(5000));
  },
  shapes: async () => measureShapes(SHAPES),
  hierarchies: async () => measureShapes(HIERARCHIES),
};

async function main(args: string[]) {
  const { values, positionals: chosen } = parseArgs({
    args,
    allowPositionals: true,
    options: { checkout: { type: 'string' } },
  });
  const unknown = chosen.find((name) => !(name in GROUPS));
  if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(GROUPS).join(', ')}`);
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`);
  printHeader();
  if (values.checkout) await measureCheckout(values.checkout);
  for (const name of args.length > 0 ? chosen : Object.keys(GROUPS)) await GROUPS[name]();
}

main(process.argv.slice(2)).finally(() => process.env.KEEP_CORPORA ?? rmSync(work, { recursive: true, force: true }));
