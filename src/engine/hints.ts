// Tells a newcomer what a run passed over without a finding, and what to try next.
import { groupBy } from '../model/collections';
import { displayName, isDeprecated, isStatic, memberName } from '../model/declarations';
import { propertyOfSetter, withoutIsPrefix } from '../model/names';
import { returnsNothing } from '../model/results';
import type { Method } from '../model/source';
import type { Plan } from './plan';
import { listPassedOver, type Obstacle, type PassedOver } from './seen-annotations';
import type { Workspace } from './workspace';

const LISTED_NAMES = 6;
const SAMPLE_SIZE = 50;

/** Whole sentences, each to be printed on a line. */
export function listHints(workspace: Workspace, plan: Plan): string[] {
  if (workspace.options.only.length > 0) return [];
  // In a copy, a file that is parsed only for a hint cannot become an error of a later plan.
  const parts = workspace.parts.map((part) => ({ ...part, project: part.project.withTexts(new Map()) }));
  const copy = { ...workspace, parts };
  return [...describePassedOver(copy, plan), ...describeUncoveredSetters(copy, plan)];
}

const OBSTACLES: Record<Obstacle, string> = {
  'describes-properties': 'The library needs such a decorator on a field.',
  'takes-only-properties':
    'Such a decorator takes only a property. If it injects, write one that takes a parameter and pass --decorators Old:New.',
  'serves-container': 'Such a decorator seems to serve a container, and no profile knows it.',
  'in-library': 'Such a decorator comes from a library or wraps one. Opt it in only if it can decorate a parameter.',
};

/**
 * Names the TypeScript decorators that the run passed over. Java's fields have too many annotations for such a list.
 */
function describePassedOver(workspace: Workspace, { seen }: Plan): string[] {
  if (!workspace.options.steps.includes('move-annotations')) return [];
  const parts = workspace.parts.filter(({ project }) => project.index.language === 'typescript');
  const unlisted = listPassedOver({ ...workspace, parts }).filter(({ flag }) => !flag || seen.length === 0);
  const profiles = workspace.options.profile.join(',');
  return [...groupBy(unlisted, ({ obstacle }) => obstacle)].flatMap(([obstacle, decorators]) => {
    const listed = decorators.slice(0, LISTED_NAMES);
    const more = decorators.length > listed.length ? ` and ${decorators.length - listed.length} more` : '';
    if (obstacle) return `Passed over ${listed.map(formatCount).join(', ')}${more}. ${OBSTACLES[obstacle]}`;
    // The flag replaces the profiles of this run, which are to stay.
    const flagOf = ({ flag = '' }: PassedOver): string => flag.replace('--profile ', `--profile ${profiles},`);
    return [
      ...listed.map((decorator) => `Passed over ${formatCount(decorator)}. If it injects, add ${flagOf(decorator)}.`),
      ...(more ? [`The same holds for ${decorators.length - listed.length} rarer ones.`] : []),
    ];
  });
}

const formatCount = ({ name, count }: PassedOver): string => `@${name} (${count} field${count === 1 ? '' : 's'})`;

/** By default the conventions cover only the setters of injected fields, which surprises whoever has none. */
function describeUncoveredSetters(workspace: Workspace, plan: Plan): string[] {
  const { allSetters, classes, steps } = workspace.options;
  // The setters of a file with an error are not in the findings, whether they are covered or not.
  const hasError = plan.findings.some(({ outcome }) => outcome === 'error');
  if (plan.changes.length > 0 || hasError || allSetters || classes.length > 0) return [];
  const advise = (verb: string, method: Method | undefined): string[] =>
    method
      ? [
          `Only the setters of injected fields are ${verb}. For others, such as ${memberName(method)}, add --all-setters.`,
        ]
      : [];

  if (steps.includes('strip-is-prefix')) {
    const isMisnamed = ({ name }: Method): boolean => withoutIsPrefix(name) !== name;
    const misnamed = findUnreportedSetter(workspace, plan, /\b(set|with)Is[^a-z]/, isMisnamed);
    if (misnamed) return advise('renamed', misnamed);
  }
  const isMeantToChain = steps.includes('chain-setters') && !steps.includes('move-annotations');
  return isMeantToChain
    ? advise('chained', findUnreportedSetter(workspace, plan, /\b(set|with)[A-Z]/, returnsNothing))
    : [];
}

function findUnreportedSetter(
  { parts }: Workspace,
  { findings }: Plan,
  pattern: RegExp,
  needsChange: (method: Method) => boolean,
): Method | undefined {
  const reported = new Set(findings.map((finding) => `${finding.class}.${finding.member}`));
  const isCandidate = (method: Method): boolean =>
    method.kind === 'method' &&
    method.parameters.length > 0 &&
    !!propertyOfSetter(method.name) &&
    !isStatic(method) &&
    !isDeprecated(method) &&
    !reported.has(`${displayName(method.owner)}.${method.name}`);
  for (const { project, targets } of parts) {
    const sample = targets.filter((path) => pattern.test(project.sources.text(path))).slice(0, SAMPLE_SIZE);
    for (const path of sample) {
      const methods = project.sources.file(path)?.classes.flatMap((owner) => owner.methods) ?? [];
      const found = methods.find((method) => isCandidate(method) && needsChange(method));
      if (found) return found;
    }
  }
  return undefined;
}
