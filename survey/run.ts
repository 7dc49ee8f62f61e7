// The command behind `npm run survey`; see docs/survey.md.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { type Checkout, identifyCheckout } from './checkouts';
import { describeChanges } from './compare';
import { measureCheckout, type RunSettings } from './measure';
import { holdsResults, loadResults, type Result, saveResults } from './results';
import { formatRow, TABLE_HEADER } from './table';
import { buildRevision, isBuiltTool, THIS_TOOL } from './tools';

const FIELDS_SHOWN = 10;

interface SurveyOptions {
  against?: string;
  save?: string;
  flags?: string;
  limit: number;
  verbose?: boolean;
}

/** npm runs a script in the package's folder, but the user wrote paths from their own. */
const resolveUserPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

async function survey(folders: string[], options: SurveyOptions, scratch: string): Promise<void> {
  const checkouts = folders.map((folder) => identifyCheckout(resolveUserPath(folder)));
  refuseNamesakes(checkouts);
  const flags = options.flags?.split(/\s+/).filter(Boolean) ?? [];
  const settings = { tool: THIS_TOOL, flags, limitInSeconds: options.limit, patchFolder: scratch };
  const earlier = options.against ? await obtainEarlierResults(options.against, checkouts, settings) : undefined;

  const patchFolder = options.save ? resolveUserPath(options.save) : scratch;
  mkdirSync(patchFolder, { recursive: true });
  console.log(TABLE_HEADER);
  const results = checkouts.map((checkout) => {
    const result = measureCheckout(checkout, { ...settings, patchFolder });
    console.log(formatRow(result));
    return result;
  });
  if (options.save) saveResults(patchFolder, results);

  for (const result of results) {
    for (const file of result.measured?.unreadFiles ?? []) console.log(`\n${result.name}: could not read ${file}`);
    if (!earlier) continue;
    const counterpart = earlier.find(({ name }) => name === result.name);
    console.log(`\n${describeChanges(counterpart, result, options.verbose ? Infinity : FIELDS_SHOWN).join('\n')}`);
  }
  if (results.some(({ failure }) => failure)) process.exitCode = 1;
}

function refuseNamesakes(checkouts: Checkout[]): void {
  for (const checkout of checkouts) {
    const namesake = checkouts.find((other) => other !== checkout && other.name === checkout.name);
    if (namesake) throw new Error(`${checkout.folder} and ${namesake.folder} would both be called ${checkout.name}.`);
  }
}

async function obtainEarlierResults(against: string, checkouts: Checkout[], settings: RunSettings): Promise<Result[]> {
  const folder = resolveUserPath(against);
  if (holdsResults(folder)) return loadResults(folder);
  const tool = isBuiltTool(folder) ? folder : await buildRevision(against);
  return checkouts.map((checkout) => measureCheckout(checkout, { ...settings, tool }));
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!Number.isFinite(seconds) || seconds <= 0) throw new InvalidArgumentError('Expected a number of seconds.');
  return seconds;
}

program
  .name('npm run survey --')
  .description('Runs "diff" on local checkouts, and says what it makes of them. It changes and builds none of them.')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .argument('<folders...>', 'the checkouts')
  .option('--against <earlier>', 'compare with a saved survey, or with a revision or built checkout of the tool')
  .option('--save <folder>', "keep the results and each checkout's patch there")
  .option('--flags <flags>', 'further flags for "diff", as in --flags="--compat none"')
  .option('--limit <seconds>', 'the time limit for each checkout', parseSeconds, 60)
  .option('--verbose', 'list every field whose outcome changed')
  .action(async (folders: string[], options: SurveyOptions) => {
    const scratch = mkdtempSync(join(tmpdir(), 'field-to-setter-survey-'));
    try {
      await survey(folders, options, scratch);
    } catch (error) {
      console.error(`error: ${(error as Error).message}`);
      process.exitCode = 2;
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  })
  .parseAsync();
