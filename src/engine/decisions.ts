// Ties what the steps decided to the members as the user has them, whatever an earlier step did to their text.
import { perRecord } from '../model/collections';
import type { Finding } from '../model/finding';
import type { Member, SourceFile } from '../model/source';
import type { LeaveEntry } from '../options/options';
import type { Project } from '../project/project';
import type { Report } from '../steps/shared/step';
import { createFindingMaker } from './findings';

/** A finding with the members that it is about, in the project before any change. */
export interface Decision {
  finding: Finding;
  /** Empty for a finding about a class or a file. */
  members: Member[];
  /** The fields without whose move this one is not made. */
  requires: Member[];
  /** The entry of `leave` that stopped the change. */
  entry?: LeaveEntry;
}

const membersByStart = perRecord((file: SourceFile) => {
  // A field comes last, to win over the initializer that bears its name.
  const members = file.classes.flatMap(({ fields, methods }) => [...methods, ...fields]);
  return new Map(members.map((member) => [member.nameSpan.start, member]));
});

/** `offsetBefore` takes an offset in the current text of a file back to `original`. */
export function createDecisionMaker(
  original: Project,
  offsetBefore: (path: string, offset: number) => number = (_, offset) => offset,
): (report: Report, step: Finding['step']) => Decision {
  const toFinding = createFindingMaker(original, offsetBefore);
  const findOriginalMember = (member: Member): Member | [] => {
    const file = original.sources.file(member.file.path);
    if (file === member.file) return member;
    return (file && membersByStart(file).get(offsetBefore(file.path, member.nameSpan.start))) ?? [];
  };
  return (report, step) => {
    const { at, others = [], requires = [], entry } = report;
    const members = 'owner' in at ? [at, ...others].flatMap(findOriginalMember) : [];
    return { finding: toFinding(report, step), members, requires: requires.flatMap(findOriginalMember), entry };
  };
}
