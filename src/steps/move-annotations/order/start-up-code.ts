// Tells which code can read a bean's field while the beans of a cycle are created.
import { addTo, collectReachable, once, perRecord } from '../../../model/collections';
import {
  annotationNamed,
  argumentOf,
  enclosingClasses,
  fieldNamed,
  memberName,
  methodsNamed,
} from '../../../model/declarations';
import type { ClassModel, Field, Member, Method, TypeRef } from '../../../model/source';
import { type Scope, scopeOf } from '../../../project/index/names';
import type { Project } from '../../../project/project';
import { classesOfType } from '../../shared/named-classes';
import type { StepContext } from '../../shared/step';
import type { BeanGraph, BeanNode } from './bean-graph';
import { findFieldsRead, findFieldsReadByLombok, handsOutThis } from './field-reads';
import { type LambdaBean, mayCallLambdaBean, readLambdaBean } from './lambda-beans';
import { findClassesCreatedIn, isStartUpCallback } from './producers';
import type { PossibleReceivers } from './receivers';
import { findMembersUsedByExpressions } from './spring-expressions';

/** A node of the call graph: a method that runs during the start, or a member whose Spring expression is evaluated. */
interface Run {
  member: Member;
  /**
   * Whether `this` may be a bean whose fields are still being injected. It is false for a constructor, for a call on
   * `new Shop()`, and for a callback or an injected method that the container calls itself.
   */
  mayBeHalfInjected: boolean;
  callers: Run[];
  /** Set where the container itself starts this code. */
  entry?: Entry;
}

interface Entry {
  /** With `@PostConstruct void init()` in `Shop`, this is `Shop`: all that `init` calls finds its fields set. */
  injectedBefore?: ClassModel;
}

const LONGEST_CHAIN = 6;

/**
 * The call graph of the code that runs while the beans of one cycle are created. It is built once, when the first field
 * is asked about.
 */
export class StartUpCode {
  private readonly project: Project;
  private readonly producers: Method[];
  /** The producers that only return a lambda. Their code runs only when other code calls the bean. */
  private readonly lambdaBeans: LambdaBean[];
  /** The classes of the cycle's beans, with their supertypes. */
  private readonly beanTypes: Set<ClassModel>;
  private readonly runs = { onSettled: new Map<Member, Run>(), onHalfInjected: new Map<Member, Run>() };
  /** Every run, in the order of discovery. The list grows while it is worked through. */
  private readonly runsToFollow: Run[] = [];
  private readonly readers = new Map<Field, Run[]>();

  constructor(
    cycle: BeanNode[],
    private readonly graph: BeanGraph,
    private readonly receivers: PossibleReceivers,
    private readonly context: StepContext,
  ) {
    this.project = context.project;
    this.producers = cycle.filter((node): node is Method => 'owner' in node);
    this.lambdaBeans = this.producers.flatMap((producer) => readLambdaBean(producer, this.project) ?? []);
    const beans = cycle.filter((node): node is ClassModel => 'fields' in node);
    this.beanTypes = new Set(collectReachable(beans, this.project.hierarchy.supertypes));
  }

  /**
   * The shortest chain of calls by which the container can get to a read of the field, as `Admin.init -> Settings.all`.
   * The search goes backwards, from the readers to their callers.
   */
  describeEarlyRead(field: Field): string | undefined {
    this.buildCallGraph();
    const calleeOf = new Map<Run, Run | undefined>();
    for (const reader of this.readers.get(field) ?? []) calleeOf.set(reader, undefined);
    for (const run of calleeOf.keys()) {
      if (run.entry && run.entry.injectedBefore !== field.owner) return describeChain(run, calleeOf);
      for (const caller of run.callers) if (!calleeOf.has(caller)) calleeOf.set(caller, run);
    }
    return undefined;
  }

  private readonly buildCallGraph = once((): void => {
    const lambdaProducers = new Set(this.lambdaBeans.map(({ producer }) => producer));
    for (const producer of this.producers) if (!lambdaProducers.has(producer)) this.addEntry(producer, true, {});
    this.addCallbacks();
    this.addExpressions();
    for (const run of this.runsToFollow) if (run.member.kind !== 'field') this.followBody(run, run.member);
  });

  private addCallbacks(): void {
    // `@Bean(initMethod = "open")` makes `open` a callback.
    const initMethods = new Set(
      this.producers.map((method) => argumentOf(annotationNamed(method, 'Bean'), 'initMethod')?.string),
    );
    for (const method of [...this.beanTypes].flatMap(({ methods }) => methods)) {
      if (this.context.injections.ofMethod(method)) this.addEntry(method, false, {});
      else if (isStartUpCallback(method) || initMethods.has(method.name)) {
        // With `class A extends Base` and `class B extends Base`, `Base.init` can run for `A` while the fields that
        // `Base` declares are still unset in `B`.
        const isShared = this.project.hierarchy.subclasses(method.owner).length > 0;
        this.addEntry(method, false, { injectedBefore: isShared ? undefined : method.owner });
      }
    }
  }

