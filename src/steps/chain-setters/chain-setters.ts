// The step that makes setters return their object.
import { enclosingClasses, isJava, isPrivate, memberName } from '../../model/declarations';
import type { Remark } from '../../model/finding';
import { isTypeScriptFile } from '../../model/names';
import type { Operation } from '../../model/operations';
import { returnsNothing } from '../../model/results';
import type { ClassModel, Method } from '../../model/source';
import { returnsThis } from '../../project/index/returns-this';
import type { Project } from '../../project/project';
import { type CoveredSetter, decidePerFamily, listCoveredSetters, shouldChain } from '../shared/covered-setters';
import { familyOf, findOverriddenMethods, findUnseenDeclaration, isExposed } from '../shared/family';
import { findFamilyBlocker, leaveFamily } from '../shared/family-blockers';
import { isJavaBean } from '../shared/java-beans';
import { isChaining, passesSelfTypeUp, selfReturnOf, selfTypeOf } from '../shared/self-type';
import { type Decisions, mergeDecisions, type Report, type Step, type StepContext } from '../shared/step';
import { findLambdaImplementing } from './lambdas';
import { findRelianceOnVoid } from './void-results';

/** Makes setters return their object: a method with all its overrides and declarations, or nothing. */
export const chainSetters: Step = (context) => {
  const { project } = context;
  const unchained = listCoveredSetters(context).filter(
    (setter) => shouldChain(setter, context.options) && needsChange(setter.method, project),
  );
  return mergeDecisions(
    decidePerFamily(
      unchained,
      (method) => familyOf(method, project, 'overrides'),
      (family, covered) => chainFamily(family, covered, context),
    ),
  );
};

function needsChange(method: Method, project: Project): boolean {
  if (method.returnType) return !isChaining(method, project) && !returnsInheritedType(method, project);
  return !isChaining(method, project) || (isTypeScriptFile(method.file.path) && canReturnThis(method, project));
}

/** Whether every value that a TypeScript method returns has the type `this`. A cast to a builder's type has not. */
function canReturnThis(method: Method, project: Project, seen: Method[] = []): boolean {
  const { owner, name } = method;
  return (method.body()?.returns ?? []).every(({ value }) => {
    if (!value || value.kind === 'this') return true;
    if (value.kind !== 'call' || (value.of?.kind !== 'this' && value.of?.kind !== 'super')) return false;
    const holder = value.of.kind === 'super' ? project.hierarchy.listSelfAndSuperclasses(owner)[1] : owner;
    const [callee] = holder ? project.hierarchy.findMethods(holder, value.name) : [];
    if (!callee || seen.includes(callee)) return false;
    // The method that it overrides changes with it.
    if (callee.name === name && returnsNothing(callee)) return true;
    return callee.returnType
      ? callee.returnType.text === 'this'
      : isChaining(callee, project) && canReturnThis(callee, project, [...seen, callee]);
  });
}

/**
 * An override that returns `this` as its supertype chains as well as the method that it overrides, and needs no change:
 *
 *     @Override public Base setName(String name) { this.name = name; return this; }
 */
function returnsInheritedType(method: Method, project: Project): boolean {
  const exits = method.body()?.returns ?? [];
  return (
    method.returnType?.text !== 'void' &&
    exits.length > 0 &&
    exits.every((exit) => returnsThis(exit, method.owner, project))
  );
}

function chainFamily(family: Method[], covered: CoveredSetter[], context: StepContext): Decisions {
  const { project } = context;
  const [first] = family as [Method];
  // In TypeScript anything may override a void method, but only `this` one that returns `this`.
  const needsThis = !isJava(first) && family.some(returnsNothing);
  const changing = family.filter(
    (method) => needsChange(method, project) || (needsThis && method.returnType && method.returnType.text !== 'this'),
  );
  const blocker =
    findFamilyBlocker('setter-not-chained', changing, covered, context) ??
    changing.map((method) => findMethodBlocker(method, family, context)).find(Boolean) ??
    (changing.some(returnsNothing) ? findSignatureBlocker(family, covered, context) : undefined);
  if (blocker) return leaveFamily(first, blocker);

  const broken = changing.filter((method) => isJava(method) && isExposed(method, project));
  return {
    operations: changing.map((method): Operation => ({
      kind: 'chain',
      file: method.file,
      method,
      returns: selfReturnOf(method.owner, project),
    })),
    reports: [
      { at: first, outcome: 'changed', reason: 'chained' },
      ...(covered.some(({ isOfBean }) => isOfBean)
        ? [{ at: first, outcome: 'note', reason: 'setters-chained' } as const]
        : []),
      ...broken.map((method): Report => ({
        at: method,
        outcome: 'note',
        reason: 'binary-break',
        detail: `${memberName(method)} no longer returns void.`,
      })),
    ],
  };
}

