// Gives the steps' reports a line and a message.
import { compareText, groupBy, memoize } from '../model/collections';
import { displayName } from '../model/declarations';
import type { FileProblem } from '../model/errors';
import { adviceOf, countFields, type Finding } from '../model/finding';
import { createPositionFinder } from '../model/lines';
import type { Project } from '../project/project';
import { reasonOf } from '../reasons';
import type { Report } from '../steps/shared/step';

export type FindingMaker = (report: Report, step: Finding['step']) => Finding;

/** `offsetBefore` takes an offset in the current text of a file back to the text that the user has. */
export function createFindingMaker(
  original: Project,
  offsetBefore: (path: string, offset: number) => number = (_, offset) => offset,
): FindingMaker {
  const positions = memoize((path: string) => createPositionFinder(original.sources.text(path)));
  return ({ at, outcome, reason, detail, advice, fields, form }, step) => {
    const [path, offset] = 'path' in at ? [at.path, at.offset] : [at.file.path, at.nameSpan.start];
    const { summary } = reasonOf(reason);
    return {
      file: original.relative(path),
      ...positions(path)(offsetBefore(path, offset)),
      ...nameSubject(at),
      step,
      outcome,
      reason,
      message: [detail ?? summary, advice ?? adviceOf(reason, outcome)].filter(Boolean).join(' '),
      ...(fields ? { fields } : {}),
      ...(form ? { form } : {}),
    };
  };
}

function nameSubject(at: Report['at']): Pick<Finding, 'class' | 'member'> {
  if ('owner' in at) return { class: displayName(at.owner), member: at.name };
  return 'kind' in at ? { class: displayName(at) } : {};
}

export function reportFileProblem(path: string, { reason, message, offset }: FileProblem): Report {
  return { at: { path, offset }, outcome: 'error', reason, detail: message };
}

export function sortFindings(findings: Finding[]): Finding[] {
  const sorted = findings.toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
  const byReason = groupBy(sorted, ({ reason }) => reason);
  return sorted.flatMap((finding) => {
    const cases = byReason.get(finding.reason) ?? [];
    if (!reasonOf(finding.reason).once || cases.length === 1) return finding;
    // The first case of a reason that is said once speaks for the others.
    return finding === cases[0] ? { ...finding, fields: countFields(cases) } : [];
  });
}
