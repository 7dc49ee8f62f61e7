// The `prove` command.
import { constants } from 'node:os';
import { join } from 'node:path';
import { requestFrom } from '../options/flags';
import { jobFor } from '../options/resolve';
import { listFiles, relativePath } from '../project/files/paths';
import { type Proof, prove as proveRequest } from '../prove/prove';
import { restoreAfterKill } from '../prove/record';
import { hasFileErrors, reportOf, toJson } from '../review/show/report';
import { headline } from '../review/show/summary';
import { plural, printableLines } from '../review/show/text';
import { stderr, stdout } from './output';
import { EXIT, type Flags } from './shared';

type ProveFlags = Flags & { run?: string; timeout?: number; maxRuns?: number; restore?: boolean };

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function prove(paths: string[], flags: ProveFlags): Promise<number> {
  const request = { ...requestFrom(flags), paths };
  if (flags.restore) {
    const restored = restoreAfterKill((await jobFor(request)).paths);
    stdout.write(restored === undefined ? 'Nothing to restore.\n' : `Restored ${plural(restored, 'file')}.\n`);
    return EXIT.done;
  }

  const { run = '', timeout, maxRuns } = flags;
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = (name: NodeJS.Signals): void => interruption.abort(name);
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return report(await proveRequest({ ...request, run, timeout, maxRuns, signal, onProgress: stderr.write }), flags);
  } catch (error) {
    if (!signal.aborted || error !== signal.reason) throw error;
    stderr.write('Interrupted. The sources are as they were.\n');
    return 128 + constants.signals[error as NodeJS.Signals];
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt);
  }
}

function report(proof: Proof, flags: ProveFlags): number {
  const { plan, config, ...facts } = proof;
  if (flags.json) stdout.write(toJson({ ...reportOf(plan), proof: facts }));
  const unreadable = plan.findings.filter(({ outcome }) => outcome === 'error');
  const warnings = plan.findings.filter(({ outcome }) => outcome === 'warning');
  const lines = [
    ...warnings.map(({ message }) => `warning: ${message}`),
    ...unreadable.map(({ file, line, message }) => `${file}:${line} was not tried: ${message}`),
    ...(config ? [`Added to the leave list of ${relativePath(process.cwd(), config)}:`] : []),
    ...proof.culprits.map(({ member, steps, reason }) => `  ${member} (${steps?.join()})\n    ${reason}`),
    ...(proof.isFlaky ? ['The command is flaky: it both passed and failed on the same sources.'] : []),
    conclusionOf(proof),
    ...(proof.end === 'passed' ? describeGaps(proof) : []),
  ];
  (flags.json ? stderr : stdout).write(printableLines(lines.join('\n')));
  if (proof.end !== 'passed') return EXIT.findings;
  return hasFileErrors(plan) ? EXIT.error : EXIT.done;
}

function describeGaps({ coverage: { read, unread, unknown }, plan }: Proof): string[] {
  const total = plural(read.length + unread.length + unknown.length, 'changed file');
  const list = (files: string[]): string =>
    listFiles(files.map((file) => relativePath(process.cwd(), join(plan.root, file))));
  const lines: string[] = [];
  if (unknown.length > 0)
    lines.push(`Whether the command reads ${unknown.length} of the ${total} could not be told:${list(unknown)}`);
  if (unread.length > 0) {
    lines.push(
      `Not covered: the command passes even with a syntax error in ${unread.length} of the ${total}, ` +
        `so it says nothing about them. Use a command that compiles and tests these:${list(unread)}`,
    );
  }
  return lines;
}

function conclusionOf({ end, runs, changes, withdrawn, culprits, coverage, plan }: Proof): string {
  switch (end) {
    case 'unsteady':
      return 'Not proved: the command fails on the unchanged project too, where it passed at first. No change is blamed.';
    case 'out-of-runs': {
      const next = culprits.length > 0 ? 'Run again to go on from here' : 'Allow more with --max-runs';
      return `Not proved: no migration that passes was found in ${plural(runs, 'run')}. ${next}.`;
    }
    case 'passed': {
      if (changes === 0) return 'The command passes, and there is nothing to migrate.';
      const isAllUnread = coverage.read.length + coverage.unknown.length === 0;
      const verdict = coverage.unread.length === 0 ? 'Proved' : isAllUnread ? 'Nothing proved' : 'Partly proved';
      return (
        `${verdict} in ${plural(runs, 'run')}: the command passes with ${changes - withdrawn} of ${plural(changes, 'change')}.\n` +
        `The sources are as they were. What apply would do: ${headline(plan)}`
      );
    }
  }
}