function findMethodBlocker(method: Method, family: Method[], { project, injections }: StepContext): Remark | undefined {
  const name = memberName(method);
  if (method.modifiers.has('async') || method.modifiers.has('*'))
    return { reason: 'async-setter', detail: `${name} is async or a generator.` };
  if (!returnsNothing(method)) {
    const isThis = !isJava(method) && method.body()?.returns.length && canReturnThis(method, project);
    return isThis ? undefined : { reason: 'returns-other', detail: `${name} returns something other than its object.` };
  }

  const unseen = findUnseenDeclaration(method, project);
  if (unseen)
    return {
      reason: 'overrides-unseen',
      detail: `${name} may be declared by ${unseen.type.text}, which is not in the project.`,
    };
  if (!isJava(method)) return undefined;
  // javac rejects a `return this;` after `while (FOREVER) { ... }` as unreachable if `FOREVER` is a constant.
  if (method.body()?.constantLoops?.some((names) => names.every((field) => mayBeConstant(field, method, project))))
    return { reason: 'loop-may-be-endless', detail: `${name} has a loop whose condition may be a constant.` };

  const parents = findOverriddenMethods(method, project);
  const form = injections.ofMethod(method)?.profile.form;
  if (parents.length > 0 && form?.kind === 'setter' && form.callsBridges) {
    return {
      reason: 'bridge-method',
      detail: `A return type of its own would give ${name} a bridge method, and the container would call it twice.`,
    };
  }
  const type = selfReturnOf(method.owner, project).type;
  const misfit =
    parents.find(({ owner }) => selfTypeOf(owner) && !passesSelfTypeUp(method.owner, owner, project)) ??
    family.find((other) => implementsThroughSubclass(method, other, family, project));
  if (misfit || !type || type.includes('<>'))
    return {
      reason: 'no-common-return-type',
      detail: `${name} has no return type that fits ${misfit ? memberName(misfit) : 'its class'}.`,
    };
  return undefined;
}

/** A name that does not resolve may be a library's constant, unless it is a member of a variable, like `items.length`. */
function mayBeConstant(name: string, method: Method, project: Project): boolean {
  const constant = project.constant(name, method);
  if (constant) return !!constant.initializer && !/[\w$]\s*\(/.test(constant.initializer.text);
  const [head = ''] = name.split('.');
  const isField = enclosingClasses(method.owner).some((holder) => project.hierarchy.findField(holder, head));
  return !isField && !method.parameters.some((parameter) => parameter.name === head);
}

/**
 * Whether a subclass implements `declared` with the inherited `method`, although their two types are unrelated.
 * `Base.setName` could then not return `Base`:
 *
 *     class Base { public void setName(String name) { ... } }
 *     class Shop extends Base implements Named {}
 */
function implementsThroughSubclass(
  method: Method,
  declared: Method,
  family: Method[],
  { hierarchy }: Project,
): boolean {
  if (hierarchy.isSubtype(method.owner, declared.owner) || hierarchy.isSubtype(declared.owner, method.owner))
    return false;
  const joinsBoth = (holder: ClassModel): boolean =>
    hierarchy.isSubtype(holder, declared.owner) && hierarchy.isSubtype(holder, method.owner);
  const overriders = family.map(({ owner }) => owner).filter(joinsBoth);
  return hierarchy
    .descendants(method.owner)
    .filter(joinsBoth)
    .some((heir) => !hierarchy.listSelfAndSuperclasses(heir).some((holder) => overriders.includes(holder)));
}

/** Finds a framework, a compiled caller or an implementation that needs the family's methods to stay void. */
function findSignatureBlocker(
  family: Method[],
  covered: CoveredSetter[],
  { project, options }: StepContext,
): Remark | undefined {
  const [first] = family as [Method];
  const byFramework = covered.find(({ mustBeVoid }) => mustBeVoid)?.mustBeVoid;
  if (byFramework) return byFramework;
  if (family.some(({ owner }) => isJavaBean(owner, project))) return { reason: 'java-bean' };
  const interfaces = family.filter(({ owner }) => owner.kind === 'interface').map(({ owner }) => owner);
  if (isJava(first)) {
    if (options.compat === 'binary' && !family.every(isPrivate))
      return { reason: 'binary-compat', detail: `${memberName(first)} must stay void for compiled callers.` };
    const lambda = findLambdaImplementing(interfaces, project);
    return lambda
      ? {
          reason: 'implemented-by-literal',
          detail: `A lambda in ${project.relative(lambda)} may implement the interface.`,
        }
      : undefined;
  }
  return findRelianceOnVoid(family, project);
}
