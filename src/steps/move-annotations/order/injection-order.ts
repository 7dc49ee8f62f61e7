// Finds code that could see a field unset once it is injected among the methods. After the move, the container may call
// `register` before `setStore`:
//
//     @Inject Store store;
//     @Inject void register(Registry registry) { registry.add(store); }
import { addTo, perRecord } from '../../../model/collections';
import { displayName, memberName, runsAtConstruction } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { ClassModel, Field, Method } from '../../../model/source';
import { servesBeans } from '../../../profiles/shared/common';
import type { Injection, SetterForm } from '../../../profiles/shared/profile';
import { returnsThis } from '../../../project/index/returns-this';
import type { Project } from '../../../project/project';
import type { StepContext } from '../../shared/step';
import type { Host } from '../setter-method/host';
import { findFieldsRead, handsOutThis } from './field-reads';
import { describeOvertaking } from './overtaken-fields';
import { listPhasesOf, type Phase } from './phases';
import { settersKeepFieldOrder } from './spring-sorting';
import { findMethodsRunFrom } from './stored-callbacks';

/** An injected method, and the method through which it gets at a field. */
interface Access {
  entry: Method;
  method: Method;
}

/**
 * A method such as `Shop self() { return this; }`. A builder calls it only to end a setter, but a bean may call it to
 * hand itself out, as in `registry.add(self())`.
 */
const isSelfGetter = (method: Method, project: Project): boolean =>
  method.parameters.length === 0 && !!method.body()?.returns.some((exit) => returnsThis(exit, method.owner, project));

/** The fields that the class's injected methods use, and the places where those methods hand out the object. */
const findAccessesOfInjectedMethods = perRecord(({ project, injections }: StepContext) =>
  perRecord((owner: ClassModel) => {
    const { hierarchy, effects } = project;
    const holders = effects.addInterfaces(hierarchy.listInheritanceLine(owner));
    const uses = new Map<Field, Access[]>();
    const escapes: Access[] = [];
    const injected = holders.flatMap(({ methods }) => methods).flatMap((method) => injections.ofMethod(method) ?? []);
    for (const { method: entry, profile } of injected) {
      const isBean = servesBeans(profile);
      for (const method of findMethodsRunFrom(entry, owner, project)) {
        for (const field of findFieldsRead(method, owner, project))
          if (effects.seesField(method, field)) addTo(uses, field, { entry, method });
        if (handsOutThis(method, project) || (isBean && method !== entry && isSelfGetter(method, project)))
          escapes.push({ entry, method });
      }
    }
    return { uses, escapes };
  }),
);

/** Fields are injected in their order and before methods, while most containers call methods in any order. */
export function findOrderHazards(injection: Injection, form: SetterForm, host: Host, context: StepContext): Remark[] {
  const { field } = injection;
  const { owner } = field;
  const isUnordered = (phase: Phase): boolean => phase !== 'autowired' || !settersKeepFieldOrder(owner, context);
  const unordered = listPhasesOf(field, owner, context).filter(isUnordered);
  if (form.servesBeans && unordered.length === 0) return [];

  const { uses, escapes } = findAccessesOfInjectedMethods(context)(owner);
  const mayComeFirst = ({ entry }: Access): boolean => {
    if (entry === host.existing) return false;
    if (form.servesBeans && !listPhasesOf(entry, owner, context).some((phase) => unordered.includes(phase)))
      return false;
    // Spring calls an interface's default method among the methods of the class that implements it.
    return entry.owner.kind === 'interface' || !form.keepsOrder(entry, injection);
  };
  const detail =
    describeAccess(uses.get(field)?.find(mayComeFirst), 'uses the field') ??
    describeAccess(escapes.find(mayComeFirst), 'hands out the object') ??
    (form.servesBeans ? describeOvertaking(field, context) : undefined);
  return detail ? [{ reason: 'injection-order', detail }] : [];
}

function describeAccess(access: Access | undefined, deed: string): string | undefined {
  if (!access) return undefined;
  const { entry, method } = access;
  const place = runsAtConstruction(method)
    ? `what ${displayName(method.owner)} is constructed with`
    : memberName(method);
  const through = method === entry ? '' : ` in ${place}`;
  return `The injected method ${memberName(entry)} ${deed}${through}, and could now run before the field is set.`;
}
