// Chooses whether a set-only accessor is protected or public.
import type { NewSetAccessor } from '../../../model/accessor-change';
import { perRecord, unique } from '../../../model/collections';
import { isPublic } from '../../../model/declarations';
import { escapeRegExp } from '../../../model/names';
import { GAP } from '../../../model/patterns';
import type { ClassModel, Member } from '../../../model/source';
import { isStructural } from '../../../profiles/shared/structural';
import type { Project } from '../../../project/project';
import { mayEmitDeclarations } from '../container-fields/exports';

/**
 * Protected keeps the setter out of the class's interface, and `noUnusedLocals` would reject a private one. It is public
 * where a class has only public members and the project relies on that. `top` is the highest declaration of the
 * injected property, or the setter that is overridden.
 */
export function chooseVisibility(top: Member, project: Project): NewSetAccessor['visibility'] {
  if (top.kind === 'set') return isPublic(top) ? 'public' : 'protected';
  return mustHaveOnlyPublicMembers(project)(top.owner) ? 'public' : 'protected';
}

const mustHaveOnlyPublicMembers = perRecord((project: Project) =>
  perRecord((owner: ClassModel): boolean => {
    if (!isStructural(owner, project)) return false;
    const heirs = [owner, ...project.hierarchy.subclasses(owner)];
    const spellings = heirs.flatMap((heir) => project.names.listSpellings(heir)).filter(Boolean);
    return isMappedWhole(spellings, project) || mayBeSpelledOut(heirs, spellings, project);
  }),
);

const MAPPINGS = ['Readonly', 'Required', 'Mutable', 'Writable'];

/** As in `type Public<T> = { [Key in keyof T]: T[Key] }` or `type Public<T> = Pick<T, keyof T>`. */
const MAPPING_ALIAS = { containing: 'keyof', pattern: /\btype\s+([\w$]+)\s*<\s*([\w$]+)[^;]{0,200}?\bkeyof\s+\2\b/g };

/** The names that the project passes to a type which maps their members. */
const listMappedNames = perRecord(({ index, sources }: Project): Set<string> => {
  const capture = (query: { containing: string; pattern: RegExp }): string[] =>
    index
      .listFilesMatching(query)
      .flatMap((path) => [...sources.text(path).matchAll(query.pattern)].map(([, name = '']) => name));
  const mappings = unique([...MAPPINGS, ...capture(MAPPING_ALIAS)]).map(escapeRegExp);
  const pattern = new RegExp([`(?:${mappings.join('|')})`, '<', '(?=([\\w$.]+)', '[<>])'].join(GAP), 'g');
  return new Set([...capture({ containing: '<', pattern }), ...capture(MAPS_IN_PLACE)]);
});

const MAPS_IN_PLACE = { containing: 'keyof', pattern: /(?:\bin|\bPick<[\w$.]+,)\s*keyof\s+([\w$.]+)/g };

/** A `Readonly<Settings>` has only the public members, and is a `Settings` as long as there are no others. */
const isMappedWhole = (spellings: string[], project: Project): boolean =>
  spellings.some((name) => listMappedNames(project).has(name));

/**
 * A declaration file spells out a class that has no name, and can do so only with public members (TS4094):
 *
 *     export const withClock = (Base: typeof Service) => class extends Base {};
 */
function mayBeSpelledOut(heirs: ClassModel[], spellings: string[], project: Project): boolean {
  const { index, sources } = project;
  const isExportedWithoutName = ({ isLocal, nameSpan, file }: ClassModel): boolean =>
    (isLocal || nameSpan.start === nameSpan.end) && file.exports.length > 0 && mayEmitDeclarations(file, project);
  if (heirs.some(isExportedWithoutName)) return true;

  // A mixin may name the class only as the bound of its parameter.
  const knowsClass = (path: string): boolean => spellings.some((name) => sources.text(path).includes(name));
  return project
    .files([...index.listFilesExtendingIndirectly()].filter(knowsClass))
    .some(({ classes }) => classes.some((other) => other.superclasses.length > 0 && isExportedWithoutName(other)));
}
