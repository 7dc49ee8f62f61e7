// What `check` finds in a job: the broken rules, and the entries of `leave` that have outlived their cause.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { planCheck } from '../engine/engine';
import { findStaleEntries } from '../engine/leave-entries';
import type { Plan, Progress } from '../engine/plan';
import type { Workspace } from '../engine/workspace';
import type { LeaveEntry } from '../options/options';
import type { Job } from '../options/resolve';
import { addCheckWarnings, findOriginOf } from './settings/warnings';

export interface Gate {
  plan: Plan;
  /** What `leave` must gain and lose for the plan to have no finding but unreadable files. */
  wanted: LeaveEntry[];
  stale: LeaveEntry[];
}

export function checkGate(job: Job, workspace: Workspace, progress?: Progress): Gate {
  const { wanted, unused, ...plan } = planCheck(workspace, progress);
  // The entries of another config file are judged by a run that reads it, and so can remove them.
  const ownUnused = unused.filter((entry) => !findOriginOf(entry, job));
  const stale = findStaleEntries(ownUnused, workspace, (file) => existsSync(join(job.root, file)));
  return { plan: addCheckWarnings(plan, job, workspace, stale), wanted, stale };
}
