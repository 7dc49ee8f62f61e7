// Makes the plan of a whole workspace.
import { compareText } from '../model/collections';
import type { LeaveEntry } from '../options/options';
import type { Decision } from './decisions';
import { listReadErrors } from './files-to-parse';
import { sortFindings } from './findings';
import { listHints } from './hints';
import { reportOtherLanguageFields } from './other-languages';
import { type PassSettings, runPasses } from './passes';
import type { Plan, Progress } from './plan';
import { findRemedy } from './remedy';
import { listSeenAnnotations } from './seen-annotations';
import { withoutTestCode } from './test-code';
import { noteUnseenFolders } from './unseen';
import { judgeViolations } from './verdicts';
import type { Workspace } from './workspace';

export interface Migration {
  plan: Plan;
  /** The plan's findings in the order of the steps, with their members. */
  decisions: Decision[];
  /** The workspace as the plan would leave it. */
  after: Workspace;
}

export function planMigration(workspace: Workspace, settings: PassSettings = {}): Migration {
  const results = workspace.parts.map((part) => {
    const migrated = runPasses(part, workspace.options, settings);
    return { ...migrated, part, findings: migrated.decisions.map(({ finding }) => finding) };
  });
  const parts = results.map(({ part, after }) => ({ ...part, project: after }));
  const decisions = results.flatMap((result) => result.decisions);
  const changesAny = results.some(({ changes }) => changes.length > 0);
  const notes = changesAny ? noteUnseenFolders(workspace.root, workspace.unseen) : [];
  const unmigrated = reportOtherLanguageFields(workspace.otherLanguageFiles, workspace, 'move-annotations');
  const plan = assemblePlan(workspace, [...results, { changes: [], findings: [...notes, ...unmigrated], fields: 0 }]);
  const hints = listHints({ ...workspace, parts: workspace.parts.map(withoutTestCode) }, plan);
  const remedy = findRemedy(results, workspace.options);
  return { plan: { ...plan, hints, remedy }, decisions, after: { ...workspace, parts } };
}

/** A plan without changes, whose findings are the broken rules. */
export interface CheckPlan extends Plan {
  /** The entries of `leave` that would accept the findings. */
  wanted: LeaveEntry[];
  /** Those that played no part. */
  unused: LeaveEntry[];
}

export function planCheck(workspace: Workspace, progress?: Progress): CheckPlan {
  const { options, parts } = workspace;
  const results = parts.map((part) => ({ ...judgeViolations(part, options, progress), changes: [] }));
  const used = new Set(results.flatMap((result) => result.used));
  const warnings = reportOtherLanguageFields(workspace.otherLanguageFiles, workspace, 'check');
  return {
    ...assemblePlan(workspace, [...results, { changes: [], findings: warnings, fields: 0 }]),
    wanted: results.flatMap((result) => result.wanted),
    unused: options.leave.filter((entry) => !used.has(entry)),
  };
}

function assemblePlan(workspace: Workspace, results: Pick<Plan, 'changes' | 'findings' | 'fields'>[]): Plan {
  const findings = sortFindings([...results.flatMap((result) => result.findings), ...listReadErrors(workspace)]);
  const { only } = workspace.options;
  const searched = { ...workspace, parts: workspace.parts.map(withoutTestCode) };
  const fields = results.reduce((sum, result) => sum + result.fields, 0);
  return {
    root: workspace.root,
    changes: results.flatMap((result) => result.changes).sort((a, b) => compareText(a.file, b.file)),
    findings,
    files: workspace.parts.reduce((sum, part) => sum + part.targets.length, 0),
    fields,
    seen: fields === 0 && findings.length === 0 && only.length === 0 ? listSeenAnnotations(searched) : [],
    only,
  };
}
