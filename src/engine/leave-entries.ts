// Makes entries of the `leave` list, and finds those that match nothing.
import { languageOf } from '../languages';
import { groupBy, perRecord } from '../model/collections';
import { isJava, qualifiedName } from '../model/declarations';
import type { Member } from '../model/source';
import type { LeaveEntry } from '../options/options';
import type { Project } from '../project/project';
import { withoutTestCode } from './test-code';
import type { Part, Workspace } from './workspace';

const folderAndName = (path: string): string => path.split(/[\\/]/).slice(-2).join('/');

const groupPathsByFolderAndName = perRecord((project: Project) =>
  groupBy(project.sources.documents.keys(), folderAndName),
);

/**
 * Whether the qualified name identifies the member without a file. It does for a Java class in its package's folder,
 * unless another module has the same file. A TypeScript class has no package, and always needs the file.
 */
function isNameEnough(member: Member, project: Project): boolean {
  const { path, packageName } = member.file;
  if (!isJava(member) || !packageName) return false;
  const isInItsFolder = path.split(/[\\/]/).at(-2) === packageName.split('.').at(-1);
  return isInItsFolder && groupPathsByFolderAndName(project).get(folderAndName(path))?.length === 1;
}

/** How an entry names the member. */
export function addressOf(member: Member, project: Project): Pick<LeaveEntry, 'member' | 'file'> {
  const name = `${qualifiedName(member.owner)}.${member.name}`;
  return isNameEnough(member, project) ? { member: name } : { member: name, file: project.relative(member.file.path) };
}

/** The sources that a run does not examine: those outside its paths, and those that cannot be read. */
function findUnexaminedPaths(part: Part): Set<string> {
  const { project, targets } = withoutTestCode(part);
  const unexamined = new Set(project.sources.documents.keys());
  for (const path of targets) unexamined.delete(path);
  for (const [path] of project.sources.problems()) unexamined.add(path);
  return unexamined;
}

/**
 * The unused entries that match nothing. An entry that may name a member in a file which this run did not examine is
 * not among them.
 */
export function findStaleEntries(
  unused: LeaveEntry[],
  workspace: Workspace,
  exists: (file: string) => boolean,
): LeaveEntry[] {
  const { parts, options, unopened, unreadable } = workspace;
  if (unused.length === 0 || options.only.length > 0 || unreadable.size > 0) return [];
  const views = parts.map((part) => ({ ...part, unexamined: findUnexaminedPaths(part) }));
  const examinedFiles = new Set(
    views.flatMap(({ project, targets, unexamined }) =>
      targets.filter((path) => !unexamined.has(path)).map((path) => project.relative(path)),
    ),
  );

  return unused.filter(({ member, file }) => {
    if (file !== undefined && !exists(file)) return true;
    // Anything else that `file` names is a folder.
    if (file !== undefined && languageOf(file)) return examinedFiles.has(file);
    const segments = member.split('.');
    // `com.acme.Shop.store` names the class `Shop`: the first part that does not start with a small letter.
    const className = segments.find((segment) => !/^\p{Ll}/u.test(segment)) ?? segments.at(-2) ?? member;
    const declarers = views.flatMap(({ project, unexamined }) =>
      project.index.listFilesDeclaring(className).map((path) => ({ isExamined: !unexamined.has(path) })),
    );
    if (declarers.length > 0) return declarers.every(({ isExamined }) => isExamined);
    const hasPackage = className !== segments[0];
    return hasPackage ? !unopened.includes('java') : unopened.length === 0;
  });
}
