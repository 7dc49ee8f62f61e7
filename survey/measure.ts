// Runs `diff` on one checkout, under a time limit.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePatch } from 'diff';
import type { Finding, Report } from '../src';
import type { Checkout } from './checkouts';
import type { FieldOutcome, Measurements, Result } from './results';
import { THIS_TOOL } from './tools';

export interface RunSettings {
  /** A built checkout of field-to-setter. */
  tool: string;
  flags: string[];
  limitInSeconds: number;
  patchFolder: string;
}

export function measureCheckout(checkout: Checkout, settings: RunSettings): Result {
  const { name, revision } = checkout;
  const patchFile = join(settings.patchFolder, `${name}.patch`);
  const node = ['--require', join(THIS_TOOL, 'survey/report-usage.cjs'), join(settings.tool, 'bin/field-to-setter.js')];
  const diff = ['diff', '.', '--json', '--output', patchFile, ...checkout.flags, ...settings.flags];

  const startedAt = performance.now();
  const run = spawnSync(process.execPath, [...node, ...diff], {
    cwd: checkout.folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    timeout: Math.ceil(settings.limitInSeconds * 1000),
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - startedAt) / 1000;

  if ((run.error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT')
    return { name, revision, failure: `Not done in ${settings.limitInSeconds} s` };
  // A file that cannot be read gives exit code 2 and still a report, so the report is what tells a finished run.
  const usageText = run.output?.[3];
  if (!run.stdout || !usageText) {
    const cause = run.error?.message ?? run.stderr.trim().split('\n')[0];
    return { name, revision, failure: `Failed: ${cause || run.signal}` };
  }

  const usage: NodeJS.ResourceUsage = JSON.parse(usageText);
  const measured = {
    ...readOutcomes(JSON.parse(run.stdout)),
    ...countChangedLines(readFileSync(patchFile, 'latin1')),
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
  };
  return { name, revision, measured };
}

function readOutcomes({ summary, findings }: Report): Pick<Measurements, 'total' | 'fields' | 'unreadFiles'> {
  const errors = findings.filter(({ step, outcome }) => step === 'read' && outcome === 'error');
  return {
    total: summary.fields,
    fields: findings.filter(isOutcomeOfField).map(toFieldOutcome),
    unreadFiles: errors.map(({ file, reason }) => `${file} (${reason})`),
  };
}

const isOutcomeOfField = ({ step, outcome, reason }: Finding): boolean =>
  step === 'move-annotations' && (outcome === 'left' || reason === 'moved');

function toFieldOutcome(finding: Finding): FieldOutcome {
  const { file, line, class: className = '', member = '', reason, form, fields = 1 } = finding;
  return { file, line, class: className, member, isMoved: reason === 'moved', reason: form ?? reason, count: fields };
}

function countChangedLines(patch: string): Pick<Measurements, 'linesAdded' | 'linesRemoved'> {
  const lines = parsePatch(patch).flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
  return {
    linesAdded: lines.filter((line) => line.startsWith('+')).length,
    linesRemoved: lines.filter((line) => line.startsWith('-')).length,
  };
}
