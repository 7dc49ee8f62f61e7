// The engine as a jscodeshift transform: it plans the whole run once, and answers for one file at a time.
import { existsSync, readFileSync } from 'node:fs';
import { planMigration } from '../engine/engine';
import { openText, openWorkspace } from '../engine/workspace';
import { languageOf, loadLanguage } from '../languages';
import { memoize, once, perRecord } from '../model/collections';
import { UsageError } from '../model/errors';
import type { StepId } from '../model/finding';
import { requestFrom } from '../options/flags';
import { type Request, resolveOptions, resolveRequest } from '../options/resolve';
import { existingPath } from '../project/files/root';
import { answer, type Outcome, type Outcomes, outcomesOf, type Reporter, textOf, withoutStack } from './outcomes';
import { planRun, type RunSettings } from './plan-run';
import { currentCommandLine, currentRun, isWorker } from './run';
import { Pipeline } from './stages';
import { describeMisreadDryRun, describeSwallowedWord } from './switches';

export type Transform = (
  file: { path?: string; source: string },
  api?: Reporter,
  options?: Record<string, unknown>,
) => Promise<string>;

/** jscodeshift's command, and each of its workers, serves one run. All our transforms there share this. */
const currentProcess = once(() => {
  const run = currentRun();
  return { run, commandLine: currentCommandLine(), pipeline: run || isWorker() ? new Pipeline(run) : undefined };
});

/** Elsewhere only the options object tells one run from the next. */
const plansFor = perRecord<object, (settings: string) => Promise<Outcomes>>(() =>
  memoize((settings: string) => planRun(JSON.parse(settings), undefined)),
);

/** `steps` fixes the steps; without it they are the user's choice. */
export function createTransform(steps?: StepId[]): Transform {
  return async ({ path, source }, api = {}, options = {}) => {
    const refusal = describeMisreadDryRun(options, currentProcess().commandLine) ?? describeSwallowedWord(options);
    if (refusal) throw withoutStack(refusal);
    if (path !== undefined && !languageOf(path)) return source;
    const request: Request = { ...requestFrom(options), ...(steps ? { steps } : {}) };
    try {
      return answer(await planFile(path, source, request, options), source, api);
    } catch (error) {
      throw error instanceof UsageError ? Object.assign(error, { stack: '' }) : error;
    }
  };
}

async function planFile(
  path: string | undefined,
  source: string,
  request: Request,
  options: Record<string, unknown>,
): Promise<Outcome | undefined> {
  if (path === undefined) return planUnnamedText(source, request);
  if (!existsSync(path)) return planText(path, source, request);

  const { run, pipeline } = currentProcess();
  const real = existingPath('.', path);
  if (!pipeline && readFileSync(real, 'utf8') !== source) return planOverlay(real, source, request);
  const paths = run?.paths ?? [(await resolveRequest({ ...request, paths: [real] })).root];
  const narrowing = { extensions: String(options.extensions ?? ''), gitignore: options.gitignore === true };
  const settings: RunSettings = { request: { ...request, paths }, narrowing };
  if (pipeline) return pipeline.outcomeFor(real, source, settings);

  const outcome = (await plansFor(options)(JSON.stringify(settings)))[real];
  const isCurrent = !outcome?.change || textOf(outcome.change, 'before') === source;
  return isCurrent ? outcome : planOverlay(real, source, request);
}

const UNNAMED_TEXTS = [
  ['typescript', 'input.ts'],
  ['typescript', 'input.tsx'],
  ['java', 'Input.java'],
] as const;

/** `defineInlineTest` gives no path, so the language is the first in which the text parses. */
async function planUnnamedText(source: string, request: Request): Promise<Outcome | undefined> {
  for (const [language, path] of UNNAMED_TEXTS) {
    const { validate } = await loadLanguage(language);
    try {
      validate(path, source);
    } catch {
      continue;
    }
    return planText(path, source, request);
  }
  return planText('input.ts', source, request);
}

async function planText(path: string, source: string, request: Request): Promise<Outcome | undefined> {
  const options = await resolveOptions({ ...request, root: undefined, config: undefined } as Request);
  return Object.values(outcomesOf(planMigration(await openText(path, source, options)).plan))[0];
}

async function planOverlay(path: string, source: string, request: Request): Promise<Outcome | undefined> {
  const workspace = await openWorkspace(await resolveRequest({ ...request, paths: [path] }), {
    overlay: new Map([[path, source]]),
  });
  return outcomesOf(planMigration(workspace).plan)[path];
}
