// Declares the commands and their flags, and turns errors into exit codes.
import { Command, CommanderError, Option } from 'commander';
import { SurfaceError, UsageError } from '../model/errors';
import { flagName, FLAGS } from '../options/flags';
import { DEFAULT_MAX_RUNS } from '../prove/prove';
import { printableLines } from '../review/show/text';
import { TOOL_NAME, TOOL_VERSION } from '../version';
import { apply } from './apply';
import { check } from './check';
import { commit } from './commit';
import { diff } from './diff';
import { explain } from './explain';
import { stderr, stdout } from './output';
import { prove } from './prove';
import { EXIT } from './shared';
import { verify } from './verify';

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${TOOL_NAME} ${line}`).join('\n')}`;

function withSources(command: Command): Command {
  command.argument('[paths...]', 'files and folders (default: the working directory)');
  for (const flag of FLAGS) {
    const option = new Option(`--${flagName(flag)}${flag.value ? ` <${flag.value}>` : ''}`, flag.help);
    command.addOption(
      flag.many ? option.argParser((value: string, earlier: string[] = []) => [...earlier, value]) : option,
    );
  }
  return command;
}

const withReport = (command: Command): Command =>
  command.option('--json', 'print the report as JSON').option('--verbose', 'list every case of each reason');

function createProgram(finish: (code: number) => void): Command {
  const program = new Command(TOOL_NAME)
    .description('Migrates field injection to setter injection in TypeScript and Java, or says why it cannot.')
    .version(TOOL_VERSION)
    .exitOverride()
    .configureOutput({ writeOut: stdout.write, writeErr: stderr.write })
    .addHelpText(
      'after',
      examples(
        'diff src',
        'apply src',
        'apply --decorators Attr,Old:New src',
        'prove --run "mvn -q test"',
        'check --format github src',
        'explain setter-has-logic',
      ),
    )
    .addHelpText(
      'after',
      '\nExit codes: 0 done or clean; 1 findings or a mismatch; 2 bad usage, or a file that could not be handled.',
    );

  withReport(withSources(program.command('diff').description('print the migration as a patch; writes no source file')))
    .option('--stat', 'print how many lines change in each file, not the patch')
    .option('--output <file>', 'write the patch to a file')
    .option('--html <file>', 'write a page for reviewers')
    .addHelpText(
      'after',
      examples(
        'diff src',
        'diff src | git apply',
        'diff --html review.html src',
        'diff --stat --steps chain-setters src',
      ),
    )
    .action(async (paths, flags) => finish(await diff(paths, flags)));

  withReport(withSources(program.command('apply').description('rewrite the files')))
    .option('--force', 'also rewrite files that are uncommitted, ignored, read-only or hard-linked')
    .addHelpText(
      'after',
      examples('apply src', 'apply --compat binary --exclude "**/generated/**" src', 'apply --json src > report.json'),
    )
    .action(async (paths, flags) => finish(await apply(paths, flags)));

  withSources(
    program.command('prove').description('find the changes that fail your build, and list them in the config'),
  )
    .option('--run <command>', 'a shell command that exits with 0 when the project is sound')
    .option('--timeout <seconds>', 'end a run that takes longer, and count it as failed', Number)
    .option('--max-runs <count>', `give up after this many runs (default: ${DEFAULT_MAX_RUNS})`, Number)
    .addOption(new Option('--restore', 'only put back the sources that a killed run had changed').conflicts('run'))
    .option('--json', 'print the report as JSON')
    .addHelpText('after', examples('prove --run "mvn -q test"', 'prove --run "npx tsc --noEmit" --timeout 300 src'))
    .action(async (paths, flags) => finish(await prove(paths, flags)));

  withSources(program.command('check').description('fail on field injection and on setters that break the conventions'))
    .addOption(
      new Option('--format <format>', 'how to print the findings')
        .choices(['text', 'json', 'sarif', 'github'])
        .default('text'),
    )
    .option('--json', 'the same as --format json')
    .option('--verbose', 'show the code of every finding, also when there are many')
    .option('--tracked', 'judge only the files that git tracks, as a commit hook should')
    .option('--accept', "add the findings to the config's leave list, and remove the entries that match nothing")
    .addHelpText('after', examples('check src', 'check --accept', 'check --format sarif src > findings.sarif'))
    .action(async (paths, flags) => finish(await check(paths, flags)));

  withReport(
    withSources(program.command('commit').description('commit the recipe, then the changes that it generates')),
  )
    .option('--formatter <command>', 'a shell command to run with the changed files as its arguments')
    .option('--recipe-subject <text>', "the first line of the recipe commit's message")
    .option('--subject <text>', "the first line of the generated commit's message")
    .option('--signoff', 'add a Signed-off-by line to both messages')
    .addHelpText(
      'after',
      examples(
        'commit src',
        'commit --formatter "npx prettier --write" src',
        'commit --recipe-subject "chore: add the recipe" --subject "refactor: inject by setters" src',
      ),
    )
    .action(async (paths, flags) => finish(await commit(paths, flags)));

  program
    .command('verify')
    .description('tell whether a commit is exactly what its recipe generates')
    .argument('[rev]', 'the generated commit, or BASE..HEAD for every migration in a range', 'HEAD')
    .option('--run-formatter', "run the recipe's formatter, which is a command from the commit under review")
    .addHelpText('after', examples('verify', 'verify origin/migration', 'verify origin/main..HEAD'))
    .action(async (revision, flags) => finish(await verify(revision, flags)));

  withSources(
    program
      .command('describe')
      .description('print the configuration surface of sources, or of saved .json descriptors'),
  )
    .addOption(
      new Option('--format <format>', 'what to generate')
        .choices(['json', 'xml', 'markdown', 'asciidoc', 'xsd', 'json-schema'])
        .default('json'),
    )
    .option('--output <path>', 'the file to write, or the folder of a manual')
    .option('--against <file>', 'compare with a saved descriptor, and exit 1 if configurations could break')
    .option('--namespace <uri>', 'the target namespace of the XSD (default: none)')
    .addHelpText(
      'after',
      examples(
        'describe src > surface.json',
        'describe --against surface.json src',
        'describe --format markdown --output manual core.json src',
      ),
    )
    .action(async (paths, flags) => {
      // Its libraries for HTML, Markdown and YAML would slow the start of every other command.
      const { describe } = await import('./describe');
      finish(await describe(paths, flags));
    });

  program
    .command('explain')
    .description('say what a reason means and what to do about it')
    .argument('[reason]', 'a reason id (default: list them all)')
    .addHelpText('after', examples('explain constraint-with-default'))
    .action((reason) => finish(explain(reason)));
  return program;
}

export async function main(argv: string[]): Promise<void> {
  try {
    await createProgram((code) => (process.exitCode ||= code)).parseAsync(argv);
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.error;
    if (error instanceof CommanderError) return;
    if (error instanceof SurfaceError) process.exitCode = EXIT.findings;
    const isExpected = error instanceof UsageError || (error as NodeJS.ErrnoException).syscall;
    const message = isExpected ? (error as Error).message : String((error as Error).stack);
    stderr.write(printableLines(`error: ${message}`));
  }
}
