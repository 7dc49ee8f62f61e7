// Plans the move of one field's injection to a setter method.
import type { AnnotationDraft } from '../../../model/annotation-draft';
import { isJava } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { setterNamesOf } from '../../../model/names';
import type { Operation } from '../../../model/operations';
import type { Field } from '../../../model/source';
import { servesBeans } from '../../../profiles/shared/common';
import type { Delivery, Injection, SetterForm } from '../../../profiles/shared/profile';
import { findLombokCopyHazards } from '../../shared/lombok';
import { findUnparsedDeclaration } from '../../shared/possible-subclasses';
import type { StepContext } from '../../shared/step';
import { chooseBeanHost, findBeanDelivery } from '../bean-setter/bean-host';
import { hasBridge } from '../builder-setter/bridges';
import { chooseBuilderHost } from '../builder-setter/builder-host';
import { placeDecorators } from '../builder-setter/decorators/placement';
import { createBlockedMove, findCommonHazards, findMoveBlocker, type Move, variablesOf } from '../move';
import { keepName } from '../naming';
import { findOrderHazards } from '../order/injection-order';
import { findOrderedPlace } from '../order/setter-places';
import { isAutowiredField, keepClassSorted } from '../order/spring-sorting';
import { findRedeclarationHazards } from '../redeclarations';
import { placeOnExistingSetter } from './existing-setter';
import type { Host } from './host';
import { placeOnNewSetter } from './new-setter';
import { addDocComments } from './setter-doc';

/** Moves a field's annotations to a setter method, as its profile's delivery asks. */
export function moveToSetter(injection: Injection, form: SetterForm, context: StepContext): Move {
  const { field } = injection;
  const blocker = findMoveBlocker(injection);
  if (blocker) return createBlockedMove(field, blocker);

  const [delivery, host] = form.servesBeans
    ? planForBean(injection, context)
    : planForBuilder(injection, form, context);
  // `@Resource void store(Store store)` keeps the name as it is: Spring strips only a leading `set`.
  const isNamedByMethod = form.servesBeans && host.name === field.name && delivery.naming?.from === 'setter';
  const naming = isNamedByMethod ? undefined : delivery.naming;
  const { pin, hazard, note } = keepName(naming, field, host, context);
  const pinName = (drafts: AnnotationDraft[]): AnnotationDraft[] =>
    drafts.map((draft) => (draft.source === delivery.naming?.source ? { pin, ...draft } : draft));
  const drafts = { onMethod: pinName(delivery.onMethod), onParameter: pinName(delivery.onParameter) };
  const placed = host.existing
    ? placeOnExistingSetter(host.existing, host.parameterName, { ...delivery, ...drafts }, injection, form, context)
    : placeOnNewSetter(host, { ...delivery, ...drafts }, injection, context);
  const setterOperations = documentSetter(placed.operations, host, form.descriptionFor?.(host, injection));

  return {
    field,
    operations: [
      ...planFieldChanges(injection, delivery, host),
      ...(host.operations ?? []),
      ...putInOrder(setterOperations, host, field, context),
    ],
    result: {
      reason: 'moved',
      detail: `Moved to ${host.existing ? '' : 'the new '}${host.name}${delivery.guard ? ', with a guard' : ''}.`,
    },
    hazards: [
      ...delivery.hazards,
      ...findCommonHazards(injection).filter((common) => !isAvoidedByName(common, injection, host)),
      ...findLombokCopyHazards(injection),
      ...host.hazards,
      ...placed.hazards,
      ...(hazard ? [hazard] : []),
      ...findOrderHazards(injection, form, host, context),
      ...findRedeclarationHazards(injection),
    ],
    notes: [...delivery.notes, ...placed.notes, ...(note ? [note] : [])],
    requires: [...(delivery.requires ?? []), ...variablesOf(field)],
    adds: host.existing ? [] : [host.name],
  };
}

function planForBean(injection: Injection, context: StepContext): [Delivery, Host] {
  const delivery = keepClassSorted(findBeanDelivery(injection, context), injection, context);
  return [delivery, chooseBeanHost(injection, context)];
}

function planForBuilder(injection: Injection, form: SetterForm, { options }: StepContext): [Delivery, Host] {
  const plan = (calledTwice: boolean): [Delivery, Host] => {
    const delivery = form.deliver(injection, calledTwice, options);
    if (!isJava(injection.field)) return placeDecorators(injection, delivery);
    return [delivery, chooseBuilderHost(injection, delivery, form, options)];
  };
  const simple = plan(false);
  return form.callsBridges && hasBridge(simple[1], injection, form) ? plan(true) : simple;
}

/** A Groovy subclass with a `store` or a `setStore` of its own does not get in the way of `injectStore`. */
function isAvoidedByName({ reason }: Remark, { field, profile, project }: Injection, { name }: Host): boolean {
  if (reason !== 'possible-subclass' || !servesBeans(profile) || setterNamesOf(field.name).includes(name)) return false;
  return !findUnparsedDeclaration(field.owner, [name], project);
}

function putInOrder(operations: Operation[], { existing }: Host, field: Field, context: StepContext): Operation[] {
  const place = isAutowiredField(field, context) && findOrderedPlace(field, context);
  if (!place) return operations;
  if (existing)
    return [{ kind: 'move-method', file: field.file, method: existing, place, operationsWithin: operations }];
  return operations.map((operation) =>
    operation.kind === 'add-setter' ? { ...operation, setter: { ...operation.setter, ...place } } : operation,
  );
}

function planFieldChanges({ field, uses }: Injection, delivery: Delivery, host: Host): Operation[] {
  const { file } = field;
  const moved = new Set([...delivery.onMethod, ...delivery.onParameter].map(({ source }) => source));
  const annotations = uses
    .filter(({ annotation, role }) => moved.has(annotation) && role !== 'copied')
    .map(({ annotation }) => annotation)
    .concat(delivery.dropped ?? [], host.implied?.annotation ?? []);
  const operations: Operation[] = [];
  if (variablesOf(field)[0] === field) operations.push({ kind: 'remove-annotations', file, annotations });
  if (field.modifiers.has('readonly')) operations.push({ kind: 'drop-readonly', file, field });
  return operations;
}

function documentSetter(operations: Operation[], { existing }: Host, description: string[] | undefined): Operation[] {
  if (!existing) return addDocComments(operations, description);
  if (!description?.length) return operations;
  return [{ kind: 'prepend-doc', file: existing.file, method: existing, lines: description }, ...operations];
}
