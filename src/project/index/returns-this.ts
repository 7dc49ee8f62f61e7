// Tells whether a `return` gives back the object itself and does nothing else with it.
import type { Expression, Return } from '../../model/body';
import { enclosingClasses, methodsNamed } from '../../model/declarations';
import { simpleName } from '../../model/names';
import { compactCode } from '../../model/patterns';
import type { ClassModel, Method } from '../../model/source';
import type { Hierarchy } from './hierarchy';
import { type Names, scopeOf } from './names';

/** The parts of a `Project` that these questions need. */
interface Lookups {
  names: Names;
  hierarchy: Hierarchy;
}

type Call = Extract<Expression, { kind: 'call' }>;

/** `return asBuilder()` is judged by the helper's name alone when the project does not have the helper's code. */
const USUAL_HELPER_NAMES = /^(asBuilder|self|getThis|thisBuilder|me)$/;

const LOG4J_CAST = 'org.apache.logging.log4j.util.Cast';

/** `self()` or `this.self()`. */
const isCalledOnThis = ({ of }: Call): boolean => !of || of.kind === 'this';

/** `return this`, `return (B) this`, `return Cast.cast(this)`, or `return asBuilder()` where that is one of these. */
export function returnsThis(exit: Return, owner: ClassModel, lookups: Lookups): boolean {
  if (returnsThisDirectly(exit, owner, lookups)) return true;
  const call = exit.uncast?.kind === 'call' ? exit.uncast : undefined;
  if (call?.arity !== 0 || !isCalledOnThis(call)) return false;
  return isHelperForThis(call.name, owner, lookups);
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
  if (uncast.name !== 'cast') return false;
  return isMadeOnClassObject(uncast, valueText, owner, lookups) || isLog4jCast(uncast, owner);
}

/** The method's `return`, if that is its only statement. */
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

/** The project's methods of one parameter that `Casts.narrow(x)`, `this.narrow(x)` or `narrow(x)` can mean. */
function findCallees(call: Call, owner: ClassModel, { names, hierarchy }: Lookups): Method[] {
  const { of, name } = call;
  const holders = isCalledOnThis(call) ? [...enclosingClasses(owner), ...hierarchy.subclasses(owner)] : [];
  const classNames = of ? [] : listStaticImportsOf(name, owner);
  if (of?.kind === 'name') classNames.push(of.name);
  for (const className of classNames) {
    const holder = names.resolveClass(className, scopeOf(owner));
    if (holder) holders.push(holder);
  }
  return holders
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
  return /^[\w$.]+\.class\.cast\(/.test(compactCode(text));
}

/** Log4j's builders `return Cast.cast(this)`. `Cast` is in `log4j-api`, whose source the project may not have. */
function isLog4jCast({ of }: Call, owner: ClassModel): boolean {
  if (!of) return listStaticImportsOf('cast', owner).includes(LOG4J_CAST);
  const isImported = owner.file.imports.some(({ module, imported }) => `${module}.${imported}` === LOG4J_CAST);
  return of.kind === 'name' && of.name === 'Cast' && isImported;
}
