// Finds the changes that make a command fail. It knows neither files nor processes.
import { addTo, collectReachable } from '../model/collections';
import { OutOfRuns, type Run, Trials } from './trials';

/** What a failure's output points at. */
export interface Suspects<Change> {
  /** A few changes for each place that it names exactly. */
  exact: Change[][];
  likely: Change[];
}

export interface Problem<Change, Failure> {
  /** Of two that fail only together, the later is withdrawn. */
  changes: Change[];
  /** The changes without which this one cannot be made. */
  requires(change: Change): Change[];
  run: Run<Change, Failure>;
  suspectsIn(failure: Failure): Suspects<Change>;
  onCulprit?(culprit: Culprit<Change, Failure>): void;
  maxRuns: number;
}

export interface Culprit<Change, Failure> {
  /** Changes that require each other, so that withdrawing any withdraws all. Mostly one. */
  group: Change[];
  /** It fails only together with these, which stay. */
  partners: Change[];
  /** The group, and all that requires it. */
  withdrawn: Change[];
  /** The smallest set with which the command failed. */
  tried: Change[];
  failure: Failure;
}

/** `unsteady`: the command fails without any change, though it passed before. */
export type End = 'passed' | 'out-of-runs' | 'unsteady';

export interface Result<Change, Failure> {
  end: End;
  culprits: Culprit<Change, Failure>[];
  isFlaky: boolean;
}

/** The command is known to pass without any change. */
export function search<Change, Failure>(problem: Problem<Change, Failure>): Promise<Result<Change, Failure>> {
  return new Search(problem).finish();
}

function unlessOutOfRuns(ending: Promise<End>): Promise<End | undefined> {
  return ending.catch((error) => {
    if (error instanceof OutOfRuns) return undefined;
    throw error;
  });
}

class Search<Change, Failure> {
  private culprits: Culprit<Change, Failure>[] = [];
  /** The culprits that have failed again after a pass without them. */
  private readonly confirmed = new Set<Culprit<Change, Failure>>();
  private kept: Set<Change>;
  private readonly trials: Trials<Change, Failure>;
  private readonly dependants = new Map<Change, Change[]>();

  constructor(private readonly problem: Problem<Change, Failure>) {
    const { changes, requires, run, maxRuns } = problem;
    this.kept = new Set(changes);
    this.trials = new Trials(changes, run, maxRuns);
    for (const change of changes) for (const required of requires(change)) addTo(this.dependants, required, change);
  }

  async finish(): Promise<Result<Change, Failure>> {
    const end = (await unlessOutOfRuns(this.withdrawUntilItPasses())) ?? (await unlessOutOfRuns(this.settleAtLimit()));
    const { isFlaky } = this.trials;
    const isTrusted = end === 'passed' || (end !== 'unsteady' && !isFlaky);
    const culprits = isTrusted ? this.culprits.filter((culprit) => this.confirmed.has(culprit)) : [];
    return { end: end ?? 'out-of-runs', culprits, isFlaky };
  }

  private async withdrawUntilItPasses(): Promise<'passed' | 'unsteady'> {
    const { trials } = this;
    let knewFlaky = false;
    for (;;) {
      // What was blamed so far has not failed often enough for a flaky command.
      if (trials.isFlaky && !knewFlaky) this.startOver();
      knewFlaky = trials.isFlaky;

      const failure = await trials.finalFailureOf([...this.kept]);
      if (!failure) {
        if (this.confirmed.size === this.culprits.length) return 'passed';
        if (!(await this.confirmCulprits())) this.startOver();
        continue;
      }
      // A confirmation counts only between two passes.
      this.confirmed.clear();
      if (this.kept.size === 0) return 'unsteady';
      if (await this.blameSuspects(this.problem.suspectsIn(failure))) continue;
      if (!(await trials.repeatedFailureOf([...this.kept]))) continue;

      const passesBefore = trials.passes;
      await this.blameAmong([...this.kept]);
      // A command that has stopped working would blame one change after the other.
      if (trials.passes === passesBefore && this.kept.size > 0 && (await trials.finalFailureOf([]))) return 'unsteady';
    }
  }

