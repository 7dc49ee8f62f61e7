// Finds the fields of a bean whose order matters because injecting one runs code that reads another.
// Injecting `admin` creates an `Admin`, which calls back into the half-injected `Shop` and needs `store` to be set:
//
//     class Shop { @Autowired Store store; @Autowired Admin admin; int size() { return store.size(); } }
//     class Admin { @Autowired Shop shop; @PostConstruct void init() { shop.size(); } }
import { memoize, perRecord, unique } from '../../../model/collections';
import type { ClassModel, Field, Member } from '../../../model/source';
import type { StepContext } from '../../shared/step';
import { BeanGraph, type BeanNode } from './bean-graph';
import { DeclaredCycles } from './constructor-cycles';
import { listFieldsAssignedBy } from './field-reads';
import type { OrderWatch } from './order-watch';
import { isDeferred } from './phases';
import { isTestPath } from './producers';
import { PossibleReceivers } from './receivers';
import { StartUpCode } from './start-up-code';

/**
 * There is one analysis for the classes in test sources, which sees the `@Bean` methods there, and one for the rest.
 */
const cycleAnalysisOf = perRecord((context: StepContext) =>
  memoize((withTests: boolean) => {
    const graph = new BeanGraph(context.project, context.injections, withTests);
    const receivers = new PossibleReceivers(context.project, graph);
    return {
      graph,
      declaredCycles: new DeclaredCycles(graph, context),
      startUpCodeOf: perRecord((cycle: BeanNode[]) => new StartUpCode(cycle, graph, receivers, context)),
    };
  }),
);

/**
 * One watch for each cycle of beans that an instance of the class is part of, and one for the cycles through a
 * constructor that its points lead into.
 */
export function watchCycles(owner: ClassModel, points: Member[], context: StepContext): OrderWatch[] {
  const { project } = context;
  const { graph, declaredCycles, startUpCodeOf } = cycleAnalysisOf(context)(isTestPath(owner.file.path, project));
  const instances = [owner, ...project.hierarchy.subclasses(owner)];
  const watches: OrderWatch[] = [];
  for (const cycle of unique(instances.map(graph.findCycleOf))) {
    const runsCode = (point: Member): boolean => entersCycle(point, cycle, graph);
    if (cycle.length < 2 || !points.some(runsCode)) continue;
    const describeRead = memoize((field: Field) => startUpCodeOf(cycle).describeEarlyRead(field));
    watches.push(watchCycle(runsCode, describeRead));
  }
  return [...watches, declaredCycles.watchPointsOf(owner)];
}

/** A point that runs code and a field that the code reads must keep their order, whichever of them is first. */
function watchCycle(
  runsCode: (point: Member) => boolean,
  describeRead: (field: Field) => string | undefined,
): OrderWatch {
  let laterPointRunningCode: Member | undefined;
  const laterFields: Field[] = [];
  return {
    addLaterPoint(point) {
      if (runsCode(point)) laterPointRunningCode = point;
      laterFields.push(...(point.kind === 'field' ? [point] : listFieldsAssignedBy(point)));
    },
    describeConflict(field) {
      const chain = laterPointRunningCode && describeRead(field);
      if (laterPointRunningCode && chain)
        return `Injecting ${laterPointRunningCode.name} can run ${chain}, which reads the field.`;
      if (!runsCode(field)) return undefined;
      const readField = laterFields.findLast(describeRead);
      if (!readField) return undefined;
      return `Injecting it can run ${describeRead(readField)}, which reads ${readField.name} before that is set.`;
    },
  };
}

/** Whether injecting the point may create a bean of the cycle. */
function entersCycle(point: Member, cycle: BeanNode[], graph: BeanGraph): boolean {
  // Any call may create a bean: `@Autowired void use(Provider<Admin> admins) { admins.get(); }`.
  if (point.kind !== 'field' && point.body()?.calls.length) return true;
  return (point.kind === 'field' ? [point] : point.parameters)
    .filter((target) => !isDeferred(target))
    .flatMap((target) => graph.listTypesWantedBy(target, point))
    .some((wanted) => graph.findCycleOf(wanted) === cycle);
}
