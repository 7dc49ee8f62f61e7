// Lets the user's own command judge a migration, and lists the changes that make it fail in the config.
import { planMigration } from '../engine/engine';
import type { Plan } from '../engine/plan';
import { openWorkspace } from '../engine/workspace';
import { UsageError } from '../model/errors';
import { jobFor, type Request } from '../options/resolve';
import { configPathOf, updateLeaveList } from '../review/leave-file';
import { addSettingWarnings } from '../review/settings/warnings';
import { plural } from '../review/show/text';
import { hasJournal } from '../review/write/journal';
import { refuseProtected } from '../review/write/safeguards';
import { changesOf, planLeaving } from './changes';
import { judge, type Judgement } from './judge';
import { restoreAfterKill } from './record';

export const DEFAULT_MAX_RUNS = 100;
/** In seconds. A timer cannot wait much longer. */
const LONGEST_TIMEOUT = 2_000_000;

export interface ProofRequest extends Request {
  /** A shell command that exits with 0 when the project is sound. It runs in `cwd`. */
  run: string;
  /** Seconds, for each run. A run that takes longer has failed. */
  timeout?: number;
  maxRuns?: number;
  /** Ends the command and restores the sources. The call then throws the signal's reason. */
  signal?: AbortSignal;
  /** Gets the progress as text. A run's line comes in two pieces, before and after the run. */
  onProgress?: (text: string) => void;
}

export interface Proof extends Judgement {
  /** How many changes the whole migration has. */
  changes: number;
  /** The config file to which the culprits were added. With `config: false` none is written. */
  config?: string;
  /** The migration without the culprits. */
  plan: Plan;
}

/** The sources are as before when it returns or throws. Only the config file is written. */
export async function prove(request: ProofRequest): Promise<Proof> {
  const { run, timeout, maxRuns = DEFAULT_MAX_RUNS, signal, onProgress = () => {}, ...sources } = request;
  checkSettings(run, timeout, maxRuns);
  const job = await jobFor(sources);
  const restored = restoreAfterKill(job.paths);
  if (restored) onProgress(`Restored ${plural(restored, 'file')} that a killed run had changed.\n`);
  if (hasJournal(job.root))
    throw new UsageError('An earlier run was interrupted while writing. Run apply to finish it.');

  const workspace = await openWorkspace(job);
  const migration = planMigration(workspace);
  const { plan } = migration;
  refuseProtected(plan, 'or leave them out with --exclude');
  const changes = changesOf(migration, workspace);
  const command = { line: run, cwd: sources.cwd ?? process.cwd(), timeout, signal };
  const judgement = await judge({ workspace, plan, changes, command, maxRuns, onProgress });
  const proof = { ...judgement, changes: changes.length, plan: addSettingWarnings(plan, job, workspace) };
  if (proof.culprits.length === 0) return proof;

  const config = sources.config === false ? undefined : configPathOf(job);
  if (config) updateLeaveList(job, proof.culprits);
  return { ...proof, config, plan: addSettingWarnings(planLeaving(proof.culprits, workspace), job, workspace) };
}

function checkSettings(run: unknown, timeout: number | undefined, maxRuns: number): void {
  if (typeof run !== 'string' || !run.trim())
    throw new UsageError('prove needs a command, as in --run "mvn -q test" or --run "npx tsc --noEmit".');
  if (timeout !== undefined && !(timeout > 0 && timeout <= LONGEST_TIMEOUT))
    throw new UsageError(`--timeout: expected a number of seconds above 0 and up to ${LONGEST_TIMEOUT}.`);
  if (!Number.isInteger(maxRuns) || maxRuns < 1) throw new UsageError('--max-runs: expected a whole number above 0.');
}
