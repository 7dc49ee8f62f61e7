// Finds hand-written calls of the code that Dagger generates from a class's injected members.
import { displayName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { capitalize, escapeRegExp, wordPattern } from '../../model/names';
import { withoutComments } from '../../model/patterns';
import type { ClassModel } from '../../model/source';
import type { Project } from '../../project/project';
import type { Injection } from '../shared/profile';

const MENTIONS_INJECTOR = { containing: '_MembersInjector' };
const MENTIONS_FACTORY = { containing: '_Factory' };

const nameGeneratedClass = (owner: ClassModel, suffix: string): string =>
  `${displayName(owner).replaceAll('.', '_')}_${suffix}`;

/** `Screen_MembersInjector.injectClock` is named after the field, and `create` lists the fields before the methods. */
export function findGeneratedCodeHazards(injection: Injection): Remark[] {
  const { field, project } = injection;
  const path = findCallerOfInjectMethod(injection) ?? findCreatorOfGeneratedClass(field.owner, project);
  if (!path) return [];
  const detail = `${project.relative(path)} calls code that Dagger generates from ${displayName(field.owner)}'s fields.`;
  return [{ reason: 'generated-code-called', detail }];
}

function findCallerOfInjectMethod({ field, project }: Injection): string | undefined {
  const method = `inject${capitalize(field.name)}`;
  const words = [nameGeneratedClass(field.owner, 'MembersInjector'), method];
  return [
    ...project.index.listFilesMatching(MENTIONS_INJECTOR),
    ...project.index.unparsed.listFilesCalling(method),
  ].find((path) => words.every((word) => containsInCode(path, word, wordPattern(word), project)));
}

function findCreatorOfGeneratedClass(owner: ClassModel, project: Project): string | undefined {
  const paths = [MENTIONS_INJECTOR, MENTIONS_FACTORY].flatMap(project.index.listFilesMatching);
  if (paths.length === 0) return undefined;
  const generated = [owner, ...project.hierarchy.subclasses(owner)].flatMap((holder) =>
    ['MembersInjector', 'Factory'].map((suffix) => nameGeneratedClass(holder, suffix)),
  );
  return paths.find((path) =>
    generated.some((name) => {
      const creation = new RegExp(`\\bnew\\s+${escapeRegExp(name)}\\b|\\b${escapeRegExp(name)}\\s*\\.\\s*create\\b`);
      return containsInCode(path, name, creation, project);
    }),
  );
}

function containsInCode(path: string, part: string, pattern: RegExp, { sources }: Project): boolean {
  const text = sources.text(path);
  return text.includes(part) && withoutComments(text).search(pattern) >= 0;
}
