// Decides which uses of a setter's name follow its rename, and which keep the old name.
import type { Place } from '../../model/answer';
import { classAt, enclosingClasses, isJava, membersNamed } from '../../model/declarations';
import type { Method } from '../../model/source';
import { meansOneOf, type Use } from '../../project/index/receivers';
import { findNamesakes, isTestDouble } from '../shared/stand-ins';
import type { StepContext } from '../shared/step';
import { findComputedNames } from './computed-names';

export interface RenameUses {
  /** Every use that may mean the family. */
  all: Use[];
  updated: Use[];
  /** What may mean the family and cannot be updated, with the files that cannot be read. */
  stranded: Place[];
  /** What only TypeScript's structural typing ties to the family. The old name stays for it under any --compat. */
  structural: Place[];
  /** Set when something may watch or replace the old name, so that all callers must go on using it. */
  heldBy?: Use | Method;
}

export function classifyUsesForRename(family: Method[], name: string, context: StepContext): RenameUses {
  const { project } = context;
  const [first] = family as [Method];
  const { uses, unreadable } = project.receivers.findUses(first.name);
  const all = uses.filter((use) => meansOneOf(use, family) !== 'no');
  const canUpdate = (use: Use): boolean =>
    meansOneOf(use, family) === 'yes' && context.canEdit(first.file, use.file) && !isCaptured(use, name, family);
  const updated = all.filter(canUpdate);
  const others = all.filter((use) => use.kind !== 'doc' && !canUpdate(use));
  const stranded = [...others.map(placeAt), ...unreadable.map((path) => ({ path, offset: 0 }))];
  if (isJava(first)) return { all, updated, stranded, structural: [] };

  const namesakes = findNamesakes(family, project);
  const interfaces = namesakes.filter(({ owner }) => owner.kind === 'interface');
  const isPicked = all.some(({ kind }) => kind === 'pick');
  const doubles = namesakes.filter(({ owner }) => owner.kind === 'class' && (isPicked || isTestDouble(owner)));
  const notCalls = others.filter((use) => use.kind !== 'call' || use.isObserved);
  const structural = [...[...notCalls, ...interfaces, ...doubles].map(placeAt), ...findComputedNames(family, project)];

  // A forwarder serves a caller. A spy or a fake works only if it has the very name that its callers use.
  const isComplete = stranded.length === 0 && structural.length === 0;
  const heldBy = isComplete
    ? undefined
    : (others.find(mayWatchOrReplace) ?? doubles[0] ?? updated.find(mayWatchOrReplace));
  if (!heldBy) return { all, updated, stranded, structural };
  // Calls on `super` are renamed all the same: the forwarder would call back the override that made the call.
  const needed = updated.filter(({ kind, receiver }) => kind === 'doc' || receiver?.kind === 'super');
  return { all, updated: needed, stranded, structural: structural.length > 0 ? structural : stranded, heldBy };
}

const placeAt = ({ file, start }: Use | Method): Place => ({ path: file.path, offset: start });

/** Whether the use may watch or replace the method by its name, as `jest.spyOn(door, 'setIsOpen')` does. */
const mayWatchOrReplace = ({ kind, isObserved }: Use): boolean =>
  !!isObserved || kind === 'key' || kind === 'text' || kind === 'pick';

/**
 * Whether a call without a receiver would, once it is renamed, mean a method of an inner class:
 *
 *     class Door { void setIsOpen(boolean open) { ... }
 *       class Lock { void setOpen(boolean open) { setIsOpen(open); } } }
 */
function isCaptured(use: Use, name: string, family: Method[]): boolean {
  const around = use.receiver ? [] : enclosingClasses(classAt(use.file, use.start));
  return around.some(
    (owner) => membersNamed(owner, name).length > 0 && !family.some((method) => method.owner === owner),
  );
}
