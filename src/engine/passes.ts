import { addTo, groupBy } from '../model/collections';
import { applyEdits, type Edit, offsetsBefore } from '../model/edit';
import { FileProblem, messageOf } from '../model/errors';
import { type Finding, STEP_IDS, type StepId } from '../model/finding';
import type { Operation } from '../model/operations';
import type { SourceFile } from '../model/source';
import type { Options } from '../options/options';
import { Injections } from '../profiles/injections';
import { decode, encode } from '../project/encoding';
import type { Project } from '../project/project';
import { chainSetters } from '../steps/chain-setters';
import { moveAnnotations } from '../steps/move-annotations';
import type { Step } from '../steps/step';
import { stripIsPrefix } from '../steps/strip-is-prefix';
import { findingMaker, problemReport } from './findings';
import type { FileChange, Progress } from './plan';
import { candidatesOf, parseAll } from './survey';
import type { Part } from './workspace';

const STEPS: Record<StepId, Step> = {
  'strip-is-prefix': stripIsPrefix,
  'chain-setters': chainSetters,
  'move-annotations': moveAnnotations,
};

export interface PassSettings {
  /** No change may span files: the caller may write only some of them. */
  fileByFile?: boolean;
  /** The caller can write nothing else. */
  utf8Only?: boolean;
  progress?: Progress;
}

export interface Migrated {
  changes: FileChange[];
  findings: Finding[];
  fields: number;
  /** The project as the changes leave it. */
  after: Project;
}

/** A file that cannot take its edits is frozen and all is planned again, so that no change is left half made. */
export function runPasses(part: Part, options: Options, settings: PassSettings): Migrated {
  const { project } = part;
  const candidates = candidatesOf(part, options);
  const fields = new Injections(project, options).inFiles(parseAll(project, candidates, settings.progress)).length;
  const frozen = new Map<string, FileProblem>();
  for (;;) {
    const known = frozen.size;
    const result = attempt(part, candidates, frozen, options, settings);
    if (frozen.size > known) continue;
    const toFinding = findingMaker(project);
    const errors = [...frozen].map(([path, problem]) => toFinding(problemReport(path, problem), 'read'));
    return { ...result, findings: [...result.findings, ...errors], fields };
  }
}

function attempt(
  { project: original, targets }: Part,
  candidates: string[],
  frozen: Map<string, FileProblem>,
  options: Options,
  { fileByFile, utf8Only, progress }: PassSettings,
): Omit<Migrated, 'fields'> {
  const editable = new Set(targets.filter((path) => !frozen.has(path)));
  const history = new Map<string, ((offset: number) => number)[]>();
  const offsetBefore = (path: string, offset: number): number =>
    (history.get(path) ?? []).reduceRight((at, back) => back(at), offset);
  const toFinding = findingMaker(original, offsetBefore);
  let findings: Finding[] = [];
  let project = original;

  for (const step of STEP_IDS.filter((id) => options.steps.includes(id))) {
    const { operations, reports } = STEPS[step]({
      project,
      options,
      injections: new Injections(project, options),
      targets: project.files(candidates.filter((path) => editable.has(path))),
      canEdit: (from, other) => editable.has(other.path) && (!fileByFile || from === other),
    });
    findings = findings.concat(reports.map((report) => toFinding(report, step)));

    const texts = new Map<string, string>();
    const byFile = groupBy(operations, (operation) => operation.file);
    for (const [file, ownOperations] of byFile) {
      progress?.(step, texts.size, byFile.size);
      try {
        const { text, edits } = rewrite(file, ownOperations, project, utf8Only);
        const isGuess =
          project.sources.documents.get(file.path)?.encoding.guessed &&
          edits.some((edit) => /[^\0-\x7f]/.test(edit.text));
        if (isGuess)
          findings.push(
            toFinding({ at: { path: file.path, offset: 0 }, outcome: 'note', reason: 'encoding-guessed' }, step),
          );
        texts.set(file.path, text);
        addTo(history, file.path, offsetsBefore(edits));
      } catch (error) {
        frozen.set(file.path, error instanceof FileProblem ? error : invalidOutput(error));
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
  return { changes, findings, after: project };
}

const invalidOutput = (cause: unknown): FileProblem =>
  new FileProblem(
    'invalid-output',
    `The migrated text would not be valid (${messageOf(cause)}), so the file is untouched.`,
  );

function rewrite(
  file: SourceFile,
  operations: Operation[],
  { sources }: Project,
  utf8Only?: boolean,
): { text: string; edits: Edit[] } {
  const encoding = sources.documents.get(file.path)?.encoding;
  const legacy = encoding?.name === 'utf-8' ? undefined : encoding;
  if (legacy && utf8Only)
    throw new FileProblem('unsupported-encoding', 'The file is not UTF-8, and jscodeshift would damage it.');
  const edits = sources.language.write(file, operations);
  const text = applyEdits(file.text, edits);
  if (legacy && decode(encode(text, legacy), legacy.name).text !== text) {
    throw new FileProblem('unsupported-encoding', `The new code has a letter that ${legacy.name} lacks.`);
  }
  try {
    sources.language.validate(file.path, text);
  } catch (error) {
    throw invalidOutput(error);
  }
  return { text, edits };
}
