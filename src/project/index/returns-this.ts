// The one test for "returns this": which `return` gives back the object itself, and does nothing else with it.
import type { Expression, Return } from '../../model/body';
import { enclosingClasses, methodsNamed } from '../../model/declarations';
import { simpleName } from '../../model/names';
import { compact } from '../../model/patterns';
import type { ClassModel, Method } from '../../model/source';
import type { Hierarchy } from './hierarchy';
import { type Names, scopeOf } from './names';

/** A `Project` will do. */
interface Lookups {
  names: Names;
  hierarchy: Hierarchy;
}

type Call = Extract<Expression, { kind: 'call' }>;

/** For a helper of which the project has no code, the name is all there is to go by. */
const USUAL_HELPER_NAMES = /^(asBuilder|self|getThis|thisBuilder|me)$/;

const LOG4J_CAST = 'org.apache.logging.log4j.util.Cast';

/** `return this`, `return (B) this`, `return Cast.cast(this)`, or `return asBuilder()` where that is one of these. */
export function returnsThis(exit: Return, owner: ClassModel, lookups: Lookups): boolean {
  if (returnsThisDirectly(exit, owner, lookups)) return true;
  const call = exit.uncast?.kind === 'call' ? exit.uncast : undefined;
  return call?.arity === 0 && (call.of?.kind ?? 'this') === 'this' && isHelperForThis(call.name, owner, lookups);
}

/** Whether a call of that name without arguments only gives the object back, whichever subclass it runs on. */
export function isHelperForThis(name: string, owner: ClassModel, lookups: Lookups): boolean {
  const { hierarchy } = lookups;
  const hasCode = (method: Method): boolean => method.parameters.length === 0 && !!method.bodySpan;
  const inherited = hierarchy.findMethods(owner, name).find(hasCode);
  const overrides = hierarchy.subclasses(owner).flatMap((subclass) => methodsNamed(subclass, name).filter(hasCode));
  const helpers = inherited ? [inherited, ...overrides] : overrides;
  if (helpers.length === 0) return USUAL_HELPER_NAMES.test(name);
  return helpers.every((helper) => {
    const exit = soleReturnOf(helper);
    return !!exit && returnsThisDirectly(exit, helper.owner, lookups);
  });
}

/** Whether the method passes, stores or prints `this`, other than to cast it and return it. */
export function passesThisOn(method: Method, lookups: Lookups): boolean {
  const body = method.body();
  if (!body?.thisPassedAt.length) return false;
  const casts = body.returns.filter((exit) => returnsThisDirectly(exit, method.owner, lookups));
  return body.thisPassedAt.some((offset) => !casts.some(({ start, end }) => start <= offset && offset < end));
}

function returnsThisDirectly(
  { uncast, argument, valueText = '' }: Return,
  owner: ClassModel,
  lookups: Lookups,
): boolean {
  if (uncast?.kind !== 'call') return uncast?.kind === 'this';
  if (argument?.kind !== 'this') return false;
  const declared = findCallees(uncast, owner, lookups);
  if (declared.length > 0) return declared.every(returnsItsParameter);
  return (
    uncast.name === 'cast' && (isMadeOnClassObject(uncast, valueText, owner, lookups) || isLog4jCast(uncast, owner))
  );
}

function soleReturnOf(method: Method): Return | undefined {
  const body = method.body();
  const [exit] = body?.returns ?? [];
  return body?.statements.length === 1 && exit?.start === body.statements[0]?.start ? exit : undefined;
}

/** `static <T> T narrow(Object value) { return (T) value; }` */
function returnsItsParameter(method: Method): boolean {
  const returned = soleReturnOf(method)?.uncast;
  return returned?.kind === 'name' && returned.name === method.parameters[0]?.name;
}

/** The project's methods that a call on a class's name, on the object or on nothing can mean. */
function findCallees({ of, name }: Call, owner: ClassModel, { names, hierarchy }: Lookups): Method[] {
  const resolve = (className: string): ClassModel | ClassModel[] => names.resolveClass(className, scopeOf(owner)) ?? [];
  const onObject = (of?.kind ?? 'this') === 'this' ? [...enclosingClasses(owner), ...hierarchy.subclasses(owner)] : [];
  const named = of?.kind === 'name' ? [of.name] : of ? [] : listStaticImportsOf(name, owner);
  return [...onObject, ...named.flatMap(resolve)]
    .flatMap((holder) => hierarchy.findMethods(holder, name))
    .filter(({ parameters }) => parameters.length === 1);
}

const listStaticImportsOf = (name: string, { file }: ClassModel): string[] =>
  file.imports
    .filter(({ modifier, imported }) => modifier === 'static' && [name, '*'].includes(imported))
    .map(({ module }) => module);

/** `Shop.class.cast(this)`, `getClass().cast(this)`, or `type.cast(this)` on a field `Class<B> type`. */
function isMadeOnClassObject({ of }: Call, text: string, owner: ClassModel, { hierarchy }: Lookups): boolean {
  if (of?.kind === 'call') return of.name === 'getClass' && of.arity === 0;
  const isField = of?.kind === 'name' || (of?.kind === 'member' && of.of.kind === 'this');
  if (isField) return simpleName(hierarchy.findField(owner, of.name)?.type?.name ?? '') === 'Class';
  return /^[\w$.]+\.class\.cast\(/.test(compact(text));
}

/** Log4j's builders cast through its API, which is a dependency of the module that holds them. */
function isLog4jCast({ of }: Call, owner: ClassModel): boolean {
  if (!of) return listStaticImportsOf('cast', owner).includes(LOG4J_CAST);
  const isImported = owner.file.imports.some(({ module, imported }) => `${module}.${imported}` === LOG4J_CAST);
  return of.kind === 'name' && of.name === 'Cast' && isImported;
}
