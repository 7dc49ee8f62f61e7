import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { jars } from '../test/support/maven';
import { packages } from '../test/support/npm';
import { filesIn, javaTree, multiplied, typeScriptTree, wideClass } from './corpora';
import { type Command, measure, type Measurement } from './measure';

const CHECKOUT = process.cwd();
const NODE = process.execPath;
const work = mkdtempSync(join(tmpdir(), 'fts-bench-'));

const diff = (cwd: string): Command => ({
  cwd,
  argv: [NODE, join(CHECKOUT, 'bin/field-to-setter.js'), 'diff'],
  expect: /^moved [1-9]/m,
});
const floor = (cwd: string): Command => ({
  cwd,
  argv: [NODE, join(CHECKOUT, 'bench/read-all.js')],
  expect: /read [1-9]/,
});
const jscodeshift = (cwd: string, transform: string, expect: RegExp): Command => ({
  cwd,
  argv: [NODE, join(CHECKOUT, 'node_modules/.bin/jscodeshift'), '-t', join(CHECKOUT, transform), '--dry', '.'],
  expect,
});

const show = ({ seconds, megabytes }: Measurement) =>
  `${seconds.toFixed(seconds < 1 ? 3 : 2)} s, ${megabytes.toFixed(0)} MB`;

/** `limit` is the most that our time may be, as a multiple of the other's. */
function row(
  work: string,
  ours: Measurement,
  beside: string,
  theirs: Measurement,
  limit?: number,
  megabytes = Infinity,
) {
  const ratio = ours.seconds / theirs.seconds;
  const spell = (value: number) => (limit && limit < 1 ? `${(1 / value).toFixed(1)}x faster` : `${value.toFixed(2)}x`);
  const verdict = limit
    ? `${spell(limit)}${megabytes < Infinity ? `, ${megabytes} MB` : ''}: ${ratio <= limit && ours.megabytes < megabytes ? 'met' : 'missed'}`
    : '';
  console.log(`| ${[work, show(ours), beside, show(theirs), spell(ratio), verdict].join(' | ')} |`);
}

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

const GROUPS: Record<string, (java: string) => Promise<void>> = {
  async java(tree) {
    const name = `\`diff\`, ${filesIn(tree, /\.java$/).length} Java files`;
    const times = measure({ ours: diff(tree), astGrep: await astGrep(tree), floor: floor(tree) }, 9);
    row(name, times.ours, 'ast-grep finding the fields', times.astGrep, 1);
    row('the same', times.ours, 'the floor', times.floor);
  },
  async openrewrite(tree) {
    const times = measure({ ours: diff(tree), rewrite: await openRewrite(tree) }, 5);
    row('`diff`, the same Java files', times.ours, 'OpenRewrite renaming an annotation', times.rewrite, 1 / 20);
  },
  async typescript() {
    const tree = await typeScriptTree(join(work, 'typescript'));
    const parse = jscodeshift(tree, 'bench/parse-only.js', /^0 errors/m);
    const transform = jscodeshift(tree, 'transforms/field-to-setter.ts', /^0 errors[^]*^[1-9]\d* ok/m);
    const times = measure({ ours: diff(tree), transform, parse, floor: floor(tree) }, 9);
    row(
      `\`diff\`, ${filesIn(tree, /\.tsx?$/).length} TypeScript files`,
      times.ours,
      'jscodeshift parsing only',
      times.parse,
      1 / 3,
    );
    row('the same', times.ours, 'the floor', times.floor);
    row('our transform, the same files', times.transform, 'jscodeshift parsing only', times.parse, 1);
  },
  async start() {
    const alone = (file: string) => {
      cpSync(join(CHECKOUT, 'examples', file), join(work, `only-${file}`, file));
      return diff(join(work, `only-${file}`));
    };
    const times = measure(
      {
        typescript: alone('layout-builder.ts'),
        java: alone('ConsoleBuilder.java'),
        node: { cwd: work, argv: [NODE, '-e', '0'], expect: /peak/ },
      },
      31,
    );
    row('`diff`, one TypeScript file', times.typescript, '`node -e 0`', times.node, 2.5);
    row('`diff`, one Java file', times.java, '`node -e 0`', times.node, 2.5);
  },
  async scale(tree) {
    const large = multiplied(tree, join(work, 'large'), 10);
    const times = measure(
      {
        usual: diff(tree),
        large: diff(large),
        narrow: diff(wideClass(join(work, 'narrow'), 500)),
        wide: diff(wideClass(join(work, 'wide'), 5000)),
      },
      5,
    );
    row(
      `\`diff\`, ${filesIn(large, /\.java$/).length} Java files`,
      times.large,
      'a tenth of them',
      times.usual,
      11,
      512,
    );
    row('`diff`, 5000 fields in a class', times.wide, '500 fields', times.narrow, 11, 512);
  },
};

async function main(chosen: string[]) {
  const unknown = chosen.find((name) => !(name in GROUPS));
  if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(GROUPS).join(', ')}`);
  const tree = await javaTree(join(work, 'java'));
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`);
  console.log('| Work | Ours | Beside | Theirs | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |');
  for (const name of chosen.length > 0 ? chosen : Object.keys(GROUPS)) await GROUPS[name](tree);
}

main(process.argv.slice(2)).finally(() => process.env.KEEP_CORPORA ?? rmSync(work, { recursive: true, force: true }));
