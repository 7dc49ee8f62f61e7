// Warns where a setting that should protect files protects nothing.
import type { Plan } from '../../engine/plan';
import type { Workspace } from '../../engine/workspace';
import { memoize } from '../../model/collections';
import { adviceOf, type Finding } from '../../model/finding';
import { createPositionFinder } from '../../model/lines';
import { entryOffsets, identityOf } from '../../options/leave-text';
import type { LeaveEntry } from '../../options/options';
import type { Job } from '../../options/resolve';
import { readDocument } from '../../project/files/documents';
import { relativePath } from '../../project/files/paths';
import { createGlobMatcher } from '../../project/files/selection';
import type { ReasonId } from '../../reasons';
import { findUnmatchedEntries, suggestEntry } from './unmatched-entries';
import { findUnmatchedGlobs } from './unmatched-globs';

interface Warning {
  reason: ReasonId;
  detail: string;
  /** The config file that may hold the setting. A flag's warning points at the root. */
  config?: string;
  /** A key or a value in that file. */
  quote: string;
  entry?: LeaveEntry;
}

function toFindings(root: string, warnings: Warning[]): Finding[] {
  const open = memoize((path: string) => {
    const { text } = readDocument(path);
    return { text, offsets: entryOffsets(text), positionAt: createPositionFinder(text) };
  });
  const locate = ({ config, quote, entry }: Warning): Pick<Finding, 'file' | 'line' | 'column'> | undefined => {
    if (!config) return undefined;
    const { text, offsets, positionAt } = open(config);
    const offset = (entry && offsets.get(identityOf(entry))) ?? text.indexOf(JSON.stringify(quote));
    return offset < 0 ? undefined : { file: relativePath(root, config), ...positionAt(offset) };
  };
  return warnings.map((warning) => ({
    ...(locate(warning) ?? { file: '.', line: 1, column: 1 }),
    step: 'check',
    outcome: 'warning',
    reason: warning.reason,
    message: `${warning.detail} ${adviceOf(warning.reason, 'warning')}`,
  }));
}

function warnOfGlobs(job: Job, workspace: Workspace): Warning[] {
  return findUnmatchedGlobs(job, workspace).map(({ key, glob, likely }) => {
    const guess = likely.length > 0 ? ` Did you mean ${likely.map((one) => `--${key} "${one}"`).join(' ')}?` : '';
    const detail = `--${key} "${glob}" matches no file.${guess}`;
    return { reason: 'glob-matches-nothing', detail, config: job.config, quote: glob };
  });
}

function warnOfOtherConfigs({ root, otherConfigs = [] }: Job): Warning[] {
  return otherConfigs.flatMap(({ path, passedOver }) => {
    const [first] = passedOver;
    if (first === undefined) return [];
    const keys = passedOver.map((key) => `"${key}"`).join(', ');
    const detail = `This run does not go by ${keys} in ${relativePath(root, path)}.`;
    return { reason: 'config-passed-over', detail, config: path, quote: first };
  });
}

function warnOfReplacedExclude({ config, replacedExclude = [] }: Job, { changes }: Plan): Warning[] {
  const exposing = replacedExclude.filter((glob) => changes.map(({ file }) => file).some(createGlobMatcher([glob])));
  return exposing.map((glob) => ({
    reason: 'config-passed-over',
    detail: `--exclude replaces the list in the config file, so files in "${glob}" change. Pass --exclude "${glob}" too.`,
    config,
    quote: glob,
  }));
}

/** The other config file that an entry comes from. */
export const findOriginOf = (entry: LeaveEntry, { otherConfigs }: Job): string | undefined =>
  otherConfigs?.find(({ leave }) => leave.includes(entry))?.path;

/** Where a run has found nothing, there is nothing to protect. */
const isEmpty = ({ changes, findings }: Plan): boolean => changes.length === 0 && findings.length === 0;

/** For the plan of a migration. */
export function addSettingWarnings(plan: Plan, job: Job, workspace: Workspace): Plan {
  if (isEmpty(plan)) return plan;
  const ofEntries = findUnmatchedEntries(job.options.leave, workspace).map((entry): Warning => ({
    reason: 'leave-matches-nothing',
    detail: `The entry for ${entry.member}${entry.file ? ` in ${entry.file}` : ''} names no member.${suggestEntry(entry, workspace)}`,
    config: findOriginOf(entry, job) ?? job.config,
    quote: entry.member,
    entry,
  }));
  const warnings = [
    ...warnOfGlobs(job, workspace),
    ...warnOfReplacedExclude(job, plan),
    ...ofEntries,
    ...warnOfOtherConfigs(job),
  ];
  return { ...plan, findings: [...plan.findings, ...toFindings(job.root, warnings)] };
}

/** For the plan of `check`, which also knows the entries whose member has no finding any more. */
export function addCheckWarnings(plan: Plan, job: Job, workspace: Workspace, stale: LeaveEntry[]): Plan {
  const unmatched = new Set(findUnmatchedEntries(stale, workspace));
  const ofEntries = stale.map((entry): Warning => ({
    reason: 'stale-leave-entry',
    detail: `The entry for ${entry.member} matches no finding and stops no change.${unmatched.has(entry) ? suggestEntry(entry, workspace) : ''}`,
    config: job.config,
    quote: entry.member,
    entry,
  }));
  const others = isEmpty(plan) ? [] : [...warnOfGlobs(job, workspace), ...warnOfOtherConfigs(job)];
  return { ...plan, findings: [...plan.findings, ...toFindings(job.root, [...ofEntries, ...others])] };
}
