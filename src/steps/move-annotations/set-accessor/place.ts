// Chooses where in its class a field's set-only accessor goes.
import { perRecord } from '../../../model/collections';
import type { ClassModel, Field, Member } from '../../../model/source';
import type { StepContext } from '../../shared/step';

/**
 * The setters follow the constructor, or else the fields. A container injects in the order of declaration, so a new
 * setter stays on its field's side of a setter that is injected already and may read the field.
 */
export function chooseMemberToFollow(field: Field, context: StepContext): Member {
  const { members, usual, injectedSetters } = layoutOf(context)(field.owner);
  const next = injectedSetters.find(({ start }) => start > field.start);
  if (next && next.start < usual.end)
    return members.findLast(({ start, name }) => start < next.start && name !== next.name) ?? field;
  const previous = injectedSetters.findLast(({ start }) => start < field.start);
  return previous && previous.end > usual.end ? field : usual;
}

interface Layout {
  members: Member[];
  usual: Member;
  injectedSetters: Member[];
}

const layoutOf = perRecord(({ injections }: StepContext) =>
  perRecord((owner: ClassModel): Layout => {
    const methods = owner.methods.filter(({ kind }) => kind !== 'initializer');
    const constructor = methods.find(({ kind, bodySpan }) => kind === 'constructor' && bodySpan);
    const isParameter = ({ start }: Field): boolean =>
      !!constructor && constructor.start < start && start < constructor.end;
    const members = [...owner.fields.filter((field) => !isParameter(field)), ...methods].sort(
      (a, b) => a.start - b.start,
    );
    const isInjected = (member: Member): boolean => member.kind === 'field' && !!injections.ofField(member);

    const first = constructor ?? (members.findLast(isInjected) as Member);
    const fieldsBelow = takeLeadingFields(members.slice(members.indexOf(first) + 1));
    const followsFields = !constructor || fieldsBelow.some(isInjected);
    return {
      members,
      usual: (followsFields && fieldsBelow.at(-1)) || first,
      injectedSetters: methods.filter((method) => method.kind === 'set' && injections.ofMethod(method)),
    };
  }),
);

/** A field that holds a function, as in `save = async (user) => {…}`, counts as a method. */
const FUNCTION = /^(async\b\s*)?(function\b|[\w$]+\s*=>|[(<][^]*=>)/;

function takeLeadingFields(members: Member[]): Member[] {
  const end = members.findIndex((member) => member.kind !== 'field' || FUNCTION.test(member.initializer?.text ?? ''));
  return end < 0 ? members : members.slice(0, end);
}