  private addExpressions(): void {
    const members = [...this.beanTypes].flatMap((type) => [...type.fields, ...type.methods]);
    for (const holder of [...this.producers, ...members]) {
      const expression: Run = { member: holder, mayBeHalfInjected: false, callers: [], entry: {} };
      for (const used of findMembersUsedByExpressions(holder, this.graph, this.project)) {
        if (used.kind === 'field') addTo(this.readers, used, expression);
        else this.addCall(expression, used, true);
      }
    }
  }

  /** Records the fields that the method reads, and adds a run for each method that it may call. */
  private followBody(run: Run, method: Method): void {
    const { project } = this;
    const fields = new Set(run.mayBeHalfInjected ? findOwnFieldsRead(method, project) : []);
    for (const { name, isCall, target } of method.body()?.accesses ?? []) {
      const mayBeHalfInjected = target.kind === 'this' ? run.mayBeHalfInjected : target.kind !== 'new';
      for (const owner of this.receivers.findReceiverClasses(target, method)) {
        const callees = isCall ? methodsNamed(owner, name) : [];
        for (const callee of callees) this.addCall(run, callee, mayBeHalfInjected);
        const read = isCall ? findFieldsReadByLombok(name, owner, project) : [fieldNamed(owner, name)];
        if (!mayBeHalfInjected) continue;
        for (const field of read) if (field) fields.add(field);
      }
    }
    for (const created of findClassesCreatedIn(method, project))
      for (const callee of created.methods) if (callee.kind === 'constructor') this.addCall(run, callee, false);
    for (const field of fields) addTo(this.readers, field, run);
    if (this.lambdaBeans.length === 0) return;
    const fieldsUsed = [...fields, ...findOwnFieldsRead(method, project)];
    for (const bean of this.lambdaBeans)
      if (mayCallLambdaBean(bean, method, fieldsUsed)) this.addCall(run, bean.producer, true);
  }

  private addEntry(method: Method, mayBeHalfInjected: boolean, entry: Entry): void {
    const run = this.findOrAddRun(method, mayBeHalfInjected);
    if (run) run.entry = entry;
  }

  private addCall(caller: Run, callee: Method, mayBeHalfInjected: boolean): void {
    const run = this.findOrAddRun(callee, mayBeHalfInjected);
    if (run && run.callers.at(-1) !== caller) run.callers.push(caller);
  }

  private findOrAddRun(method: Method, mayBeHalfInjected: boolean): Run | undefined {
    const known = mayBeHalfInjected ? this.runs.onHalfInjected : this.runs.onSettled;
    if (!known.has(method) && this.canReachBean(method)) {
      const run: Run = { member: method, mayBeHalfInjected, callers: [] };
      known.set(method, run);
      this.runsToFollow.push(run);
    }
    return known.get(method);
  }

  /**
   * A method is followed only if its class is or holds a bean of the cycle, or if it takes one as a parameter. That
   * keeps the search from spreading over the whole project.
   */
  private readonly canReachBean = perRecord(
    (method: Method): boolean =>
      enclosingClasses(method.owner).some(this.isOrHoldsBean) ||
      method.parameters.some(({ type }) => this.isBeanType(type, method)),
  );

  private readonly isOrHoldsBean = perRecord(
    (owner: ClassModel): boolean =>
      this.beanTypes.has(owner) ||
      [...owner.fields, ...(owner.components ?? [])].some(({ type }) => this.isBeanType(type, scopeOf(owner))),
  );

  private isBeanType(type: TypeRef | undefined, scope: Scope): boolean {
    const isLambda = this.lambdaBeans.some(({ producer }) => producer.returnType?.name === type?.name);
    return isLambda || classesOfType(type, scope, this.project).some((named) => this.beanTypes.has(named));
  }
}

/** A method that hands out its object, as `registry.add(this)` does, is taken to read every field. */
function findOwnFieldsRead(method: Method, project: Project): Field[] {
  const { hierarchy } = project;
  if (handsOutThis(method, project)) return hierarchy.listInheritanceLine(method.owner).flatMap(({ fields }) => fields);
  return enclosingClasses(method.owner)
    .flatMap(hierarchy.listSelfAndSuperclasses)
    .flatMap((owner) => findFieldsRead(method, owner, project));
}

function describeChain(entry: Run, calleeOf: Map<Run, Run | undefined>): string {
  const names: string[] = [];
  for (let run: Run | undefined = entry; run; run = calleeOf.get(run)) names.push(memberName(run.member));
  if (names.length > LONGEST_CHAIN) names.splice(LONGEST_CHAIN / 2, names.length - LONGEST_CHAIN, '...');
  return names.join(' -> ');
}
