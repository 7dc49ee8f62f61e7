// Tells whether a field may close a cycle of beans, or lead into one that only works when it is entered at the right bean.
import { closure, memoize, perRecord } from '../../../model/collections';
import { componentsOf } from '../../../model/components';
import { displayName, memberName } from '../../../model/declarations';
import type { Remark } from '../../../model/finding';
import type { ClassModel, Field, Parameter } from '../../../model/source';
import { BeanGraph, type BeanNode } from '../../order/bean-graph';
import { isDeferred } from '../../order/phases';
import { isTestPath } from '../../order/producers';
import type { StepContext } from '../../step';
import { HiddenNeeds } from './hidden-needs';
import { findRequiredArgs, listRequiredArgs } from './lombok';
import { listConstructors } from './shape';

const LONGEST_CHAIN = 6;

export const findCyclesAround = ({ file }: ClassModel, context: StepContext): BeanCycles =>
  cyclesByContext(context)(isTestPath(file.path, context.project));

const cyclesByContext = perRecord((context: StepContext) =>
  memoize((withTests: boolean) => new BeanCycles(context, withTests)),
);

export class BeanCycles {
  private readonly graph: BeanGraph;
  private readonly hidden: HiddenNeeds;

  constructor(
    private readonly context: StepContext,
    withTests: boolean,
  ) {
    this.graph = new BeanGraph(context.project, context.injections, withTests);
    this.hidden = new HiddenNeeds(this.graph, context);
  }

  findCycleObstacle(field: Field): Remark | undefined {
    const { owner } = field;
    const cycle = this.findCycleOf(owner);
    const entry = this.listNeedsOfField(field).find((node) => this.findCycleOf(node) === cycle);
    if (!entry) return undefined;
    const chain = [owner, ...this.findShortestWay(entry, owner)].flatMap(nameBean);
    if (chain.length > LONGEST_CHAIN) chain.splice(LONGEST_CHAIN / 2, chain.length - LONGEST_CHAIN, '...');
    return { reason: 'constructor-cycle', detail: `It may close the cycle ${chain.join(' -> ')}.` };
  }

  /**
   * A bean whose constructor takes part in a cycle that both fields lead to. With these two, `Audit` must come first:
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
    const plugins = field.type ? this.hidden.listPluginsBehind(field.type, field.owner) : [];
    return [...this.graph.listTypesWantedBy(field, field), ...plugins];
  }

  private readonly listNeeds = perRecord((node: BeanNode): BeanNode[] => {
    const { project, injections } = this.context;
    const injected = 'fields' in node ? project.hierarchy.lineage(node).flatMap((one) => injections.inClass(one)) : [];
    return [
      ...this.graph.listNeeds(node),
      ...this.hidden.listNeeds(node),
      ...injected.flatMap(({ field }) => this.listNeedsOfField(field)),
    ];
  });

  private readonly findCycleOf = componentsOf(this.listNeeds);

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

  /** Without the guess that a library's bean needs the project's, under which most beans would seem fragile. */
  private readonly listShownNeeds = perRecord((node: BeanNode): BeanNode[] =>
    this.graph.listNeeds(node).filter(({ kind }) => kind !== 'libraries'),
  );

  private readonly findShownCycleOf = componentsOf(this.listShownNeeds);

  private readonly listFragileBeansBelow = perRecord((field: Field): ClassModel[] => {
    const wanted: BeanNode[] = isDeferred(field) ? [] : this.graph.listTypesWantedBy(field, field);
    return closure(wanted, this.listShownNeeds).flatMap((node) =>
      'fields' in node && this.isFragile(node) ? node : [],
    );
  });

  private readonly isFragile = perRecord((bean: ClassModel): boolean => {
    const { project } = this.context;
    const cycle = this.findShownCycleOf(bean);
    if (cycle.length === 1 || bean.annotations.length === 0) return false;
    const points: (Field | Parameter)[] = findRequiredArgs(bean, project)
      ? listRequiredArgs(bean, project).map(({ field }) => field)
      : listConstructors(bean).flatMap(({ parameters }) => parameters);
    return points
      .filter((point) => !isDeferred(point))
      .flatMap((point) => this.graph.listTypesWantedBy(point, bean))
      .some((wanted) => this.findShownCycleOf(wanted) === cycle);
  });
}

function nameBean(node: BeanNode): string[] {
  if (node.kind === 'wanted') return [];
  if (node.kind === 'libraries') return ["a library's bean"];
  return ['owner' in node ? memberName(node) : displayName(node)];
}
