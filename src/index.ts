// The package's API.
import { planMigration } from './engine/engine';
import type { Plan } from './engine/plan';
import { openText, openWorkspace } from './engine/workspace';
import type { Finding } from './model/finding';
import type { OptionsInput } from './options/options';
import { type Request, resolveOptions, resolveRequest } from './options/resolve';
import { describeFully } from './reference/describe';
import type { Descriptor } from './reference/descriptor';
import { withSurface } from './reference/guard';
import { checkGate } from './review/gate';
import { addSettingWarnings } from './review/settings/warnings';
import { patchOf } from './review/show/patch';
import { refuseUnsafe } from './review/write/safeguards';
import { writePlan } from './review/write/write';

export type { FileChange, Plan } from './engine/plan';
export { createTransform, type Transform } from './jscodeshift/transform';
export { UsageError } from './model/errors';
export type { Finding, Outcome, RuleId, StepId } from './model/finding';
export { type Reason, type ReasonId, REASONS } from './reasons';
export type { Declared, LeaveEntry, OptionsInput as Options } from './options/options';
export type { Request } from './options/resolve';
export { type Proof, type ProofRequest, prove } from './prove/prove';
export type { Descriptor } from './reference/descriptor';
export { type Report, reportOf } from './review/show/report';

/** Plans the migration of files on disk. It writes nothing. */
export async function migrate(request: Request = {}): Promise<Plan> {
  const job = await resolveRequest(request);
  const workspace = await openWorkspace(job);
  return addSettingWarnings(withSurface(workspace, planMigration(workspace)), job, workspace);
}

/** Migrates one text with no project around it. The extension of `path` chooses the language. */
export async function migrateText(
  path: string,
  text: string,
  options: OptionsInput = {},
): Promise<{ text: string; findings: Finding[] }> {
  const {
    changes: [change],
    findings,
  } = planMigration(await openText(path, text, await resolveOptions(options))).plan;
  return { text: change ? (change.encoding.bom ? '\ufeff' : '') + change.after : text, findings };
}

/**
 * Writes all of a plan or nothing. It refuses a change of the configuration surface and, unless forced, files that
 * git could not restore, that are read-only or that have other hard links.
 */
export function apply(plan: Plan, { force = false }: { force?: boolean } = {}): void {
  const paths = plan.changes.map(({ path }) => path);
  if (!force) refuseUnsafe(plan.root, paths);
  writePlan(plan);
}

/** The plan as a patch for `git apply`, with paths from `base`. */
export function toPatch(plan: Plan, base: string = plan.root): Buffer {
  return Buffer.concat(plan.changes.map((change) => patchOf(change, base)));
}

/** The broken rules, the entries of `leave` that match nothing, and the files that could not be read. */
export async function check(request: Request = {}): Promise<Finding[]> {
  const job = await resolveRequest(request);
  return checkGate(job, await openWorkspace(job)).plan.findings;
}

/** The configuration surface. It throws if a file that matters cannot be read. */
export async function describe(request: Request = {}): Promise<Descriptor> {
  return describeFully(await openWorkspace(await resolveRequest(request)));
}
