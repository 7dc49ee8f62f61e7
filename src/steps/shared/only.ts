// Tells which members `--only` selects.
import picomatch from 'picomatch';
import { perRecord } from '../../model/collections';
import { displayName, enclosingClasses, qualifiedName } from '../../model/declarations';
import { withoutIsPrefix } from '../../model/names';
import type { ClassModel, Member } from '../../model/source';
import type { Options } from '../../options/options';
import type { Injection } from '../../profiles/shared/profile';
import { settersOf } from './setters';
import type { StepContext } from './step';

/** No name holds a comma, so one outside braces separates two globs. */
const SEPARATOR = /\s*,\s*(?![^{]*\})/;

const matcherOf = perRecord((only: string[]) => {
  const globs = only.flatMap((glob) => glob.split(SEPARATOR)).filter(Boolean);
  return picomatch(globs, { nonegate: true });
});

const namesOf = (owner: ClassModel): string[] => [owner.name, displayName(owner), qualifiedName(owner)];

/** A setter that one step has renamed stays selected for the next. */
function spellingsOf({ kind, name }: Member): string[] {
  if (kind !== 'method') return [name];
  const plain = withoutIsPrefix(name);
  return [plain, plain.replace(/^#?(set|with)/, '$&Is')];
}

function matchesAnyGlob(member: Member, only: string[]): boolean {
  const memberNames = namesOf(member.owner).flatMap((owner) => spellingsOf(member).map((name) => `${owner}.${name}`));
  const classNames = enclosingClasses(member.owner).flatMap(namesOf);
  return [...memberNames, ...classNames].some((name) => matcherOf(only)(name));
}

/** Whether a glob matches one of the members, or a class around it. Without globs all are selected. */
export function isSelected({ only }: Options, ...members: (Member | undefined)[]): boolean {
  return only.length === 0 || members.some((member) => member && matchesAnyGlob(member, only));
}

/** The injected fields of the targets that are selected, by their own name or by a setter's. */
export function listSelectedInjections({
  injections,
  targets,
  options,
}: Pick<StepContext, 'injections' | 'targets' | 'options'>): Injection[] {
  const all = injections.inFiles(targets);
  return options.only.length === 0 ? all : all.filter(({ field }) => isSelected(options, field, ...settersOf(field)));
}
