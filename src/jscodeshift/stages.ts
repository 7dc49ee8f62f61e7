// Serves transforms that a user has composed: each is a stage, which plans the run on the result of those before it.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { once } from '../model/collections';
import { type Outcome, type Outcomes, textOf, textsOf, withoutStack } from './outcomes';
import { planRun, type RunSettings } from './plan-run';
import type { Run } from './run';
import { computeOncePerRun } from './shared-result';

/** A worker reads up to 50 files side by side. So long it waits for them, to plan them in one go. */
const BATCH_MILLISECONDS = 20;

export class Pipeline {
  private readonly stages = new Map<string, Stage>();
  /** For each file, the settings of our transforms that it has passed, in their order. */
  private readonly passed = new Map<string, string[]>();

  constructor(private readonly run: Run | undefined) {}

  outcomeFor(path: string, source: string, settings: RunSettings): Promise<Outcome | undefined> {
    const own = JSON.stringify(settings);
    const passed = this.passed.get(path) ?? [];
    // The same settings again mean that jscodeshift was given the file twice.
    const earlier = passed.includes(own) ? passed.slice(0, passed.indexOf(own)) : passed;
    this.passed.set(path, [...earlier, own]);

    const key = [...earlier, own].join('\n');
    const stage = this.stages.get(key) ?? new Stage(key, settings, this.run, this.stages.get(earlier.join('\n')));
    this.stages.set(key, stage);
    return stage.outcomeFor(path, source);
  }
}

class Stage {
  private batch?: { sources: Map<string, string>; outcomes: Promise<Outcomes | undefined> };

  constructor(
    private readonly key: string,
    private readonly settings: RunSettings,
    private readonly run: Run | undefined,
    private readonly previous: Stage | undefined,
  ) {}

  async outcomeFor(path: string, source: string): Promise<Outcome | undefined> {
    const shared = await this.plan();
    const planned = shared[path];
    const { change, findings = [] } = planned ?? {};
    const expected = change
      ? [textOf(change, 'before'), textOf(change, 'after')]
      : [(await this.inputs()).get(path) ?? readFileSync(path, 'utf8')];
    if (expected.includes(source) || findings.some(({ reason }) => reason === 'unsupported-encoding')) return planned;
    // Without an annotation or a setter's name, there is nothing to plan.
    if (!planned && !/@|(set|with)[^a-z]/.test(source)) return undefined;

    const outcomes = await this.joinBatch(path, source);
    if (!outcomes) {
      throw withoutStack(
        'An earlier transform changed what a change across files depends on. Run it and this one separately.',
      );
    }
    // A batch does not know the whole run, so it has no summary of it.
    const outcome = outcomes[path];
    return outcome && { ...outcome, remarks: [] };
  }

  /** The texts that our earlier stages have changed. */
  private readonly inputs = once(async (): Promise<Map<string, string>> => {
    if (!this.previous) return new Map();
    return new Map([...(await this.previous.inputs()), ...textsOf(await this.previous.plan(), 'after')]);
  });

  /** The plan that all workers share. It knows nothing of other people's codemods. */
  private readonly plan = once(async (): Promise<Outcomes> => {
    const inputs = await this.inputs();
    const compute = (): Promise<Outcomes> => planRun(this.settings, this.run, inputs);
    return this.run?.id ? computeOncePerRun(`${this.run.id}\n${this.key}`, compute) : compute();
  });

  private joinBatch(path: string, source: string): Promise<Outcomes | undefined> {
    if (!this.batch) {
      const sources = new Map<string, string>();
      const outcomes = sleep(BATCH_MILLISECONDS).then(() => {
        this.batch = undefined;
        return this.planAgain(sources);
      });
      this.batch = { sources, outcomes };
    }
    this.batch.sources.set(path, source);
    return this.batch.outcomes;
  }

  /** For texts that another codemod has changed. Undefined where the result would not fit the other files'. */
  private async planAgain(sources: Map<string, string>): Promise<Outcomes | undefined> {
    const shared = await this.plan();
    const befores = textsOf(shared, 'before');
    // Other workers may have written their files by now.
    const overlay = new Map([...(await this.inputs()), ...befores, ...sources]);
    const outcomes = await planRun(this.settings, this.run, overlay);
    const others = [...Object.keys(shared), ...Object.keys(outcomes)].filter((path) => !sources.has(path));
    if (others.every((path) => shared[path]?.change?.after === outcomes[path]?.change?.after)) return outcomes;
    return befores.length === 0 ? planRun(this.settings, this.run, overlay, true) : undefined;
  }
}
