// Tells whether a field may close a cycle of beans, or lead into one that only works when it is entered at the right bean.
import { collectReachable, memoize, perRecord, unique } from '../../../model/collections';
import { displayName, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import { createComponentFinder } from '../../../model/graph-components';
import type { ClassModel, Field, Method } from '../../../model/source';
import type { StepContext } from '../../shared/step';
import { BeanGraph, type BeanNode } from '../order/bean-graph';
import { isDeferred } from '../order/phases';
import { isStartUpCallback, isTestPath } from '../order/producers';
import { BeanCandidates } from './candidates';
import { isForDataAccess, servesOnlyWeb } from './data-access';
import { listCurrentArguments } from './existing-constructor';
import { HiddenNeeds } from './hidden-needs';

const LONGEST_CHAIN = 6;

export const findCyclesAround = ({ file }: ClassModel, context: StepContext): BeanCycles =>
  cyclesByContext(context)(isTestPath(file.path, context.project));

const cyclesByContext = perRecord((context: StepContext) =>
  memoize((withTests: boolean) => new BeanCycles(context, withTests)),
);

class BeanCycles {
  private readonly graph: BeanGraph;
  private readonly hiddenNeeds: HiddenNeeds;
  private readonly candidates: BeanCandidates;

  constructor(
    private readonly context: StepContext,
    withTests: boolean,
  ) {
    this.graph = new BeanGraph(context.project, context.injections, withTests);
    this.hiddenNeeds = new HiddenNeeds(this.graph, context);
    this.candidates = new BeanCandidates(this.graph, this.hiddenNeeds, context.project);
  }

  findCycleObstacle(field: Field): Remark | undefined {
    const { owner } = field;
    const cycle = this.findCycleOf(owner);
    const entry = this.listNeedsOfField(field).find((node) => this.findCycleOf(node) === cycle);
    if (!entry || this.isBrokenByDeferral(field, cycle)) return undefined;
    const chain = [owner, ...this.findShortestWay(entry, owner)].flatMap(nameBean);
    if (chain.length > LONGEST_CHAIN) chain.splice(LONGEST_CHAIN / 2, chain.length - LONGEST_CHAIN, '...');
    return { reason: 'constructor-cycle', detail: `It may close the cycle ${chain.join(' -> ')}.` };
  }

  /**
   * Finds a fragile bean that both fields lead to, directly or not. A bean is fragile if its constructor is part of a
   * cycle, since that cycle can be created in only one order. `Ledger` is fragile here, and `Audit` must be created
   * first:
   *
   *     class Audit { @Autowired Ledger ledger; }
   *     class Ledger { Ledger(Audit audit) { ... } }
   */
  findSharedFragileBean(one: Field, other: Field): ClassModel | undefined {
    const belowOther = this.listFragileBeansBelow(other);
    return belowOther.length > 0
      ? this.listFragileBeansBelow(one).find((bean) => belowOther.includes(bean))
      : undefined;
  }

  private listNeedsOfField(field: Field): BeanNode[] {
    if (isDeferred(field)) return [];
    const plugins = field.type ? this.hiddenNeeds.listPluginsOfSameLibrary(field.type, field.owner) : [];
    return this.candidates.narrowCandidatesFor(field) ?? [...this.graph.listTypesWantedBy(field, field), ...plugins];
  }

  private readonly listNeeds = perRecord((node: BeanNode): BeanNode[] => {
    const { project, injections } = this.context;
    const injected =
      'fields' in node ? project.hierarchy.listSelfAndSuperclasses(node).flatMap((one) => injections.inClass(one)) : [];
    const fields = injected.map(({ field }) => field).filter((field) => !isDeferred(field));
    // These fields' edges are replaced by more exact ones.
    const byType = fields.flatMap((field) => this.graph.listTypesWantedBy(field, field));
    return [
      ...removeOneOfEach(this.listNeedsInGraph(node), byType),
      ...this.hiddenNeeds.listNeeds(node),
      ...fields.flatMap((field) => this.listNeedsOfField(field)),
    ];
  });

  private listNeedsInGraph(node: BeanNode): BeanNode[] {
    const { project } = this.context;
    const needs = this.graph.listNeeds(node);
    // The library that calls `void validate(Object target, Errors errors)` passes the arguments itself.
    if ('owner' in node && node.returnType?.name === 'void')
      return removeOneOfEach(
        needs,
        node.parameters.flatMap((point) => this.graph.listTypesWantedBy(point, node)),
      );
    if (node.kind !== 'wanted' || !isForDataAccess(node, project)) return needs;
    return needs.flatMap((need) => (need.kind === 'libraries' ? this.listNeedsOfDataAccess(need) : need));
  }

  private readonly listNeedsOfDataAccess = perRecord((libraries: BeanNode): BeanNode[] =>
    this.graph.listNeeds(libraries).filter((need) => !('owner' in need && servesOnlyWeb(need, this.context.project))),
  );

  private readonly findCycleOf = createComponentFinder(this.listNeeds);

  /** A `@Lazy` proxy or a provider breaks a cycle, provided that no code can ask it for its bean during the start. */
  private isBrokenByDeferral(field: Field, cycle: BeanNode[]): boolean {
    if (this.runsCodeAtStart(cycle)) return false;
    const eagerCycle = this.findEagerCycleOf(field.owner);
    return this.listNeedsOfField(field).every((node) => this.findEagerCycleOf(node) !== eagerCycle);
  }

  private readonly runsCodeAtStart = perRecord((cycle: BeanNode[]): boolean => {
    const { project, injections } = this.context;
    const runsCode = (method: Method): boolean =>
      (isStartUpCallback(method) || !!injections.ofMethod(method)) &&
      !!method.body()?.accesses?.some(({ isCall }) => isCall);
    const isActive = (owner: ClassModel): boolean =>
      owner.methods.some(runsCode) ||
      owner.file.text.includes('#{') ||
      project.hierarchy.listUnseenDirectSupertypes(owner, 'superclasses').length > 0;
    return cycle.some((node) =>
      'fields' in node ? project.hierarchy.listSelfAndSuperclasses(node).some(isActive) : node.kind !== 'wanted',
    );
  });

  private readonly findEagerCycleOf = createComponentFinder((node: BeanNode): BeanNode[] => {
    const needs = this.listNeeds(node);
    if (!('fields' in node)) return needs;
    const { project, injections } = this.context;
    const fields = project.hierarchy
      .listSelfAndSuperclasses(node)
      .flatMap((one) => injections.inClass(one).map(({ field }) => field));
    const points = unique([...fields, ...listCurrentArguments(node, project)]);
    const deferred = points
      .filter(isDeferred)
      .flatMap((point) => this.graph.listTypesWantedBy(point, 'owner' in point ? point : node));
    return removeOneOfEach(needs, deferred);
  });

  private findShortestWay(start: BeanNode, goal: BeanNode): BeanNode[] {
    const cycle = this.findCycleOf(goal);
    const previous = new Map<BeanNode, BeanNode | undefined>([[start, undefined]]);
    for (const node of previous.keys()) {
      if (previous.has(goal)) break;
      for (const next of this.listNeeds(node))
        if (!previous.has(next) && this.findCycleOf(next) === cycle) previous.set(next, node);
    }
    const way: BeanNode[] = [];
    for (let node: BeanNode | undefined = goal; node; node = previous.get(node)) way.unshift(node);
    return way;
  }

  /**
   * The graph's edges without the guess that a library's bean needs the project's. With it, most beans would seem
   * fragile.
   */
  private readonly listShownNeeds = perRecord((node: BeanNode): BeanNode[] =>
    this.graph.listNeeds(node).filter(({ kind }) => kind !== 'libraries'),
  );

  private readonly findShownCycleOf = createComponentFinder(this.listShownNeeds);

  private readonly listFragileBeansBelow = perRecord((field: Field): ClassModel[] => {
    const wanted: BeanNode[] = isDeferred(field) ? [] : this.graph.listTypesWantedBy(field, field);
    return collectReachable(wanted, this.listShownNeeds).flatMap((node) =>
      'fields' in node && this.isFragile(node) ? node : [],
    );
  });

  private readonly isFragile = perRecord((bean: ClassModel): boolean => {
    const { project } = this.context;
    const cycle = this.findShownCycleOf(bean);
    if (cycle.length === 1 || bean.annotations.length === 0) return false;
    return listCurrentArguments(bean, project)
      .filter((point) => !isDeferred(point))
      .flatMap((point) => this.graph.listTypesWantedBy(point, bean))
      .some((wanted) => this.findShownCycleOf(wanted) === cycle);
  });
}

/** The graph has an edge for each point, so a type that another point wants too stays. */
function removeOneOfEach(needs: BeanNode[], removed: BeanNode[]): BeanNode[] {
  const rest = [...needs];
  for (const node of removed) if (rest.includes(node)) rest.splice(rest.indexOf(node), 1);
  return rest;
}

function nameBean(node: BeanNode): string[] {
  if (node.kind === 'wanted') return [];
  if (node.kind === 'libraries') return ["a library's bean"];
  return ['owner' in node ? memberName(node) : displayName(node)];
}
