// The `check` command.
import type { Plan } from '../engine/plan';
import type { Job } from '../options/resolve';
import { relativePath } from '../project/files/paths';
import { createTrackedTest } from '../project/files/tracked';
import { checkGate, type Gate } from '../review/gate';
import { configPathOf, updateLeaveList } from '../review/leave-file';
import { CHECK_FORMATS } from '../review/show/check-formats';
import { hasFileErrors } from '../review/show/report';
import { paintFor, plural, printable } from '../review/show/text';
import { type Output, stderr, stdout } from './output';
import { EXIT, type Flags, jobOf, pathBase, textsOf, withWorkspace } from './shared';

export async function check(
  paths: string[],
  flags: Flags & { format: keyof typeof CHECK_FORMATS; accept?: boolean; tracked?: boolean },
): Promise<number> {
  const job = await jobOf(paths, flags);
  const { gate, textOf } = await withWorkspace(
    job,
    (workspace, progress) => ({
      gate: checkGate(job, workspace, progress),
      textOf: textsOf(workspace),
    }),
    { isTarget: flags.tracked ? createTrackedTest() : undefined },
  );
  const format = flags.json ? 'json' : flags.format;
  const plan = flags.accept ? accept(job, gate, format === 'text' ? stdout : stderr) : gate.plan;
  const base = format === 'text' ? process.cwd() : pathBase(job.root, job.paths);
  stdout.write(CHECK_FORMATS[format]({ plan, base, textOf, paint: paintFor(stdout), verbose: flags.verbose }));
  if (hasFileErrors(plan)) return EXIT.error;
  return plan.findings.some(({ outcome }) => outcome === 'error') ? EXIT.findings : EXIT.done;
}

/** Returns what is left to report: the files that could not be read. */
function accept(job: Job, { plan, wanted, stale }: Gate, stream: Output): Plan {
  updateLeaveList(job, wanted, stale);
  const config = printable(relativePath(process.cwd(), configPathOf(job)));
  const lines = [
    ...stale.map(({ member }) => `Removed ${printable(member)}, which matches nothing.`),
    wanted.length > 0 ? `Accepted ${plural(wanted.length, 'finding')} in ${config}.` : 'No finding to accept.',
  ];
  stream.write(`${lines.join('\n')}\n`);
  return { ...plan, findings: plan.findings.filter(({ step }) => step === 'read') };
}
