// Finds the entries of `leave` that name no member, and what they were likely meant to be.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { diffChars } from 'diff';
import { addressOf, findStaleEntries } from '../../engine/leave-entries';
import type { Part, Workspace } from '../../engine/workspace';
import { unique } from '../../model/collections';
import type { Member } from '../../model/source';
import type { LeaveEntry } from '../../options/options';
import { findEntriesNaming } from '../../steps/shared/leave-list';

/** Of the characters of two names, the share that must be in common for one to be a misspelling of the other. */
const LEAST_LIKENESS = 0.75;

/** People also write `Orders#clock` and `Orders$Builder`. */
const splitName = (member: string): string[] => member.split(/[.#$:()]+/).filter(Boolean);

/** The entry's file, then those that declare a class of one of its names. A common name such as `Builder` comes last. */
function listFilesNear({ member, file }: LeaveEntry, { project }: Part): string[] {
  const names = unique([...member.split('.'), ...splitName(member.normalize())]);
  const declaring = names.map((name) => project.index.listFilesDeclaring(name)).sort((a, b) => a.length - b.length);
  return unique([...(file ? [join(project.root, file)] : []), ...declaring.flat()]);
}

const listMembersIn = (paths: string[], { project }: Part): Member[] =>
  project.files(paths).flatMap(({ classes }) => classes.flatMap(({ fields, methods }) => [...fields, ...methods]));

/** Entries about files outside the run are not judged. */
export function findUnmatchedEntries(entries: LeaveEntry[], workspace: Workspace): LeaveEntry[] {
  const { root, parts, options } = workspace;
  const namesMember = (entry: LeaveEntry): boolean =>
    parts.some((part) =>
      listFilesNear(entry, part).some((path) =>
        listMembersIn([path], part).some((member) => findEntriesNaming(member, { ...part, options }).includes(entry)),
      ),
    );
  // A run with --only rewrites files too, and whether a member exists does not depend on it.
  const wholeRun = { ...workspace, options: { ...options, only: [] } };
  const findJudged = (some: LeaveEntry[]): LeaveEntry[] =>
    findStaleEntries(some, wholeRun, (file) => existsSync(join(root, file)));
  // The first call spares the parsing of files outside the run, and the second knows which files failed to parse.
  return findJudged(findJudged(entries).filter((entry) => !namesMember(entry)));
}

function measureLikeness(one: string, other: string): number {
  const common = diffChars(one, other, { ignoreCase: true }).filter(({ added, removed }) => !added && !removed);
  return (2 * common.reduce((sum, { value }) => sum + value.length, 0)) / (one.length + other.length);
}

/** A sentence that names the likely member, after a space. Empty if none is close. */
export function suggestEntry(entry: LeaveEntry, { parts }: Workspace): string {
  const names = splitName(entry.member);
  const wanted = names.at(-1) ?? '';
  const candidates = parts.flatMap((part) =>
    listMembersIn(listFilesNear(entry, part), part).map((member) => ({
      member,
      part,
      likeness: measureLikeness(wanted, member.name) * (names.includes(member.owner.name) ? 1 : 0.9),
    })),
  );
  const [best] = candidates
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness);
  if (!best) return '';
  const { member, file } = addressOf(best.member, best.part.project);
  const shownFile = file ?? (entry.file && best.part.project.relative(best.member.file.path));
  return ` Did you mean "member": "${member}"${shownFile ? `, "file": "${shownFile}"` : ''}?`;
}
