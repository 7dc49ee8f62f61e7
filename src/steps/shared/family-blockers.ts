// Tells what stops any change to a family of methods, which is a method with its overrides or overloads.
import type { Place } from '../../model/answer';
import { unique } from '../../model/collections';
import { memberName } from '../../model/declarations';
import type { Remark, RuleId } from '../../model/finding';
import { propertyOfSetter, withoutIsPrefix } from '../../model/names';
import { returnsNothing } from '../../model/results';
import type { Method } from '../../model/source';
import type { CoveredSetter } from './covered-setters';
import { findPossibleOverride, findUnparsedDeclaration } from './possible-subclasses';
import type { Decisions, Report, StepContext } from './step';
import { findExemption } from './suppression';

export interface FamilyBlocker extends Remark {
  /** The uses that it is about. Each is listed by itself. */
  uses?: Place[];
}

export function leaveFamily(first: Method, { uses = [], ...remark }: FamilyBlocker): Decisions {
  const detail = `This may mean ${memberName(first)}, which stays as it is.`;
  const notes = uses.map((at): Report => ({ at, outcome: 'note', reason: 'unparsed-use', detail }));
  return { operations: [], reports: [{ ...remark, at: first, outcome: 'left' }, ...notes] };
}

export function findFamilyBlocker(
  rule: RuleId,
  family: Method[],
  covered: CoveredSetter[],
  context: StepContext,
): FamilyBlocker | undefined {
  const [first] = family;
  if (!first) return undefined;
  const exemption = findExemption(rule, [...family, ...covered.map(({ field }) => field)], context);
  if (exemption) return exemption;
  const fixed = family.find(({ file }) => !context.canEdit(first.file, file));
  if (fixed) {
    return {
      reason: 'outside-paths',
      detail: `${memberName(fixed)} in ${context.project.relative(fixed.file.path)} would have to change too.`,
    };
  }
  // Writing down a return type that a setter already has changes nothing for its users.
  const changesSignature = rule !== 'setter-not-chained' || family.some(returnsNothing);
  const used = changesSignature ? findUnresolvedUses(rule, family, context) : undefined;
  const clash = rule === 'misnamed-setter' ? findUnparsedNameClash(family, context) : undefined;
  return used ?? clash ?? findPossibleOverride(family, context.project);
}

/**
 * Finds a subclass in another language that has the new name. A Kotlin or Groovy property `open` has a `setOpen` too.
 */
function findUnparsedNameClash(family: Method[], { project }: StepContext): Remark | undefined {
  return family.flatMap(({ owner, name }) => {
    const newName = withoutIsPrefix(name);
    return findUnparsedDeclaration(owner, [newName, propertyOfSetter(newName) ?? newName], project) ?? [];
  })[0];
}

const NAMED_FILES = 3;

function findUnresolvedUses(
  rule: RuleId,
  family: Method[],
  { project, options }: StepContext,
): FamilyBlocker | undefined {
  const [first] = family as [Method];
  // Groovy and templates can call a private method too, but not one that is private by `#`.
  if (first.name.startsWith('#')) return undefined;
  const uses = project.receivers.findUnresolvedUses(
    family.map(({ owner }) => owner),
    first.name,
  );
  if (uses.length === 0) return undefined;
  const files = unique(uses.map(({ path }) => project.relative(path)));
  const others = files.length > NAMED_FILES ? ` and ${files.length - NAMED_FILES} more` : '';
  const detail = `${memberName(first)} may be used by code that is not parsed, in ${files.slice(0, NAMED_FILES).join(', ')}${others}.`;
  const isMisnamed = withoutIsPrefix(first.name) !== first.name;
  // The rename step has listed these uses already.
  const areListed = rule === 'setter-not-chained' && isMisnamed && options.steps.includes('strip-is-prefix');
  return { reason: 'unresolved-use', detail, uses: areListed ? [] : uses };
}
