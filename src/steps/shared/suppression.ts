// Reads the comments and annotations that switch a rule off.
import { perRecord } from '../../model/collections';
import { commentsAfter, leadingComments, textOf } from '../../model/comments';
import { annotationNamed, argumentOf, enclosingClasses, itemsOf } from '../../model/declarations';
import { type Remark, RULE_IDS, type RuleId, type StepId } from '../../model/finding';
import type { Declaration, Member, SourceFile, Span } from '../../model/source';
import { findLeaveListBlocker } from './leave-list';
import type { StepContext } from './step';

const DIRECTIVE = /field-to-setter-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z][a-z-]*)*)/g;

/** A step's name stands for the rules that the step fixes. */
const RULES_BY_NAME = new Map<string, RuleId[]>([
  ['log4j.public.setter', ['missing-setter', 'misnamed-setter', 'setter-not-chained']],
  ['log4j.return.type', ['setter-not-chained']],
  ['strip-is-prefix', ['misnamed-setter']],
  ['chain-setters', ['setter-not-chained']],
  ['move-annotations', ['field-injection', 'missing-setter']],
  ...RULE_IDS.map((rule): [string, RuleId[]] => [rule, [rule]]),
]);

function readSuppressedRules(comments: string[], wholeFile: boolean): RuleId[] {
  return comments
    .flatMap((comment) => [...comment.matchAll(DIRECTIVE)])
    .filter((directive) => !!directive[1] === wholeFile)
    .flatMap(([, , words = '']) => {
      const named = words.split(/[\s,]+/).flatMap((word) => RULES_BY_NAME.get(word) ?? []);
      return named.length > 0 ? named : [...RULE_IDS];
    });
}

const hasDirective = perRecord((file: SourceFile): boolean => file.text.includes('field-to-setter-ignore'));

const listRulesSuppressedInFile = perRecord((file: SourceFile): RuleId[] => {
  if (!hasDirective(file)) return [];
  const comments = file.comments.map((comment) => textOf(file, comment));
  return readSuppressedRules(comments, true);
});

const listRulesSuppressedOn = perRecord((declaration: Declaration & { bodySpan?: Span }): RuleId[] => {
  const { file, end, bodySpan } = declaration;
  const warnings = itemsOf(argumentOf(annotationNamed(declaration, 'SuppressWarnings'), 'value'));
  const comments = hasDirective(file)
    ? [
        ...leadingComments(declaration),
        ...commentsAfter(file, end),
        ...(bodySpan ? commentsAfter(file, bodySpan.start + 1) : []),
      ]
    : [];
  const byWarnings = warnings.flatMap(
    ({ string }) => (string?.startsWith('log4j.') && RULES_BY_NAME.get(string)) || [],
  );
  const commentTexts = comments.map((comment) => textOf(file, comment));
  return [...byWarnings, ...readSuppressedRules(commentTexts, false)];
});

/** Whether the rule is switched off on one of the members, their classes or their files. */
export function isSuppressed(rule: RuleId, ...members: (Member | undefined)[]): boolean {
  const isSuppressedFor = (member: Member): boolean => {
    if (listRulesSuppressedInFile(member.file).includes(rule)) return true;
    const declarations = [member, ...enclosingClasses(member.owner)];
    return declarations.some((declaration) => listRulesSuppressedOn(declaration).includes(rule));
  };
  return members.some((member) => member && isSuppressedFor(member));
}

const STEP_FIXING: Record<RuleId, StepId> = {
  'misnamed-setter': 'strip-is-prefix',
  'setter-not-chained': 'chain-setters',
  'field-injection': 'move-annotations',
  'missing-setter': 'move-annotations',
};

/** How the user has exempted one of the members from a rule, in the source or in the config. */
export function findExemption(rule: RuleId, members: (Member | undefined)[], context: StepContext): Remark | undefined {
  return isSuppressed(rule, ...members)
    ? { reason: 'suppressed' }
    : findLeaveListBlocker(STEP_FIXING[rule], members, context);
}
