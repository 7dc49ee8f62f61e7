// Runs the steps over the files of one language, each on the result of the one before.
import { addTo, groupBy, perRecord } from '../model/collections';
import { memberName } from '../model/declarations';
import { createOffsetMapper } from '../model/edit';
import { FileProblem } from '../model/errors';
import { STEP_IDS, type StepId } from '../model/finding';
import type { Options } from '../options/options';
import { Injections } from '../profiles/injections';
import type { Project } from '../project/project';
import { chainSetters } from '../steps/chain-setters/chain-setters';
import { moveAnnotations } from '../steps/move-annotations/move-annotations';
import { listSelectedInjections } from '../steps/shared/only';
import type { Step } from '../steps/shared/step';
import { stripIsPrefix } from '../steps/strip-is-prefix/strip-is-prefix';
import { createDecisionMaker, type Decision } from './decisions';
import { parseAll, selectFilesToParse } from './files-to-parse';
import { reportFileProblem } from './findings';
import type { FileChange, Progress } from './plan';
import { rewrite } from './rewrite';
import { noteTestCode, withoutTestCode } from './test-code';
import { noteBundles } from './unseen';
import type { Part } from './workspace';

const STEPS: Record<StepId, Step> = {
  'strip-is-prefix': stripIsPrefix,
  'chain-setters': chainSetters,
  'move-annotations': moveAnnotations,
};

export interface PassSettings {
  /** No change may span files: the caller may write only some of them. */
  fileByFile?: boolean;
  /** The caller can write only UTF-8, so a file in another encoding must not change. */
  utf8Only?: boolean;
  progress?: Progress;
}

export interface Migrated {
  changes: FileChange[];
  decisions: Decision[];
  fields: number;
  /** The project as the changes leave it. */
  after: Project;
}

/** A file that cannot take its edits is frozen and all is planned again, so that no change is left half made. */
export function runPasses(part: Part, options: Options, settings: PassSettings): Migrated {
  const { project } = part;
  const candidates = selectFilesToParse(withoutTestCode(part), options);
  const injectionsIn = perRecord((moment: Project) => new Injections(moment, options));
  const targets = parseAll(project, candidates, settings.progress);
  const fields = listSelectedInjections({ injections: injectionsIn(project), targets, options }).length;
  const frozen = new Map<string, FileProblem>();
  for (;;) {
    const known = frozen.size;
    const result = runStepsOnce(part, candidates, frozen, options, injectionsIn, settings);
    if (frozen.size > known) continue;
    const toDecision = createDecisionMaker(project);
    const errors = [...frozen].map(([path, problem]) => toDecision(reportFileProblem(path, problem), 'read'));
    const notes = [...noteTestCode(part, options), ...(fields > 0 ? noteBundles(part) : [])].map((finding) => ({
      finding,
      members: [],
      requires: [],
    }));
    return { ...result, decisions: [...result.decisions, ...errors, ...notes], fields };
  }
}

function runStepsOnce(
  { project: original, targets }: Part,
  candidates: string[],
  frozen: Map<string, FileProblem>,
  options: Options,
  injectionsIn: (project: Project) => Injections,
  { fileByFile, utf8Only, progress }: PassSettings,
): Omit<Migrated, 'fields'> {
  const editable = new Set(targets.filter((path) => !frozen.has(path)));
  /** For each edited file and each step that edited it, what takes an offset back to the text before that step. */
  const history = new Map<string, ((offset: number) => number)[]>();
  const offsetBefore = (path: string, offset: number): number =>
    (history.get(path) ?? []).reduceRight((at, back) => back(at), offset);
  const toDecision = createDecisionMaker(original, offsetBefore);
  let decisions: Decision[] = [];
  let project = original;

  for (const step of STEP_IDS.filter((id) => options.steps.includes(id))) {
    const { operations, reports } = STEPS[step]({
      project,
      options,
      injections: injectionsIn(project),
      targets: project.files(candidates.filter((path) => editable.has(path))),
      announce: (member, done, total) => progress?.(step, done, total, memberName(member)),
      canEdit: (from, other) => editable.has(other.path) && (!fileByFile || from === other),
    });
    decisions = decisions.concat(reports.map((report) => toDecision(report, step)));

    const texts = new Map<string, string>();
    const byFile = groupBy(operations, (operation) => operation.file);
    for (const [file, ownOperations] of byFile) {
      progress?.('Editing', texts.size, byFile.size);
      try {
        const { text, edits } = rewrite(file, ownOperations, project.sources, utf8Only);
        const isEncodingGuessed = project.sources.documents.get(file.path)?.encoding.guessed;
        if (isEncodingGuessed && edits.some((edit) => /[^\0-\x7f]/.test(edit.text)))
          decisions.push(
            toDecision({ at: { path: file.path, offset: 0 }, outcome: 'note', reason: 'encoding-guessed' }, step),
          );
        texts.set(file.path, text);
        addTo(history, file.path, createOffsetMapper(edits));
      } catch (error) {
        if (!(error instanceof FileProblem)) throw error;
        frozen.set(file.path, error);
      }
    }
    if (texts.size > 0) project = project.withTexts(texts);
  }

  const changes = [...history.keys()].sort().flatMap((path): FileChange[] => {
    const [before, after] = [original, project].map(({ sources }) => sources.documents.get(path));
    if (!before || !after || before.text === after.text) return [];
    const change = {
      path,
      file: original.relative(path),
      before: before.text,
      after: after.text,
      encoding: before.encoding,
    };
    return [{ ...change, offsetBefore: (offset) => offsetBefore(path, offset) }];
  });
  return { changes, decisions, after: project };
}
