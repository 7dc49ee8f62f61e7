// The step that renames `setIsX` to `setX`.
import type { Place } from '../../model/answer';
import { isJava, isPrivate, memberName, membersNamed } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { propertyOfSetter, withoutIsPrefix } from '../../model/names';
import type { Operation } from '../../model/operations';
import type { Method } from '../../model/source';
import { takesNoName } from '../../profiles/decorator-places';
import { placeOf } from '../../profiles/shared/places';
import type { Naming } from '../../profiles/shared/profile';
import type { Project } from '../../project/project';
import { type CoveredSetter, decidePerFamily, listCoveredSetters } from '../shared/covered-setters';
import { familyOf, findUnseenDeclaration, isExposed } from '../shared/family';
import { findFamilyBlocker, leaveFamily } from '../shared/family-blockers';
import { findPropertyNameReader } from '../shared/java-beans';
import { lombokSetterOf } from '../shared/lombok';
import { findStructuralImplementer } from '../shared/stand-ins';
import { type Decisions, mergeDecisions, type Report, type Step, type StepContext } from '../shared/step';
import { planForwarders } from './forwarders';
import { classifyUsesForRename, type RenameUses } from './rename-uses';

/** Renames a whole family of methods with its provable uses, or nothing. */
export const stripIsPrefix: Step = (context) => {
  const misnamed = listCoveredSetters(context).filter(({ method }) => withoutIsPrefix(method.name) !== method.name);
  return mergeDecisions(
    decidePerFamily(
      misnamed,
      (method) => familyOf(method, context.project, 'overloads'),
      (family, covered) => renameFamily(family, covered, context),
    ),
  );
};

function renameFamily(family: Method[], covered: CoveredSetter[], context: StepContext): Decisions {
  const { project, options } = context;
  const [first] = family as [Method];
  const name = withoutIsPrefix(first.name);
  const namings = family.flatMap((method) => namingOf(method, context) ?? []);
  const blocker =
    findFamilyBlocker('misnamed-setter', family, covered, context) ?? findRenameBlocker(family, name, namings, context);
  if (blocker) return leaveFamily(first, blocker);

  const uses = classifyUsesForRename(family, name, context);
  const mayBeCalled =
    uses.stranded.length > 0 ||
    family.some((method) => isExposed(method, project) || findUnseenDeclaration(method, project));
  const keepsOldName = { none: false, source: mayBeCalled, binary: mayBeCalled || !family.every(isPrivate) };
  const forwards = uses.structural.length > 0 || keepsOldName[options.compat];

  // An object literal such as `{ setIsOpen() {} }` has only one of the names, but a type with a forwarder demands both.
  const implementer = isJava(first) ? undefined : findStructuralImplementer(family, forwards ? uses.all : [], project);
  if (implementer) {
    const notes = noteUses(uses.structural, `This may mean ${memberName(first)}, which stays as it is.`);
    return { operations: [], reports: [{ ...implementer, at: first, outcome: 'left' }, ...notes] };
  }

  const pinnedNames = namings.flatMap(({ method, source, name: pinned, slot }): Operation[] =>
    slot ? [{ kind: 'rewrite-annotation', file: method.file, draft: { source, pin: { name: pinned, slot } } }] : [],
  );
  const operations: Operation[] = [
    ...family.map(({ file, nameSpan }): Operation => ({ kind: 'rename', file, span: nameSpan, name })),
    ...uses.updated.map((use): Operation => ({ kind: 'rename', file: use.file, span: use, name })),
    ...pinnedNames,
    ...(forwards ? planForwarders(family, name, context) : []),
  ];
  return { operations, reports: reportRename(family, uses, forwards, project) };
}

function reportRename(family: Method[], uses: RenameUses, forwards: boolean, project: Project): Report[] {
  const [first] = family as [Method];
  const name = withoutIsPrefix(first.name);
  const kept = uses.heldBy
    ? `; callers keep the old name, a deprecated forwarder, because of ${placeOf(uses.heldBy, project)}`
    : '; the old name stays as a deprecated forwarder';
  const binaryBreaks = family.filter(
    (method) => isJava(method) && isExposed(method, project) && (!forwards || !method.bodySpan),
  );
  return [
    { at: first, outcome: 'changed', reason: 'renamed', detail: `Renamed to ${name}${forwards ? kept : ''}.` },
    ...binaryBreaks.map((method): Report => ({
      at: method,
      outcome: 'note',
      reason: 'binary-break',
      detail: `${memberName(method)} is now ${name}.`,
    })),
    ...noteUses(
      forwards ? uses.structural : uses.stranded,
      `This may mean ${memberName(first)}, which is now ${name}.`,
    ),
  ];
}

const noteUses = (places: Place[], detail: string): Report[] =>
  places.map((at) => ({ at, outcome: 'note', reason: 'unresolved-call', detail }));

function namingOf(method: Method, { injections, project }: StepContext): (Naming & { method: Method }) | undefined {
  const injected = injections.ofMethod(method);
  const form = injected?.profile.form;
  const naming =
    injected && form?.kind === 'setter'
      ? form.namingOf?.(injected.uses, propertyOfSetter(method.name) ?? '')
      : undefined;
  if (!naming) return undefined;
  const { source, slot } = naming;
  const lacksSlot = slot && !isJava(method) && takesNoName({ source }, slot, method, project);
  return { ...naming, slot: lacksSlot ? undefined : slot, method };
}

function findRenameBlocker(
  family: Method[],
  name: string,
  namings: Naming[],
  { project, options }: StepContext,
): Remark | undefined {
  for (const method of family) {
    const relatives = project.hierarchy.relatives(method.owner);
    const [taken] = relatives.flatMap((relative) => [
      ...membersNamed(relative, name).filter((member) => !isJava(member) || member.kind !== 'field'),
      ...relative.fields.filter((field) => lombokSetterOf(field, project)?.name === name),
      ...(isJava(method) ? [] : membersNamed(relative, method.name).filter((member) => member.kind !== 'method')),
    ]);
    if (taken) return { reason: 'name-taken', detail: `${memberName(taken)} is in the way of the name ${name}.` };

    const reader =
      findPropertyNameReader(method, project) ?? (namings.some(({ slot }) => !slot) ? 'The framework' : undefined);
    if (reader) return { reason: 'wire-name', detail: `${reader} takes a property's name from ${memberName(method)}.` };

    const unseen = findUnseenDeclaration(method, project);
    if (unseen && (unseen.certain || options.compat === 'none')) {
      return {
        reason: 'overrides-unseen',
        detail: `${memberName(method)} may be declared by ${unseen.type.text}, which is not in the project.`,
      };
    }
    if (!method.bodySpan && isJava(method) && options.compat === 'binary') {
      return {
        reason: 'binary-compat',
        detail: `Compiled implementations of ${memberName(method)} would lack the new name.`,
      };
    }
  }
  return undefined;
}
