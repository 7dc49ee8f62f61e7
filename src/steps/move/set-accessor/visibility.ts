// Chooses whether a set-only accessor is protected or public.
import type { NewSetAccessor } from '../../../model/accessor-change';
import { isPublic } from '../../../model/declarations';
import { wordPattern } from '../../../model/names';
import type { ClassModel, Member } from '../../../model/source';
import { isStructural } from '../../../profiles/shared/structural';
import type { Project } from '../../../project/project';
import { mayEmitDeclarations } from '../container-fields/exports';

/**
 * Protected keeps the setter out of the class's interface, and `noUnusedLocals` would reject a private one. But a
 * declaration file spells out a class that has no name, and can do so only with public members (TS4094):
 *
 *     export const withClock = (Base: typeof Service) => class extends Base {};
 *
 * `top` is the highest declaration of the injected property, or the setter that is overridden.
 */
export function chooseVisibility(top: Member, project: Project): NewSetAccessor['visibility'] {
  if (top.kind === 'set') return isPublic(top) ? 'public' : 'protected';
  return isStructural(top.owner, project) && mayBeSpelledOut(top.owner, project) ? 'public' : 'protected';
}

function mayBeSpelledOut(owner: ClassModel, project: Project): boolean {
  const { hierarchy, index, sources, names } = project;
  const isExportedWithoutName = ({ isLocal, nameSpan, file }: ClassModel): boolean =>
    (isLocal || nameSpan.start === nameSpan.end) && file.exports.length > 0 && mayEmitDeclarations(file, project);
  const heirs = [owner, ...hierarchy.subclasses(owner)];
  if (heirs.some(isExportedWithoutName)) return true;

  // A mixin may name the class only as the bound of its parameter.
  const spellings = heirs.flatMap((heir) => names.spellingsOf(heir)).filter(Boolean);
  const knowsClass = (path: string): boolean => spellings.some((name) => wordPattern(name).test(sources.text(path)));
  return project
    .files([...index.extendingIndirectly()].filter(knowsClass))
    .some(({ classes }) => classes.some((other) => other.superclasses.length > 0 && isExportedWithoutName(other)));
}
