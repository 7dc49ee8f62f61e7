// Finds the one flag or build line that would move most of the fields that stayed, and counts them by trying it.
import { groupBy, unique } from '../model/collections';
import { countFields } from '../model/finding';
import type { Field, SourceFile } from '../model/source';
import type { Options } from '../options/options';
import { Injections } from '../profiles/injections';
import type { ReasonId } from '../reasons';
import { moveAnnotations } from '../steps/move-annotations/move-annotations';
import type { Report } from '../steps/shared/step';
import type { Decision } from './decisions';
import type { Remedy } from './plan';
import type { Part } from './workspace';

interface Trial {
  advice: string;
  /** What has the same effect on a run. */
  options: Partial<Options>;
}

interface Candidate extends Trial {
  field: Field;
  part: Part;
}

type TrialFinder = (field: Field, part: Part, options: Options) => Trial | undefined;

const NAMES_KEPT: Partial<Options> = { parameterNames: 'kept' };

const TRIALS: Partial<Record<ReasonId, TrialFinder>> = {
  'parameter-names-dropped': ({ file }, { project }, options) => {
    if (options.parameterNames === 'dropped') return undefined;
    const names = project.builds.javaModule(file.path)?.parameterNames(file.path);
    const edit = names?.state === 'dropped' ? names.remedy : undefined;
    return { advice: edit ?? 'Have the build pass this flag to javac: -parameters', options: NAMES_KEPT };
  },
  'parameter-names-unread': () => ({
    advice: 'If javap -v shows MethodParameters in your classes, pass --parameter-names kept',
    options: NAMES_KEPT,
  }),
  'unknown-container': (_field, _part, options) => {
    const profile = unique([...options.profile, 'jsr330']);
    return {
      advice: `If the container calls injected methods, pass --profile ${profile.join(',')}`,
      options: { profile },
    };
  },
  'unknown-companion': (field, { project }, options) => {
    const name = new Injections(project, options).ofField(field)?.uses.find(({ role }) => !role)?.origin.name;
    if (!name) return undefined;
    const advice = `If @${name} belongs on the setter, pass --travel ${name}; if on the field, --stay ${name}`;
    return { advice, options: { stay: [...options.stay, name] } };
  },
};

/** Undefined unless one remedy moves more than half of the fields that stayed. */
export function findRemedy(results: { part: Part; decisions: Decision[] }[], options: Options): Remedy | undefined {
  const left = results.flatMap(({ part, decisions }) =>
    decisions
      .filter(({ finding }) => finding.step === 'move-annotations' && finding.outcome === 'left')
      .map((decision) => ({ ...decision, part })),
  );
  const stayed = countFields(left.map(({ finding }) => finding));
  const candidates = left.flatMap(({ finding, members: [field], part }): Candidate[] => {
    if (field?.kind !== 'field') return [];
    const trial = TRIALS[finding.reason]?.(field, part, options);
    return trial ? [{ ...trial, field, part }] : [];
  });

  const isMost = (count: number): boolean => count * 2 > stayed;
  const alike = [...groupBy(candidates, ({ advice }) => advice).values()].find(({ length }) => isMost(length)) ?? [];
  const [first] = alike;
  if (!first) return undefined;
  // A field may have a second reason to stay, and another may only be waiting for one of these.
  const files = new Set(alike.map(({ field }) => field.file));
  const waiting = left.flatMap(({ members }) => members).filter(({ file }) => files.has(file));
  const moved = listMovedFields(first.part, [...files], { ...options, ...first.options });
  const fields = waiting.filter((member) => moved.has(member)).length;
  return isMost(fields) ? { fields, stayed, advice: first.advice } : undefined;
}

function listMovedFields(
  { project, targets: paths }: Part,
  targets: SourceFile[],
  options: Options,
): Set<Report['at']> {
  const editable = new Set(paths);
  const { reports } = moveAnnotations({
    project,
    options,
    injections: new Injections(project, options),
    targets,
    canEdit: (_from, other) => editable.has(other.path),
  });
  return new Set(reports.filter(({ reason }) => reason === 'moved').map(({ at }) => at));
}
