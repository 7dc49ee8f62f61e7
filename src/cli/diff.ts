// The `diff` command.
import { planMigration } from '../engine/engine';
import { relativePath } from '../project/files/paths';
import { addSettingWarnings } from '../review/settings/warnings';
import { htmlOf } from '../review/show/html';
import { diffText } from '../review/show/hunks';
import { patchOf, readablePatch } from '../review/show/patch';
import { statOf } from '../review/show/stat';
import { paintFor } from '../review/show/text';
import { type Output, stderr, stdout } from './output';
import { type Flags, jobOf, pathBase, printOutcome, textsOf, withWorkspace, writeOutput } from './shared';

export async function diff(
  paths: string[],
  flags: Flags & { stat?: boolean; output?: string; html?: string },
): Promise<number> {
  const job = await jobOf(paths, flags);
  const { migration, textOf } = await withWorkspace(job, (workspace, progress) => {
    const planned = planMigration(workspace, { progress });
    const plan = addSettingWarnings(planned.plan, job, workspace);
    return { migration: { ...planned, plan }, textOf: textsOf(workspace) };
  });
  const { plan } = migration;
  const base = pathBase(job.root, job.paths);

  if (flags.output) writeOutput(flags.output, Buffer.concat(plan.changes.map((change) => patchOf(change, base))));
  if (flags.html) writeOutput(flags.html, htmlOf(migration, textOf));
  if (flags.stat) {
    const stream = flags.json ? stderr : stdout;
    stream.write(statOf(plan.changes, base, paintFor(stream), columnsOf(stream)));
  } else if (!flags.output && !flags.html && !flags.json) {
    for (const change of plan.changes) {
      stdout.write(
        stdout.isTTY
          ? readablePatch(relativePath(base, change.path), diffText(change), paintFor(stdout))
          : patchOf(change, base),
      );
    }
  }
  return printOutcome(plan, flags, stderr);
}

/** A pipe has no width, unless `COLUMNS` gives it one. */
function columnsOf(output: Output): number | undefined {
  const { columns } = output === stdout ? process.stdout : process.stderr;
  return Number(process.env.COLUMNS) || (output.isTTY && columns) || undefined;
}
