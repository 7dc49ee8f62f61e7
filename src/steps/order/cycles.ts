// Finds the fields of a bean whose order matters because injecting one runs code that reads another.
import { memoize, perRecord, unique } from '../../model/collections';
import { fieldNamed } from '../../model/declarations';
import type { ClassModel, Field, Member, Method } from '../../model/source';
import type { StepContext } from '../step';
import { BeanGraph, type BeanNode } from './bean-graph';
import { DeclaredCycles } from './constructor-cycles';
import type { OrderWatch } from './order-watch';
import { isDeferred } from './phases';
import { isTestPath } from './producers';
import { PossibleReceivers } from './receivers';
import { StartUpCode } from './start-up';

/** The producers in test sources count only for the classes there. */
const analyses = perRecord((context: StepContext) =>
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

/** One watch for each cycle of beans that an instance of the class is part of, and one for those that it only enters. */
export function watchCycles(owner: ClassModel, points: Member[], context: StepContext): OrderWatch[] {
  const { project } = context;
  const { graph, declaredCycles, startUpCodeOf } = analyses(context)(isTestPath(owner.file.path, project));
  const instances = [owner, ...project.hierarchy.subclasses(owner)];
  const onReads = unique(instances.map(graph.findCycleOf))
    .filter((cycle) => cycle.length > 1 && points.some((point) => entersCycle(point, cycle, graph)))
    .map((cycle) =>
      watchCycle(
        (point) => entersCycle(point, cycle, graph),
        memoize((field) => startUpCodeOf(cycle).describeEarlyRead(field)),
      ),
    );
  return [...onReads, declaredCycles.watch(owner)];
}

/** A point that runs code and a field that the code reads must keep their order, whichever of them is first. */
function watchCycle(
  runsCode: (point: Member) => boolean,
  describeRead: (field: Field) => string | undefined,
): OrderWatch {
  let runner: Member | undefined;
  const laterFields: Field[] = [];
  return {
    addLaterPoint(point) {
      if (runsCode(point)) runner = point;
      laterFields.push(...(point.kind === 'field' ? [point] : listFieldsAssignedBy(point)));
    },
    describeConflict(field) {
      const chain = runner && describeRead(field);
      if (runner && chain) return `Injecting ${runner.name} can run ${chain}, which reads the field.`;
      const read = runsCode(field) ? laterFields.findLast(describeRead) : undefined;
      return read && `Injecting it can run ${describeRead(read)}, which reads ${read.name} before that is set.`;
    },
  };
}

function entersCycle(point: Member, cycle: BeanNode[], graph: BeanGraph): boolean {
  // It may ask a provider or a lazy proxy for a bean.
  if (point.kind !== 'field' && point.body()?.calls.length) return true;
  return (point.kind === 'field' ? [point] : point.parameters)
    .filter((target) => !isDeferred(target))
    .flatMap((target) => graph.listTypesWantedBy(target, point))
    .some((wanted) => graph.findCycleOf(wanted) === cycle);
}

const listFieldsAssignedBy = (method: Method): Field[] =>
  [...(method.body()?.writes ?? [])].flatMap((name) => fieldNamed(method.owner, name) ?? []);
