// Joins the broken rules with what the migration would do about them, to one verdict for each field.
import { groupBy, memoize, perRecord } from '../model/collections';
import { type Finding, RULE_IDS, type RuleId, type StepId } from '../model/finding';
import type { Member } from '../model/source';
import type { LeaveEntry, Options } from '../options/options';
import { Injections } from '../profiles/injections';
import { reasonOf } from '../reasons';
import { findViolations, type Violation } from '../steps/check/check';
import { findEntriesStopping } from '../steps/shared/leave-list';
import { listSelectedInjections } from '../steps/shared/only';
import type { Decision } from './decisions';
import { parseAll, selectFilesToParse } from './files-to-parse';
import { createFindingMaker } from './findings';
import { addressOf } from './leave-entries';
import { runPasses } from './passes';
import type { Progress } from './plan';
import { withoutTestCode } from './test-code';
import type { Part } from './workspace';

export interface Verdicts {
  findings: Finding[];
  fields: number;
  /** What `leave` would need for there to be no finding. */
  wanted: LeaveEntry[];
  /** The entries of `leave` that accept a broken rule or stop a change. */
  used: LeaveEntry[];
}

interface Judged extends Violation {
  outcome: 'error' | 'warning';
  /** What the migration says about it, if anything. */
  answer?: Finding;
}

export function judgeViolations(part: Part, options: Options, progress?: Progress): Verdicts {
  const { project } = part;
  const injections = new Injections(project, options);
  const targets = parseAll(project, selectFilesToParse(withoutTestCode(part), options), progress);
  const context = { project, options, injections, targets, canEdit: () => false };
  const violations = findViolations(context);
  const hasQuestions = violations.length > 0 || options.leave.length > 0;
  const decisions = hasQuestions ? runPasses(part, options, { progress }).decisions : [];
  const answerTo = indexAnswers(decisions.filter((decision) => !isAboutFieldsOnly(decision, injections)));

  const used = decisions.flatMap(({ entry }) => entry ?? []);
  const open: Judged[] = [];
  for (const violation of violations) {
    const entries = findEntriesStopping(violation.step, [violation.at, violation.field], context);
    used.push(...entries);
    const outcome = options.rules[violation.rule] ?? 'error';
    const answer = answerTo(violation);
    const isExempt = entries.length > 0 || answer?.reason === 'suppressed' || answer?.reason === 'on-leave-list';
    if (outcome !== 'off' && !isExempt) open.push({ ...violation, outcome, answer });
  }

  const verdicts = [...groupBy(open, subjectOf).values()].map(pickGravest);
  const toFinding = createFindingMaker(project);
  return {
    findings: verdicts.map((verdict) => {
      const { at, outcome, rule, detail, answer } = verdict;
      const finding = toFinding({ at, outcome, reason: rule, detail, advice: chooseAdvice(verdict) }, 'check');
      return isRefusal(answer) ? { ...finding, leftBecause: answer.reason } : finding;
    }),
    fields: listSelectedInjections(context).length,
    wanted: verdicts.map((verdict) => ({
      ...addressOf(subjectOf(verdict), project),
      reason: describeAcceptance(verdict),
    })),
    used,
  };
}

const subjectOf = ({ field, at }: Violation): Member => field ?? at;

const isRefusal = (finding: Finding | undefined): finding is Finding =>
  finding !== undefined && reasonOf(finding.reason).kind === 'left' && finding.outcome !== 'may-differ';

/** That a framework wants its fields to stay says nothing about their setters. */
function isAboutFieldsOnly({ finding, members: [member] }: Decision, injections: Injections): boolean {
  const form = member?.kind === 'field' ? injections.ofField(member)?.profile.form : undefined;
  return form?.kind === 'fields-only' && form.reason.reason === finding.reason;
}

/** Looks up what the migration does about a violation. A step's first change or refusal for a member is its answer. */
function indexAnswers(decisions: Decision[]): (violation: Violation) => Finding | undefined {
  const answersOf = memoize((step: StepId) => {
    const answers = new Map<Member, Finding>();
    for (const { finding, members } of decisions) {
      if (finding.step !== step || (finding.outcome !== 'changed' && !isRefusal(finding))) continue;
      for (const member of members) if (!answers.has(member)) answers.set(member, finding);
    }
    return answers;
  });
  const answerFor = perRecord((related: Member[]) =>
    memoize((step: StepId) => related.map((member) => answersOf(step).get(member)).find(Boolean)),
  );
  return ({ step, related }) => answerFor(related)(step);
}

/**
 * Only the gravest violation of a field is reported. `field-injection` comes first, as the move mends the others too.
 */
const BY_GRAVITY: RuleId[] = ['field-injection', ...RULE_IDS];

function pickGravest(judged: Judged[]): Judged {
  const rank = ({ outcome, rule }: Judged): number =>
    (outcome === 'error' ? 0 : BY_GRAVITY.length) + BY_GRAVITY.indexOf(rule);
  return judged.reduce((first, other) => (rank(other) < rank(first) ? other : first));
}

/** Undefined where the rule's own advice, to run `apply`, is right. */
function chooseAdvice({ answer }: Judged): string | undefined {
  if (!answer) return '`apply` does not change this. Mend it by hand.';
  return isRefusal(answer) ? `\`apply\` leaves it (${answer.reason}): ${answer.message}` : undefined;
}

function describeAcceptance({ rule, answer }: Judged): string {
  const reason = isRefusal(answer) ? answer.reason : rule;
  return `Accepted (${reason}): ${reasonOf(reason).summary}`;
}
