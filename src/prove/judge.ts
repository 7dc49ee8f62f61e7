// Runs the search on real files with the real command.
import { sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { FileChange, Plan } from '../engine/plan';
import type { Workspace } from '../engine/workspace';
import { UsageError } from '../model/errors';
import type { LeaveEntry } from '../options/options';
import { relativePath } from '../project/files/paths';
import { PROVING_VARIABLE } from '../project/proof-record';
import { createModuleFinder } from '../review/show/modules';
import { plural, printable } from '../review/show/text';
import { type Change, planLeaving } from './changes';
import { type Clue, clueReader, findNamedPaths, strongestClue, suspectsIn } from './clues';
import { type Command, type Outcome, runCommand } from './command';
import { type Coverage, markAsRead, measureCoverage } from './coverage';
import { type Culprit, type End, search } from './search';
import { Stage } from './stage';

const LONGEST_QUOTE = 300;
const QUOTED_LINES = 30;
const MOST_COVERAGE_RUNS = 5;

export interface Hearing {
  workspace: Workspace;
  /** The whole migration, and its changes. */
  plan: Plan;
  changes: Change[];
  command: Omit<Command, 'env'>;
  maxRuns: number;
  onProgress(text: string): void;
}

export interface Judgement {
  end: End;
  runs: number;
  /** The command both passed and failed on the same sources. */
  isFlaky: boolean;
  /** The entries for `leave`. */
  culprits: LeaveEntry[];
  /** How many changes they take away, with those that cannot be made without them. */
  withdrawn: number;
  /** Which of the files that the whole migration changes the command looks at. */
  coverage: Coverage;
}

interface Failure {
  how: string;
  clues: Clue[];
}

/** However it ends, the sources are put back. */
export async function judge(hearing: Hearing): Promise<Judgement> {
  const stage = new Stage(hearing.workspace.root);
  try {
    return await new Judge(hearing, stage).decide();
  } finally {
    await stage.close();
  }
}

/** The advice comes last, where the eye is when the command has ended. */
function explainFailingBaseline(failure: string, output: string): string {
  const lines = stripVTControlCharacters(output)
    .split(/[\r\n]+/)
    .filter(Boolean);
  const omitted = lines.length > QUOTED_LINES ? ['[earlier output is left out]'] : [];
  return [
    `The command ${failure} on the unchanged project, so it cannot judge the migration.`,
    ...omitted,
    ...lines.slice(-QUOTED_LINES).map((line) => line.slice(0, LONGEST_QUOTE)),
    'No change was tried. Make the command pass on the unchanged project, and run prove again.',
  ].join('\n');
}

class Judge {
  private runs = 0;

  constructor(
    private readonly hearing: Hearing,
    private readonly stage: Stage,
  ) {}

  async decide(): Promise<Judgement> {
    const { workspace, changes, maxRuns, onProgress } = this.hearing;
    const { failure, output } = await this.runOn([], 'the unchanged project');
    if (failure) throw new UsageError(explainFailingBaseline(failure, output));
    // Before the search, so that the last run, whose build output stays, is not one on broken files.
    const coverage = await this.probeCoverage(output);
    if (changes.length === 0)
      return { end: 'passed', runs: this.runs, isFlaky: false, culprits: [], withdrawn: 0, coverage };

    const readClues = clueReader(changes, output);
    const { end, isFlaky, culprits } = await search<Change, Failure>({
      changes,
      requires: ({ requires }) => requires,
      run: (kept) => this.tryOut(kept, readClues),
      suspectsIn: ({ clues }) => suspectsIn(clues),
      onCulprit: (culprit) => onProgress(`Withdrawing ${printable(this.entryFor(culprit).member)}\n`),
      maxRuns: maxRuns - this.runs,
    });
    const blamedMembers = culprits.flatMap(({ group }) => group).flatMap(({ members }) => members);
    return {
      end,
      runs: this.runs,
      isFlaky,
      culprits: culprits.map((culprit) => this.entryFor(culprit)),
      withdrawn: culprits.flatMap(({ withdrawn }) => withdrawn).length,
      coverage: markAsRead(
        coverage,
        blamedMembers.map(({ file }) => relativePath(workspace.root, file.path)),
      ),
    };
  }

  private probeCoverage(usualOutput: string): Promise<Coverage> {
    const { workspace, plan, maxRuns } = this.hearing;
    // An error in a namesake that does not change must not count for the one that does.
    const sources = workspace.parts.flatMap(({ project }) => [...project.sources.documents.keys()]);
    const runsBesideTheFirstAndLast = maxRuns - 2;
    return measureCoverage({
      files: plan.changes,
      moduleOf: createModuleFinder(workspace.root),
      run: async (broken) => {
        const { failure, output } = await this.runOn(broken, `${plural(broken.length, 'file')} broken on purpose`);
        return failure ? findNamedPaths(sources, output, usualOutput) : undefined;
      },
      maxRuns: Math.min(MOST_COVERAGE_RUNS, Math.ceil(runsBesideTheFirstAndLast / 10)),
    });
  }

  private async tryOut(kept: Change[], readClues: ReturnType<typeof clueReader>): Promise<Failure | undefined> {
    const { changes, workspace, plan: whole } = this.hearing;
    const isKept = new Set(kept);
    const entries = changes
      .filter((change) => !isKept.has(change))
      .map(({ entry }) => ({ ...entry, reason: 'A trial.' }));
    const plan = entries.length > 0 ? planLeaving(entries, workspace) : whole;
    const { failure, output } = await this.runOn(plan.changes, `${kept.length} of ${plural(changes.length, 'change')}`);
    if (!failure) return undefined;
    return { how: failure, clues: readClues(output, new Map(plan.changes.map(({ path, after }) => [path, after]))) };
  }

  private runOn(files: FileChange[], what: string): Promise<Outcome> {
    this.hearing.command.signal?.throwIfAborted();
    return this.stage.with(
      files,
      () => this.runAndReport(what),
      () => this.runAndReport('the same again, to see whether it is the command that reformats files'),
    );
  }

  private async runAndReport(what: string): Promise<Outcome> {
    const { command, onProgress } = this.hearing;
    const env = { ...process.env, [PROVING_VARIABLE]: this.stage.place.path };
    command.signal?.throwIfAborted();
    onProgress(`Run ${++this.runs}, ${what}: `);
    let result = 'stopped';
    try {
      const outcome = await runCommand({ ...command, env });
      result = `${outcome.failure ?? 'passed'} (${outcome.seconds.toFixed(1)} s)`;
      return outcome;
    } finally {
      onProgress(`${result}\n`);
    }
  }

  private entryFor({ group, partners, failure }: Culprit<Change, Failure>): LeaveEntry {
    const clue = strongestClue(failure.clues, group);
    const { entry } = clue?.change ?? (group[0] as Change);
    const changes = ['this change', ...partners.map((partner) => `that of ${partner.entry.member}`)].join(' and ');
    // The config is shared, and this machine's folders mean nothing in it.
    const quote = clue?.text.replaceAll(this.hearing.workspace.root + sep, '').slice(0, LONGEST_QUOTE);
    return { ...entry, reason: `With ${changes} the command ${failure.how}${quote ? `: ${quote}` : '.'}` };
  }
}
