// Runs the command on sets of changes, remembers the results, and notices when they contradict each other.

/** Undefined for a run that passed. */
export type Run<Change, Failure> = (kept: Change[]) => Promise<Failure | undefined>;

/** Thrown in place of the run that would exceed the limit. */
export class OutOfRuns extends Error {}

/** How often in a row a set must fail to count as failing, once the command is known to be flaky. */
const REPEATS_WHEN_FLAKY = 3;

interface History<Failure> {
  failures: Failure[];
  hasPassed: boolean;
}

/** A set that has passed once counts as passing: a failure that does not repeat blames nothing. */
export class Trials<Change, Failure> {
  isFlaky = false;
  passes = 0;
  /** How many of the allowed runs are kept back for later. */
  reserved = 0;
  private runs = 0;
  private lastPassed?: History<Failure>;
  private readonly histories = new Map<string, History<Failure>>();
  private readonly positions: Map<Change, number>;

  constructor(
    changes: Change[],
    private readonly run: Run<Change, Failure>,
    private readonly maxRuns: number,
  ) {
    this.positions = new Map(changes.map((change, position) => [change, position]));
  }

  failureOf(kept: Change[]): Promise<Failure | undefined> {
    return this.observe(kept, this.repeats);
  }

  repeatedFailureOf(kept: Change[]): Promise<Failure | undefined> {
    return this.observe(kept, 2 * this.repeats);
  }

  /** It takes a new run, however often the set has failed before. */
  renewedFailureOf(kept: Change[]): Promise<Failure | undefined> {
    return this.observe(kept, this.historyOf(kept).failures.length + this.repeats);
  }

  /** Like `failureOf`, but a pass counts only if it was the latest run. */
  async finalFailureOf(kept: Change[]): Promise<Failure | undefined> {
    const history = this.historyOf(kept);
    if (!history.hasPassed || history === this.lastPassed) return this.failureOf(kept);
    history.hasPassed = false;
    history.failures = [];
    if (!(await this.failureOf(kept))) return undefined;
    this.isFlaky = true;
    return this.failureOf(kept);
  }

  /** They may all have had one outside cause, such as a database that was down. */
  forgetFailures(): void {
    for (const history of this.histories.values()) history.failures = [];
  }

  private get repeats(): number {
    return this.isFlaky ? REPEATS_WHEN_FLAKY : 1;
  }

  private async observe(kept: Change[], wanted: number): Promise<Failure | undefined> {
    const history = this.historyOf(kept);
    while (!history.hasPassed && history.failures.length < wanted) {
      if (this.runs + this.reserved >= this.maxRuns) throw new OutOfRuns();
      this.runs++;
      const failure = await this.run(kept);
      this.lastPassed = failure ? undefined : history;
      if (failure) history.failures.push(failure);
      else {
        this.passes++;
        history.hasPassed = true;
        this.isFlaky ||= history.failures.length > 0;
      }
    }
    return history.hasPassed ? undefined : history.failures.at(-1);
  }

  private historyOf(kept: Change[]): History<Failure> {
    const key = kept
      .map((change) => this.positions.get(change))
      .sort()
      .join();
    const history = this.histories.get(key) ?? { failures: [], hasPassed: false };
    this.histories.set(key, history);
    return history;
  }
}
