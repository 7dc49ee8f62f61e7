// Finds the fields whose order decides whether a cycle through a constructor can be created at all.
// Spring can create these two beans only if it starts with `A`, so `Shop` must keep `a` ahead of `b`:
//
//     class A { @Autowired B b; }   class B { B(A a) {} }
//     class Shop { @Autowired A a; @Autowired B b; }
import { perRecord } from '../../../model/collections';
import { annotationNamed, displayName } from '../../../model/declarations';
import { createComponentFinder } from '../../../model/graph-components';
import type { ClassModel, Member } from '../../../model/source';
import type { StepContext } from '../../shared/step';
import type { BeanGraph } from './bean-graph';
import type { OrderWatch } from './order-watch';
import { groupPointsByPhase, isDeferred } from './phases';

/**
 * The cycles that the fields and parameters of the project's own classes form. Unlike `BeanGraph`, it guesses no edges.
 */
export class DeclaredCycles {
  constructor(
    private readonly graph: BeanGraph,
    private readonly context: StepContext,
  ) {}

  watchPointsOf(owner: ClassModel): OrderWatch {
    /** For each cycle, a later point that would enter it at a constructor. */
    const laterEntries = new Map<ClassModel[], { point: Member; bean: ClassModel }>();
    return {
      addLaterPoint: (point) => {
        for (const bean of this.findBeansCreatedFor(point))
          if (this.isConstructedFromCycle(bean, owner)) laterEntries.set(this.findCycleOf(bean), { point, bean });
      },
      describeConflict: (field) => {
        const beans = laterEntries.size > 0 ? this.findBeansCreatedFor(field) : [];
        const openingBean = beans.find(
          (bean) => laterEntries.has(this.findCycleOf(bean)) && !this.isConstructedFromCycle(bean, owner),
        );
        const later = openingBean && laterEntries.get(this.findCycleOf(openingBean));
        if (!openingBean || !later) return undefined;
        return `${displayName(openingBean)} is in a cycle with the constructor of ${displayName(later.bean)}, which cannot be created if ${later.point.name} is injected first.`;
      },
    };
  }

  /**
   * Whether the bean's constructor needs another bean of its own cycle. The `owner` of the injection points does not
   * count, because it exists by the time that they are injected.
   */
  private isConstructedFromCycle(bean: ClassModel, owner: ClassModel): boolean {
    const needed = this.findConstructorBeans(bean).filter((argument) => argument !== owner && argument !== bean);
    return needed.some((argument) => this.findCycleOf(argument) === this.findCycleOf(bean));
  }

  private readonly findCycleOf = createComponentFinder((bean: ClassModel): ClassModel[] => {
    const lineage = this.context.project.hierarchy.listSelfAndSuperclasses(bean);
    const points = lineage.flatMap((holder) => [...groupPointsByPhase(holder, this.context).values()].flat());
    return [...this.findConstructorBeans(bean), ...points.flatMap((point) => this.findBeansCreatedFor(point))];
  });

  private readonly findConstructorBeans = perRecord((bean: ClassModel): ClassModel[] =>
    this.graph.listConstructorMembers(bean).flatMap((member) => this.findBeansCreatedFor(member)),
  );

  private findBeansCreatedFor(member: Member): ClassModel[] {
    if (member.kind !== 'field' && annotationNamed(member, 'Lazy')) return [];
    return (member.kind === 'field' ? [member] : member.parameters)
      .filter((target) => !isDeferred(target))
      .flatMap((target) => this.graph.listTypesWantedBy(target, member))
      .flatMap((wanted) => (wanted.declaration ? this.graph.findClassesOf(wanted) : []))
      .filter(({ kind, isLocal }) => kind === 'class' && !isLocal);
  }
}