  private startOver(): void {
    this.culprits = [];
    this.confirmed.clear();
    this.kept = new Set(this.problem.changes);
    this.trials.reserved = 0;
    this.trials.forgetFailures();
  }

  /** Call it right after a pass. A change that was blamed during an outage passes now, and the answer is no. */
  private async confirmCulprits(): Promise<boolean> {
    this.trials.reserved = 0;
    for (const culprit of this.culprits) {
      if (!(await this.trials.renewedFailureOf(culprit.tried))) return false;
      this.confirmed.add(culprit);
    }
    return true;
  }

  /** Spends the runs that were kept back, so that the culprits so far can be listed. */
  private async settleAtLimit(): Promise<End> {
    if (this.trials.isFlaky || this.confirmed.size === this.culprits.length) return 'out-of-runs';
    this.trials.reserved = 0;
    if (await this.trials.finalFailureOf([])) return 'unsteady';
    await this.confirmCulprits();
    return 'out-of-runs';
  }

  /** Whether it found a culprit. Once a clue has misled, the later ones are not worth their runs. */
  private async blameSuspects({ exact, likely }: Suspects<Change>): Promise<boolean> {
    const known = this.culprits.length;
    for (const suspects of exact) {
      const isSettled = suspects.some((change) => !this.kept.has(change));
      if (!isSettled && !(await this.blameAmong(suspects))) break;
    }
    return this.culprits.length > known || this.blameAmong(likely.filter((change) => this.kept.has(change)));
  }

  /**
   * Finds the first candidate at which the command starts to fail. If that one passes alone, it finds the first at
   * which the command fails beside it, and so on. Returns whether it withdrew a culprit.
   */
  private async blameAmong(candidates: Change[]): Promise<boolean> {
    const conflict: Change[] = [];
    let pool = candidates;
    while (pool.length > 0) {
      const count = await this.shortestFailingStart(pool, conflict);
      conflict.push(...pool.slice(count - 1, count));
      pool = pool.slice(0, count - 1);
      const failure = await this.trials.repeatedFailureOf(this.withRequired(conflict));
      if (failure) return this.withdraw(conflict, failure);
      if (!(await this.trials.renewedFailureOf(this.withRequired([...conflict, ...pool])))) break;
    }
    return false;
  }

  /** How many of the pool it takes to fail, on the assumption that all of it does. */
  private async shortestFailingStart(pool: Change[], beside: Change[]): Promise<number> {
    let [passing, failing] = [0, pool.length];
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      if (await this.trials.failureOf(this.withRequired([...beside, ...pool.slice(0, middle)]))) failing = middle;
      else passing = middle;
    }
    return failing;
  }

  private async withdraw(conflict: Change[], failure: Failure): Promise<boolean> {
    const withdrawn = new Set(collectReachable(conflict.slice(0, 1), (change) => this.dependants.get(change) ?? []));
    const tried = this.withRequired(conflict);
    // The fault may lie with a change that was only there because the blamed one requires it.
    const others = tried.filter((change) => !withdrawn.has(change));
    const partners = conflict.slice(1);
    if (others.length > partners.length && (await this.trials.repeatedFailureOf(others)))
      return this.blameAmong(others);

    const group = this.withRequired(conflict.slice(0, 1)).filter((change) => withdrawn.has(change));
    const culprit = {
      group,
      partners,
      tried,
      failure,
      withdrawn: [...withdrawn].filter((change) => this.kept.has(change)),
    };
    for (const change of withdrawn) this.kept.delete(change);
    this.culprits.push(culprit);
    // Confirming takes one run for each culprit, and one that passes.
    this.trials.reserved = this.culprits.length + 1;
    this.problem.onCulprit?.(culprit);
    return true;
  }

  private withRequired(changes: Change[]): Change[] {
    return collectReachable(changes, this.problem.requires);
  }
}
